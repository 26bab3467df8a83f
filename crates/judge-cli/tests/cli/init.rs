//! `cargo judge init`. All folders share the builds of one model, in the checkout's build folder.

use crate::listener::*;
use crate::support::*;
use assert_cmd::Command;
use std::fs;
use std::path::Path;
use tempfile::TempDir;

/// What the real cargo prints in `folder`, so that `judge` goes through the alias.
#[track_caller]
fn cargo(folder: &Path, arguments: &str) -> String {
    let mut cargo = Command::from(command_in(folder, env!("CARGO")));
    transcript(
        cargo.args(arguments.split(' ')).write_stdin("2 3").assert(),
        0,
    )
}

#[test]
fn contest_folders_are_ready_and_apart() {
    // One is within the checkout, whose workspace and settings must not get in its way.
    let inside = TempDir::new_in(lasting_folder("init")).unwrap();
    let outside = TempDir::new().unwrap();
    let folders = [&inside, &outside].map(|it| it.path().join("round one"));
    for (folder, sign) in folders.iter().zip(["+", "*"]) {
        let solution = format!(
            "fn main() {{ proconio::input!(a: u8, b: u8); println!(\"{{}}\", a {sign} b) }}"
        );
        write_files(folder, &[("template.rs", &solution)]);
        judge().arg("init").arg(folder).assert().success();
        stdout(judge_in(folder).args(["new", "a", "b", "--plain"]).assert());
        write_files(folder, &[("src/bin/b.rs", "fn main( {")]);
    }
    for (folder, answer) in folders.iter().zip(["5\n", "6\n"]) {
        write_files(
            &folder.join("testdata/a"),
            &[("1.in", "2 3"), ("1.out", answer)],
        );
        let report = cargo(&folder.join("src/bin"), "judge test a");
        assert_eq!(report.matches("Compiling").count(), 1, "{report}");
        assert_eq!(cargo(folder, "run -q --bin a"), answer);
    }

    let folder = &folders[1];
    let judge_there = |arguments: &[&str]| transcript(judge_in(folder).args(arguments).assert(), 0);
    assert_eq!(judge_there(&["list"]), "a  a\nb\n");
    assert_contains(&judge_there(&["bundle", "a"]), &["AC "]);
    let report = judge_there(&["test", "a", "--release"]);
    assert_eq!(report.matches("Compiling").count(), 1, "{report}");
    let solved = problem(
        "F. Burgers",
        "https://codeforces.com/contest/1100/problem/F",
    );
    let (_, message) = Listener::start(folder.clone()).click(&solved);
    assert_contains(&message, &["created src"]);

    // As if the checkout had been elsewhere when the folder was made.
    let files = [
        "Cargo.toml",
        ".cargo/config.toml",
        ".cargo/start/Cargo.toml",
    ];
    let read = || files.map(|file| fs::read_to_string(folder.join(file)).unwrap());
    let right = read().map(|text| text + "# mine\n");
    for (file, text) in files.iter().zip(&right) {
        write_files(folder, &[(file, &text.replace("crates/", "gone/crates/"))]);
    }
    judge_in(folder).arg("list").assert().failure();
    judge().arg("init").arg(folder).assert().success();
    assert_eq!(read(), right);
}

#[test]
fn init_replaces_no_file() {
    for file in ["Cargo.toml", ".cargo/config.toml"] {
        let folder = TempDir::new().unwrap();
        write_files(folder.path(), &[(file, "# mine")]);
        assert_refused(
            judge().arg("init").arg(folder.path()).assert(),
            "already exists",
        );
        assert_eq!(folder.path().read_dir().unwrap().count(), 1);
    }
}
