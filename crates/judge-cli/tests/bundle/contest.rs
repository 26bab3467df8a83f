//! Programs in contestants' styles, from `contest/`. Each is compiled against the real crates
//! and as a bundle, on every side of its `cfg`s, and the two have to behave alike. Its first
//! lines give an input, and the output that is due at a judge.

use crate::support::{compile, in_parallel, judge, root, stderr, stdout};
use assert_cmd::Command;
use cargo_metadata::Message;
use std::path::{Path, PathBuf};
use std::sync::LazyLock;

/// The word by which a program can tell, and rustc's options at a judge and away from it.
const SETTINGS: [(&str, &str, &str); 3] = [
    ("ONLINE_JUDGE", "--cfg=ONLINE_JUDGE", "--cfg=nothing"),
    (
        "debug_assertions",
        "-Cdebug-assertions=off",
        "-Cdebug-assertions=on",
    ),
    ("\"local\"", "--cfg=nothing", "--cfg=feature=\"local\""),
];

/// The options that let rustc find the real libraries.
static REAL_CRATES: LazyLock<Vec<String>> = LazyLock::new(|| {
    let mut cargo = Command::new(env!("CARGO"));
    cargo.current_dir(root()).arg("build");
    cargo.args([
        "--package=xor-basis",
        "--package=judge-io",
        "--message-format=json",
    ]);
    let mut options = Vec::new();
    for message in Message::parse_stream(stdout(cargo.assert()).as_bytes()) {
        if let Message::CompilerArtifact(artifact) = message.unwrap() {
            let (name, file) = (artifact.target.name, &artifact.filenames[0]);
            if ["xor_basis", "judge_io", "proconio"].contains(&name.as_str()) {
                options.push(format!("--extern={name}={file}"));
                options.push(format!("-Ldependency={}", file.parent().unwrap()));
            }
        }
    }
    options
});

#[test]
fn every_program_behaves_as_its_bundle_does() {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/bundle/contest");
    let paths = folder
        .read_dir()
        .unwrap()
        .map(|entry| entry.unwrap().path());
    let main_file = |path: PathBuf| {
        if path.is_dir() {
            path.join("main.rs")
        } else {
            path
        }
    };
    let programs = Vec::from_iter(paths.map(main_file));
    assert!(programs.len() >= 30);
    in_parallel(&programs, |program| compare(program));
}

fn compare(program: &Path) {
    let text = std::fs::read_to_string(program).unwrap();
    let field = |name: &str| {
        let prefix = format!("// {name}:");
        let value = text.lines().find_map(|line| line.strip_prefix(&prefix));
        value.map(|value| value.trim().replace("\\n", "\n"))
    };
    let input = field("input").unwrap();
    let edition = format!("--edition={}", field("edition").unwrap_or("2021".into()));
    let run = judge().arg("bundle").arg(program).assert();
    let (messages, bundle) = (stderr(&run), stdout(run));
    assert!(!messages.contains("--small"), "{messages}");
    let scratch = tempfile::tempdir().unwrap();
    let original = scratch.path().join("original.exe");

    for (index, mut options) in sides(&text).into_iter().enumerate() {
        options.extend([edition.as_str(), "-Awarnings"]);
        let context = format!("{} with {options:?}", program.display());
        let mut rustc = Command::new("rustc");
        rustc.args(&options).args(&*REAL_CRATES).arg(program);
        let built = rustc.arg("-o").arg(&original).ok();
        // Away from the judge, a program may need files and crates that only its author has.
        if built.is_err() && index > 0 && text.contains("absent") {
            continue;
        }
        built.unwrap_or_else(|error| panic!("{context}: {error}"));
        let run = |binary: &Path| {
            let output = Command::new(binary)
                .write_stdin(input.clone())
                .output()
                .unwrap();
            (
                String::from_utf8(output.stdout).unwrap(),
                output.status.code(),
            )
        };
        let pasted = run(&compile(&bundle, &options));
        assert_eq!(pasted, run(&original), "{context}");
        if index == 0 {
            assert_eq!(pasted.0.trim_end(), field("output").unwrap(), "{context}");
        }
    }
}

/// Every combination of the settings that `text` names, starting with the judge's.
fn sides(text: &str) -> Vec<Vec<&'static str>> {
    let mut sides = vec![Vec::new()];
    for (word, at_judge, away) in SETTINGS {
        let options = &[at_judge, away][..1 + usize::from(text.contains(word))];
        let with = |option| {
            sides
                .iter()
                .map(move |side| [&side[..], &[option]].concat())
        };
        sides = options.iter().copied().flat_map(with).collect();
    }
    sides
}
