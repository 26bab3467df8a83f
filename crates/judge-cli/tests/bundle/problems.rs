//! The bundles of the workspace's own problems.

use crate::support::{compile, judge, lasting_folder, root, stderr, stdout};
use assert_cmd::Command;
use std::sync::Mutex;

fn problem_names() -> Vec<String> {
    let table = stdout(judge().arg("list").assert());
    let names = table.lines().filter_map(|line| line.split(' ').next());
    names.map(String::from).collect()
}

#[test]
fn list_shows_every_binary() {
    let files = std::fs::read_dir(root().join("problems/src/bin")).unwrap();
    let mut names: Vec<String> = files
        .map(|file| {
            file.unwrap()
                .path()
                .file_stem()
                .unwrap()
                .to_str()
                .unwrap()
                .into()
        })
        .collect();
    names.sort();
    assert_eq!(problem_names(), names);
}

#[test]
fn every_bundle_compiles_alone_and_passes_its_samples() {
    let names = problem_names();
    let folder = lasting_folder("bundled-problems");
    let queue = Mutex::new(names.iter());
    let next = || queue.lock().unwrap().next();
    std::thread::scope(|scope| {
        for _ in 0..std::thread::available_parallelism().map_or(1, usize::from) {
            scope.spawn(|| {
                while let Some(name) = next() {
                    let run = judge()
                        .args(["bundle", name, "--judge", "codeforces"])
                        .assert();
                    let (messages, bundle) = (stderr(&run), stdout(run));
                    assert!(!messages.contains("warning"), "{messages}");
                    let binary = compile(&bundle, &["--edition=2021"]);
                    let file_name = format!("{name}{}", std::env::consts::EXE_SUFFIX);
                    std::fs::copy(binary, folder.join(file_name)).unwrap();
                }
            });
        }
    });

    // Each problem's own test judges, as some accept many answers. `--workspace` picks the
    // features that the test binaries are already built with.
    let mut cargo = Command::new(env!("CARGO"));
    cargo.current_dir(root()).env("JUDGE_BIN_DIR", folder);
    cargo.args(["test", "--workspace"]);
    cargo.args(names.iter().flat_map(|name| ["--test", name]));
    let report = stdout(cargo.args(["--", "--exact", "samples"]).assert());
    assert_eq!(
        report.matches("ok. 1 passed").count(),
        names.len(),
        "{report}"
    );
}

#[test]
fn the_solution_comes_first_as_written() {
    let bundle = stdout(judge().args(["bundle", "max-subset-xor"]).assert());
    let solution = std::fs::read_to_string(root().join("problems/src/bin/max-subset-xor.rs"));
    let library = bundle
        .strip_prefix(&solution.unwrap().replace("\r\n", "\n"))
        .unwrap();
    assert!(library.contains("// A stand-in for proconio"));
    for needless in [
        "///",
        "//!",
        "cfg(test)",
        "OnceLock",
        "CycleSpace",
        "Display for Basis",
    ] {
        assert!(!library.contains(needless), "{needless} is in the bundle");
    }
}
