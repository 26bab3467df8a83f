//! `cargo judge test`, on a solution that does what its input says.

use crate::obedient::*;
use crate::support::*;
use std::path::Path;

#[test]
fn each_sample_gets_its_verdict() {
    let files = [
        ("in/5.txt", "recurse"),
        ("out/5.txt", "1000000"),
        ("test/6.in", "unanswered \x1b[2J"),
        ("unread/7.in", ""),
    ];
    let folder = workspace("verdicts", &files);
    write_samples(
        &folder,
        &[
            ("1 2", "1\n2\n"),
            ("1 2", "1 3"),
            ("overflow", "0"),
            ("flood", "0"),
        ],
    );
    let report = test(&folder, "a -t 60", 1);
    assert_eq!(verdicts(&report), "AC WA RE OLE AC ??", "{report}");
    assert_contains(
        &report,
        &[
            "2.in: line 1, token 2: expected `3`, found `2`\ninput:\n1 2\nexpected:\n1 3\noutput:\n1 2\n",
            "attempt to add with overflow",
            "the judge's build has no overflow checks, and passes",
            "named like tests or settings: unread",
            "output:\nunanswered",
            "2 of 6 samples pass",
        ],
    );
    assert!(!report.contains('\x1b'), "{report}");

    let mut on_a_terminal = judge_in(&folder);
    on_a_terminal
        .env("CLICOLOR_FORCE", "1")
        .env_remove("NO_COLOR");
    let coloured = on_a_terminal.args(["test", "a", "-d", "testdata/a/test"]);
    assert_contains(&transcript(coloured.assert(), 1), &["\x1b[33m??"]);
    says(&folder, "test b", 1, &["E0425", "b does not compile"]);
}

#[test]
fn flags_come_before_stored_settings() {
    let stored = ("problem.cfg", "time-limit = 0.2");
    let folder = workspace("time", &[("1.in", "hang"), ("1.out", ""), stored]);
    assert_contains(&test(&folder, "a", 1), &["TLE", "time limit of 0.2 s"]);
    fails(&folder, "a -t 0.1", "time limit of 0.1 s");
    assert_contains(&test(&folder, "a -t 0", 2), &["positive number of seconds"]);
    assert_contains(&test(&folder, "a -e NaN", 2), &["allowed error"]);
}

#[test]
fn a_chosen_folder_brings_its_settings_and_one_sample_can_be_picked() {
    let folder = workspace(
        "picked",
        &[("problem.cfg", "ignore-case = true\nepsilon = 1e-9")],
    );
    write_files(
        &folder.join("testdata/more"),
        &[
            ("problem.cfg", "epsilon = 0.1"),
            ("sample-1.in", "Yes 1.01"),
            ("sample-1.out", "YES 1"),
            ("sample-12.in", "1"),
            ("sample-12.out", "2"),
        ],
    );
    let more = |flags: &str, code| test(&folder, &format!("a -d testdata/more {flags}"), code);
    assert_eq!(verdicts(&more("", 1)), "AC WA");
    for sample in ["sample-1", "sample-1.in", "1"] {
        assert_eq!(verdicts(&more(&format!("--only {sample}"), 0)), "AC");
    }
    assert_eq!(verdicts(&more("--only 1 -e 1e-6", 1)), "WA");
    assert_contains(
        &more("--only 2", 1),
        &["there are sample-1.in, sample-12.in"],
    );
}

#[test]
fn only_stored_files_are_cleaned() {
    let folder = workspace("ctrl-z", &[]);
    let samples = [
        ("7\x1a", "7"),
        ("7 8", "\u{feff}7\u{a0}8\r\n\x1a\r\n"),
        ("bytes ef bb bf 37", "7"),
        ("bytes 37 0a 1a", "7"),
        ("7\u{a0}8", "7 8"),
        ("bytes ff fe 37 00", "7"),
        ("bytes e8", ""),
        ("bytes e9", ""),
        ("chatty", "42"),
    ];
    write_samples(&folder, &samples);
    for name in ["7.out", "8.out"] {
        std::fs::write(folder.join("testdata/a").join(name), b"\xe9").unwrap();
    }
    let report = test(&folder, "a", 1);
    assert_eq!(verdicts(&report), "AC AC WA WA WA WA WA AC AC", "{report}");
    let names = ["order mark", "Ctrl-Z", "no-break space", "0xFF", "0xE8"];
    assert_contains(&report, &names);
    assert!(!report.contains("6 * 7"), "{report}");
    assert_contains(&test(&folder, "a --only 9", 0), &["6 * 7 = 42"]);
}

#[test]
fn files_are_judged_where_the_judge_has_them() {
    let settings = (
        "problem.cfg",
        "input-file = milk.in\noutput-file = milk.out",
    );
    let folder = workspace("files", &[settings]);
    let there = "to a file there";
    write_samples(
        &folder,
        &[
            ("to a file", "filed"),
            ("to a file", "other"),
            (there, there),
            ("filed", "filed"),
        ],
    );
    let report = test(&folder, "a", 1);
    assert_eq!(verdicts(&report), "AC WA AC WA", "{report}");
    assert_contains(&report, &["found `filed`", "does not write milk.out"]);
    assert!(!folder.join("milk.out").exists());

    for (settings, due) in [
        ("output-file = milk.out", "AC WA AC WA"),
        ("input-file = milk.in", "WA WA WA AC"),
        // The solution does not know this name, and falls back on stdin.
        ("input-file = other.in", "WA WA RE RE"),
    ] {
        write_files(&folder, &[("testdata/a/problem.cfg", settings)]);
        assert_eq!(verdicts(&test(&folder, "a", 1)), due, "{settings}");
    }
}

#[test]
fn real_numbers_and_letter_case() {
    let folder = workspace("loose", &[("1.in", "Yes 0.5001"), ("1.out", "YES 0.5")]);
    fails(&folder, "a -e 1e-3", "pass with `--ignore-case`");
    test(&folder, "a -e 1e-6 --ignore-case", 1);
    test(&folder, "problems/src/bin/a.rs -e 1e-3 --ignore-case", 0);
    let stored = "epsilon = 1e-3\nignore-case = true";
    write_files(&folder, &[("testdata/a/problem.cfg", stored)]);
    test(&folder, "A", 0);
}

#[test]
fn a_report_stays_short_and_keeps_what_matters() {
    let tokens: String = (1..=50_000).map(|token| format!("t{token} ")).collect();
    let folder = workspace("long", &[("0.in", "panic"), ("0.out", "")]);
    let answer = tokens.replace("t41235", "right");
    let mut samples = vec![(&*tokens, &*answer); 8];
    samples.resize(300, ("1", "2"));
    write_samples(&folder, &samples);
    let report = test(&folder, "a -t 60", 1);
    assert!(report.len() < 20_000, "{}", report.len());
    assert_contains(
        &report,
        &[
            "debug 89999\n",
            "the last words",
            "line 1, token 41235: expected `right`, found `t41235`",
            "t41234 right t41236",
            "0 of 301 samples pass",
        ],
    );
}

#[test]
fn no_samples_is_an_error_that_names_the_folder() {
    let folder = workspace("no-samples", &[("1.out", "")]);
    let place = Path::new("testdata").join("a").display().to_string();
    says(&folder, "test a", 1, &["no samples", &place, "no input"]);
    says(&folder, "test a -d absent", 1, &["absent", &place]);
}

#[test]
#[cfg(target_os = "linux")]
fn killing_the_tool_leaves_no_solution_and_no_folder() {
    let folder = workspace(
        "killed",
        &[("1.in", "hang"), ("problem.cfg", "output-file = a")],
    );
    let temporary = tempfile::tempdir().unwrap();
    let has_folder = || temporary.path().read_dir().unwrap().count() > 0;
    let home = folder.canonicalize().unwrap();
    let is_running = || {
        let processes = Path::new("/proc").read_dir().unwrap().flatten();
        let mut programs = processes.flat_map(|it| it.path().join("exe").read_link());
        programs.any(|it| it.starts_with(&home))
    };
    let comes_to = |state: bool| {
        let pause = || std::thread::sleep(std::time::Duration::from_millis(20));
        (0..6000)
            .inspect(|_| pause())
            .any(|_| is_running() == state && has_folder() == state)
    };
    let mut tool = command_in(&folder, TOOL);
    tool.env("TMPDIR", temporary.path());
    let mut tool = tool.args(["test", "a", "-t", "600"]).spawn().unwrap();
    let started = comes_to(true);
    tool.kill().unwrap();
    tool.wait().unwrap();
    assert!(started && comes_to(false));
}
