//! `cargo judge test`, on a solution that does what its input says.

use crate::obedient::*;
use crate::support::*;
use std::path::Path;

#[test]
fn each_sample_gets_its_verdict() {
    let folder = workspace(
        "verdicts",
        &[
            ("1.in", "1 2"),
            ("1.out", "1\n2\n"),
            ("2.in", "1 2"),
            ("2.ans", "1 3"),
            ("3.in", "overflow"),
            ("3.out", "0"),
            ("4.in", "flood"),
            ("4.out", "0"),
            ("in/5.txt", "recurse"),
            ("out/5.txt", "1000000"),
            ("test/6.in", "unanswered \x1b[2J"),
        ],
    );
    let report = test(&folder, "a -t 60", 1);
    assert_eq!(verdicts(&report), "AC WA RE OLE AC ??", "{report}");
    assert_contains(
        &report,
        &[
            "2.in: line 1, token 2: expected `3`, found `2`\ninput:\n1 2\nexpected:\n1 3\noutput:\n1 2\n",
            "attempt to add with overflow",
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
    assert_contains(
        &test(&folder, "b", 1),
        &["error[E0425]", "b does not compile"],
    );
}

#[test]
fn flags_come_before_stored_settings() {
    let stored = ("problem.cfg", "time-limit = 0.2");
    let folder = workspace("time", &[("1.in", "hang"), ("1.out", ""), stored]);
    assert_contains(&test(&folder, "a", 1), &["TLE", "time limit of 0.2 s"]);
    assert_contains(&test(&folder, "a -t 0.1", 1), &["time limit of 0.1 s"]);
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
fn a_closing_ctrl_z_is_no_part_of_a_sample() {
    let files = [
        ("1.in", "7\x1a"),
        ("1.out", "7"),
        ("2.in", "7"),
        ("2.out", "7\r\n\x1a\r\n"),
    ];
    assert_eq!(
        verdicts(&test(&workspace("ctrl-z", &files), "a", 0)),
        "AC AC"
    );
}

#[test]
fn files_are_judged_where_the_judge_has_them() {
    let folder = workspace(
        "files",
        &[
            (
                "problem.cfg",
                "input-file = milk.in\noutput-file = milk.out",
            ),
            ("1.in", "to a file"),
            ("1.out", "filed"),
            ("2.in", "to a file"),
            ("2.out", "other"),
            ("3.in", "to a file there"),
            ("3.out", "to a file there"),
            ("4.in", "filed"),
            ("4.out", "filed"),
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
    test(&folder, "a -e 1e-3", 1);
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
    for number in 1..=300 {
        let (input, answer) = if number < 9 {
            (&*tokens, &*answer)
        } else {
            ("1", "2")
        };
        let names = ["in", "out"].map(|end| format!("testdata/a/{number}.{end}"));
        write_files(&folder, &[(&names[0], input), (&names[1], answer)]);
    }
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
    assert_contains(
        &test(&folder, "a", 1),
        &["no samples", &place, "has no input"],
    );
    assert_contains(&test(&folder, "a -d absent", 1), &["absent", &place]);
}

#[test]
#[cfg(target_os = "linux")]
fn killing_the_tool_kills_the_solution() {
    let folder = workspace("killed", &[("1.in", "hang")]);
    let binary = folder.join("target/debug/a");
    let is_running = || {
        let mut processes = Path::new("/proc").read_dir().unwrap().flatten();
        processes.any(|it| {
            it.path()
                .join("exe")
                .read_link()
                .is_ok_and(|it| it == binary)
        })
    };
    let comes_to = |state: bool| {
        let pause = || std::thread::sleep(std::time::Duration::from_millis(20));
        (0..6000)
            .inspect(|_| pause())
            .any(|_| is_running() == state)
    };
    let mut tool = command_in(&folder, env!("CARGO_BIN_EXE_judge-cli"));
    let mut tool = tool.args(["test", "a", "-t", "600"]).spawn().unwrap();
    let started = comes_to(true);
    tool.kill().unwrap();
    tool.wait().unwrap();
    assert!(started && comes_to(false));
}
