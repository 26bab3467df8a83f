//! `cargo judge new`, in workspaces of its own.

use crate::support::*;

#[test]
fn both_templates_pass_their_tests_and_bundle() {
    // A contest folder comes with the libraries built.
    let temporary = tempfile::tempdir_in(lasting_folder("init")).unwrap();
    let folder = temporary.path();
    init(folder).success();

    let from_inside = run(&folder.join("src"), "new 1100F");
    assert_contains(&stdout(from_inside), &["cargo test --test 1100F"]);
    let placeholders = folder.join("testdata/1100F").read_dir().unwrap();
    assert_eq!(placeholders.count(), 0);
    let report = cargo(folder, "test --offline --test=1100F");
    assert!(!report.contains("warning"), "{report}");
    assert_contains(&report, &["ok. 3 passed"]);

    write_files(folder, &[("src/bin/half.rs", "fn main( {")]);
    for samples in ["testdata/a", "testdata/1100F"] {
        let sample = [("1.in", "4\n7 5 3 6\n"), ("1.out", "3\n")];
        write_files(&folder.join(samples), &sample);
    }
    let advice = ["already holds samples: 1", "cargo judge test a"];
    says(folder, "new a --plain", 0, &advice);
    assert!(!folder.join("tests/a.rs").exists());
    for name in ["a", "1100f"] {
        let report = transcript(run(folder, &format!("test {name}")), 0);
        assert!(!report.contains("warning"), "{report}");
        says(folder, &format!("bundle {name}"), 0, &["AC "]);
    }

    // The plain solution would fail the input contract, and its neighbour does not compile.
    let stress = "test a --stress";
    says(folder, stress, 1, &["cargo judge new a --stress"]);
    run(folder, "new a --stress").success();
    assert_refused(run(folder, "new a --stress"), "already exists");
    let tests = std::fs::read_to_string(folder.join("tests/a.rs")).unwrap();
    let tests = "use proconio as _;\n".to_string()
        + &tests.replace(
            "counted(&values",
            "let size = rng.random_range(1..=size);\ncounted(&values",
        );
    write_files(folder, &[("tests/a.rs", &tests)]);
    says(folder, stress, 0, &["ok. 2 passed"]);
    write_files(folder, &[("src/bin/a.rs", "fn main() { print!(\"3\") }")]);
    let failure = ["a fails random case 1", "found `3`", "input:\n1\n"];
    says(folder, stress, 1, &failure);
    assert!(folder.join("testdata/a/stress-1.in").exists());

    // Files that cargo does not know of may use its crates too.
    let generator = "fn main() { println!(\"{}\", rand::random_range(7..=7)) }";
    let echo = "#[proconio::fastout] fn main() { proconio::input!(n: u8); println!(\"{}\", n) }";
    write_files(folder, &[("gen.rs", generator), ("echo.rs", echo)]);
    let mut tool = judge_in(folder);
    tool.args(["run", "echo.rs", "--release"]).write_stdin("5");
    assert_eq!(stdout(tool.assert()), "5\n");
    let stress = "test 1100F --generator=gen.rs --brute=echo.rs";
    says(folder, stress, 1, &["input:\n7\n"]);
}

#[test]
fn the_users_template_replaces_the_plain_one() {
    let folder = empty_workspace("template", "");
    write_files(&folder, &[("problems/template.rs", "\u{feff}// NAME\r\n")]);
    run(&folder, "new -p abc283_g").success();
    let solution = std::fs::read_to_string(folder.join("problems/src/bin/abc283_g.rs"));
    assert_eq!(solution.unwrap(), "//! abc283_g\n\n// NAME\n");
}

#[test]
fn names_that_differ_in_a_hyphen_are_two_solutions() {
    let folder = empty_workspace("twins", "");
    let names = ["abc283-g", "abc283_g"];
    for name in names {
        let main = format!("fn main() {{ print!({name:?}) }}");
        write_files(&folder, &[("problems/template.rs", &main)]);
        run(&folder, &format!("new {name} --plain")).success();
    }
    for name in names {
        assert_eq!(stdout(run(&folder, &format!("run {name}"))), name);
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
    let long = "a".repeat(65);
    for name in [
        "", "_a", "a b", "../a", "a.rs", "é", "deps", "NUL", "com1", &long,
    ] {
        assert_refused(new(name), "no valid binary name");
    }
    for place in ["problems/src/bin", "problems/tests", "testdata"] {
        assert_eq!(folder.join(place).read_dir().unwrap().count(), 1, "{place}");
    }
}
