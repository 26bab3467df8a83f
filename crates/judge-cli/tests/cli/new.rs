//! `cargo judge new`, in workspaces of its own.

use crate::support::*;
use assert_cmd::Command;

#[test]
fn both_templates_pass_their_tests_and_bundle() {
    // A contest folder comes with the libraries built.
    let folder = tempfile::tempdir_in(lasting_folder("init")).unwrap();
    let folder = folder.path().to_path_buf();
    judge().arg("init").arg(&folder).assert().success();
    let judge = |arguments: &[&str]| judge_in(&folder).args(arguments).assert();

    let mut from_inside = judge_in(&folder.join("src"));
    let advice = stdout(from_inside.args(["new", "1100F"]).assert());
    assert_contains(&advice, &["cargo test --test 1100F"]);
    let placeholders = folder.join("testdata/1100F").read_dir().unwrap();
    assert_eq!(placeholders.count(), 0);
    let mut cargo = Command::from(command_in(&folder, env!("CARGO")));
    let run = cargo.args(["test", "--offline", "--test=1100F"]).assert();
    assert!(!stderr(&run).contains("warning"), "{}", stderr(&run));
    assert_contains(&stdout(run), &["ok. 3 passed"]);

    write_files(
        &folder,
        &[
            ("src/bin/half.rs", "fn main( {"),
            ("testdata/a/1.in", "4\n7 5 3 6\n"),
            ("testdata/a/1.out", "3\n"),
            ("testdata/1100F/1.in", "4\n7 5 3 6\n"),
            ("testdata/1100F/1.out", "3\n"),
        ],
    );
    let advice = stdout(judge(&["new", "a", "--plain"]));
    assert_contains(&advice, &["already holds samples: 1", "cargo judge test a"]);
    assert!(!folder.join("tests/a.rs").exists());
    for name in ["a", "1100f"] {
        let report = transcript(judge(&["test", name]), 0);
        assert!(!report.contains("warning"), "{report}");
        assert_contains(&transcript(judge(&["bundle", name]), 0), &["AC "]);
    }

    // The plain solution would fail the input contract, and its neighbour does not compile.
    assert_contains(
        &transcript(judge(&["test", "a", "--stress"]), 1),
        &["cargo judge new a --stress"],
    );
    judge(&["new", "a", "--stress"]).success();
    assert_refused(judge(&["new", "a", "--stress"]), "already exists");
    let tests = std::fs::read_to_string(folder.join("tests/a.rs")).unwrap();
    let tests = "use proconio as _;\n".to_string()
        + &tests.replace(
            "counted(&values",
            "let size = rng.random_range(1..=size);\ncounted(&values",
        );
    write_files(&folder, &[("tests/a.rs", &tests)]);
    assert_contains(
        &stdout(judge(&["test", "a", "--stress"])),
        &["ok. 2 passed"],
    );
    write_files(
        &folder,
        &[("src/bin/a.rs", "fn main() { println!(\"3\") }")],
    );
    assert_contains(
        &transcript(judge(&["test", "a", "--stress"]), 1),
        &["a fails random case 1", "found `3`", "input:\n1\n"],
    );
    assert!(folder.join("testdata/a/stress-1.in").exists());

    // Files that cargo does not know of may use its crates too.
    let generator = "fn main() { println!(\"{}\", rand::random_range(7..=7)) }";
    let echo = "#[proconio::fastout] fn main() { proconio::input!(n: u8); println!(\"{}\", n) }";
    write_files(&folder, &[("gen.rs", generator), ("echo.rs", echo)]);
    let mut run = judge_in(&folder);
    run.args(["run", "echo.rs", "--release"]).write_stdin("5");
    assert_eq!(stdout(run.assert()), "5\n");
    let stress = judge(&["test", "1100F", "--generator=gen.rs", "--brute=echo.rs"]);
    assert_contains(&transcript(stress, 1), &["input:\n7\n"]);
}

#[test]
fn the_users_template_replaces_the_plain_one() {
    let folder = empty_workspace("template", "");
    write_files(&folder, &[("problems/template.rs", "\u{feff}// NAME\r\n")]);
    let mut judge = judge_in(&folder);
    judge.args(["new", "-p", "abc283_g"]).assert().success();
    let solution = std::fs::read_to_string(folder.join("problems/src/bin/abc283_g.rs"));
    assert_eq!(solution.unwrap(), "//! abc283_g\n\n// NAME\n");
}

#[test]
fn names_that_differ_in_a_hyphen_are_two_solutions() {
    let folder = empty_workspace("twins", "");
    let printing = |answer: &str| format!("fn main() {{ println!(\"{answer}\") }}");
    write_files(
        &folder,
        &[
            ("problems/src/bin/abc283-g.rs", &printing("old")),
            ("problems/template.rs", &printing("new")),
            ("testdata/abc283-g/1.in", ""),
            ("testdata/abc283-g/1.out", "old"),
            ("testdata/abc283_g/1.in", ""),
            ("testdata/abc283_g/1.out", "new"),
        ],
    );
    let judge = |arguments: &[&str]| judge_in(&folder).args(arguments).assert();
    judge(&["new", "abc283_g", "--plain"]).success();
    for name in ["abc283-g", "abc283_g"] {
        assert_contains(&transcript(judge(&["test", name]), 0), &["AC "]);
    }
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
        "_a",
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
