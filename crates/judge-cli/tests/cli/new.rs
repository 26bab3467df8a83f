//! `cargo judge new`, in workspaces of its own.

use crate::support::*;
use assert_cmd::Command;

#[test]
fn a_new_problem_passes_its_tests_and_bundles() {
    let local = |name: &str| {
        format!(
            "{name}.path = '{}'\n",
            root().join("crates").join(name).display()
        )
    };
    let dependencies = format!(
        "[dependencies]\nproconio = '0.5'\n{}{}[dev-dependencies]\n{}",
        local("judge-io"),
        local("xor-basis"),
        local("judge-check")
    );
    let folder = empty_workspace("new", &dependencies);
    std::fs::copy(root().join("Cargo.lock"), folder.join("Cargo.lock")).unwrap();

    let advice = stdout(
        judge_in(&folder.join("problems"))
            .args(["new", "abc-1"])
            .assert(),
    );
    assert!(advice.contains("cargo test --test abc-1"), "{advice}");
    let mut cargo = Command::new(env!("CARGO"));
    cargo
        .current_dir(&folder)
        .env_remove("JUDGE_BIN_DIR")
        .env_remove("JUDGE_SAMPLES");
    cargo.args([
        "test",
        "--offline",
        "--target-dir=target",
        "--test",
        "abc-1",
    ]);
    let run = cargo.assert();
    assert!(!stderr(&run).contains("warning"), "{}", stderr(&run));
    assert!(stdout(run).contains("ok. 3 passed"));

    let bundle = stdout(judge_in(&folder).args(["bundle", "abc-1"]).assert());
    assert_eq!(answer(&bundle, &["--edition=2021"], "4\n7 5 3 6\n"), "3\n");
}

#[test]
fn taken_and_invalid_names_create_nothing() {
    let folder = empty_workspace("refusals", "");
    write_files(
        &folder,
        &[
            ("problems/src/bin/a-b.rs", "mine"),
            ("problems/tests/tested.rs", "mine"),
            ("testdata/sampled/1.in", "mine"),
        ],
    );
    let new = |name: &str| judge_in(&folder).args(["new", name]).assert();
    for name in ["a-b", "A_b", "tested", "sampled"] {
        assert_refused(new(name), "already exists");
    }
    for name in [
        "",
        "1a",
        "a b",
        "../a",
        "a.rs",
        "é",
        "deps",
        "NUL",
        "com1",
        &"a".repeat(65),
    ] {
        assert_refused(new(name), "no valid binary name");
    }
    for place in ["problems/src/bin", "problems/tests", "testdata"] {
        assert_eq!(folder.join(place).read_dir().unwrap().count(), 1, "{place}");
    }
}
