//! `cargo judge init`. All folders share the builds of one model, in the checkout's build folder.

use crate::listener::*;
use crate::support::*;
use std::fs;
use tempfile::TempDir;

#[test]
fn contest_folders_are_ready_and_apart() {
    // One is within the checkout, whose workspace and settings must not get in its way.
    let inside = TempDir::new_in(lasting_folder("init")).unwrap();
    let outside = TempDir::new().unwrap();
    let folders = [&inside, &outside].map(|it| it.path().join("round one"));
    let answers = ["5\n", "6\n"];
    for (folder, answer) in folders.iter().zip(answers) {
        let solution = format!("use proconio as _; fn main() {{ print!({answer:?}) }}");
        write_files(folder, &[("template.rs", &solution)]);
        init(folder).success();
        run(folder, "new a b --plain").success();
        write_files(folder, &[("src/bin/b.rs", "fn main( {")]);
    }
    for (folder, answer) in folders.iter().zip(answers) {
        let sample = [("1.in", ""), ("1.out", answer)];
        write_files(&folder.join("testdata/a"), &sample);
        let report = cargo(&folder.join("src/bin"), "judge test a");
        assert_eq!(report.matches("Compiling").count(), 1, "{report}");
        assert_eq!(cargo(folder, "run -q --bin a"), answer);
    }

    let folder = &folders[1];
    assert_eq!(stdout(run(folder, "list")), "a  a\nb\n");
    says(folder, "bundle a", 0, &["AC "]);
    let report = transcript(run(folder, "test a --release"), 0);
    assert_eq!(report.matches("Compiling").count(), 1, "{report}");
    let solved = problem("F", "https://codeforces.com/contest/1100/problem/F");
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
    run(folder, "list").failure();
    init(folder).success();
    assert_eq!(read(), right);

    // The judge named last is that of a solution with no link.
    let main = "#![allow(unexpected_cfgs)] fn main() { print!(\"{}\", cfg!(ONLINE_JUDGE)) }";
    write_files(folder, &[("src/bin/b.rs", main)]);
    for (judge, answer) in [("spoj", "true"), ("luogu", "false")] {
        run(folder, &format!("init . --judge {judge}")).success();
        assert_eq!(stdout(run(folder, "run b --release")), answer);
    }
}

#[test]
fn init_replaces_no_file() {
    for file in ["Cargo.toml", ".cargo/config.toml"] {
        let folder = TempDir::new().unwrap();
        write_files(folder.path(), &[(file, "# mine")]);
        assert_refused(init(folder.path()), "already exists");
        assert_eq!(folder.path().read_dir().unwrap().count(), 1);
    }
    assert_refused(run(&root(), "init crates/new/round"), "in crates/");
}
