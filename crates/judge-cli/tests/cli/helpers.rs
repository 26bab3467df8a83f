//! Checkers and interactors, which here are mostly shell scripts.

use crate::obedient::*;
use crate::support::*;

/// Takes any output as long as the answer. Given an answer such as `exit 2`, it does that.
const CHECKER: &str = r#"
case $(cat "$3") in e* | kill* | sleep*) eval "$(cat "$3")" ;; esac
echo "$(cat "$1") gives $(cat "$2")"
test "$(tr -d '\n' <"$2" | wc -c)" = "$(wc -c <"$3")"
"#;

/// Passes on the input's first line, and asks for the double of each number after it.
const INTERACTOR: &str = r#"
{ read -r order; read -r numbers; } <"$1"
echo "$order"
for number in $numbers; do
  echo "$number"
  read -r reply || { echo "no reply" >&2; exit 2; }
  echo "$reply" >>"$2"
  [ "$number" != 666 ] || exit 3
  [ "$number" != 77 ] || { echo "$reply is unlucky" >&2; exit 1; }
  [ "$reply" = $((2 * number)) ] || exit 1
done
echo 0
"#;

#[test]
fn a_checkers_exit_code_is_the_verdict() {
    let files = [
        ("problem.cfg", "checker = sh 'my check.sh'"),
        ("my check.sh", CHECKER),
        ("check.cpp", ""),
        ("8.in", "bytes 0a"),
    ];
    let folder = workspace("checker", &files);
    let samples = [
        ("abc", "xyz"),
        ("ab", "xyz"),
        ("a", "exit 2"),
        ("a", "exit 42"),
        ("a", "kill -9 $$"),
        ("overflow", ""),
        ("a", "echo 'partially correct (0)' >&2; exit 0"),
    ];
    write_samples(&folder, &samples);
    let report = test(&folder, "a", 1);
    assert_eq!(verdicts(&report), "AC WA WA FAIL FAIL RE PC AC", "{report}");
    assert_contains(
        &report,
        &[
            "checker: abc gives abc",
            "the checker rejects it: ab gives ab",
            "the checker itself fails",
            "name it as an `output-validator`",
            "gives a score: partially correct (0)",
            "the checker got an empty one",
            "2 could not be judged",
        ],
    );

    // A flag comes first, and its command runs in the current folder.
    let flagged =
        |command: &str, code| test(&folder, &format!("a --only 2 --checker {command}"), code);
    flagged("sh+-c+'test+-d+problems'", 0);
    for (command, said) in [
        ("sh+absent.sh", "there is no"),
        ("./absent", "No such file"),
        ("testdata/a/check.cpp", "g++ -O2 check.cpp -o check"),
        ("'testdata/a/my+check.sh'", "chmod +x"),
    ] {
        assert_contains(&flagged(command, 1), &["cannot run the checker", said]);
    }
}

#[test]
fn an_output_validator_follows_kattis() {
    let validator = r#"
        [ -z "$TALKS" ] || echo 5
        read -r found; echo "got $found" >"$3judgemessage.txt"
        case $(cat "$2") in "$found") exit 42 ;; 0) exit 0 ;; 9) echo 0.5 >"$3score.txt"; exit 42 ;; esac
        exit 43"#;
    let settings = ("problem.cfg", "output-validator = sh v.sh");
    let folder = workspace("validator", &[settings, ("v.sh", validator)]);
    write_samples(&folder, &[("5", "5"), ("5", "6"), ("5", "0"), ("5", "9")]);
    let talking = "a --interactive -e 1 --output-validator env+TALKS=1+sh+testdata/a/v.sh";
    for arguments in ["a", talking] {
        let report = test(&folder, arguments, 1);
        assert_eq!(verdicts(&report), "AC WA FAIL PC", "{report}");
        assert_contains(
            &report,
            &["rejects it: got 5", "gives a score", "got 5\n0.5"],
        );
        assert_eq!(report.contains("dialogue:"), arguments == talking);
    }
}

#[test]
fn a_checker_that_hangs_is_blamed_itself() {
    let files = [("1.in", "a"), ("1.out", "sleep 600"), ("check.sh", CHECKER)];
    let folder = workspace("hanging", &files);
    let report = test(&folder, "a --checker sh+testdata/a/check.sh", 1);
    assert_contains(&report, &["FAIL", "the checker itself hangs"]);
}

#[test]
fn a_checker_in_rust_is_built_whenever_it_changes() {
    let folder = workspace(
        "rust",
        &[("problem.cfg", "checker = check.rs"), ("1.in", "a")],
    );
    for (body, code, said) in [
        ("", 0, "AC"),
        ("std::process::exit(1)", 1, "WA"),
        ("panic!()", 1, "the checker itself fails"),
        ("half", 1, "cannot build the checker"),
    ] {
        write_files(
            &folder,
            &[("testdata/a/check.rs", &format!("fn main() {{ {body} }}"))],
        );
        assert_contains(&test(&folder, "a", code), &[said]);
    }
}

#[test]
fn an_interactor_talks_and_judges() {
    let long = format!(
        "double\n{}\n",
        Vec::from_iter((1..=77).map(|it| it.to_string())).join(" ")
    );
    let folder = workspace(
        "interactor",
        &[
            ("problem.cfg", "interactive = true\ninteractor = sh talk.sh"),
            ("talk.sh", INTERACTOR),
            ("1.in", "double\n1 2 3\n"),
            ("2.in", &long),
            ("3.in", "double\n666\n"),
            ("4.in", "overflow\n1\n"),
            ("5.in", "2\n1 5\n"),
        ],
    );
    let report = test(&folder, "a -t 60", 1);
    assert_eq!(verdicts(&report), "AC WA FAIL RE WA", "{report}");
    assert!(!report.contains("warning"), "{report}");
    assert_contains(
        &report,
        &[
            "the interactor rejects it: 154 is unlucky",
            "dialogue:\ninteractor: double\ninteractor: 1\n  solution: 2\n",
            "\n... (131 more lines)\n",
            "interactor: 77\n  solution: 154\n",
            "no reply",
        ],
    );

    // A checker reads what the interactor wrote.
    write_files(&folder, &[("testdata/a/1.out", "2\n4\n6\n")]);
    let compare = "a --only 1 --checker sh+-c+'cmp+$1+$2'";
    test(&folder, compare, 0);
    write_files(&folder, &[("testdata/a/1.out", "2\n4\n7\n")]);
    test(&folder, compare, 1);

    // Without one, it is compared with an answer, but not with a transcript.
    assert_contains(&test(&folder, "a --only 1", 0), &["nothing judged what"]);
    let store = |settings| write_files(&folder, &[("testdata/a/problem.cfg", settings)]);
    store("interactor = sh talk.sh");
    fails(&folder, "a --only 1", "expected `7`, found `6`");
    store("interactor = sh talk.sh\nchecker = false");
    fails(&folder, "a --only 1 -e 1", "the checker rejects it");
}

#[test]
fn an_interactor_gets_the_answer_unless_it_cannot_take_it() {
    let folder = workspace("third", &[]);
    write_samples(&folder, &[("", "5"), ("", "6")]);
    // A real rejection is not tried again without the answer.
    let optional = "echo 5; read -r it; [ $# = 2 ] || [ $it = $(cat \"$3\") ]";
    let to_the_last = "for last; do :; done; echo 6; head -n 1 >\"$last\"";
    for (script, due) in [
        (optional, "AC WA"),
        (r#"[ $# = 2 ] || exit 1; echo 5; head -n 1 >"$2""#, "AC WA"),
        (r#"echo 6; [ $# = 2 ] || exit 3; head -n 1 >"$2""#, "WA AC"),
        (to_the_last, "WA AC"),
        ("exit 3", "FAIL FAIL"),
    ] {
        write_files(&folder, &[("testdata/a/talk.sh", script)]);
        let report = test(&folder, "a --interactor sh+testdata/a/talk.sh", 1);
        assert_eq!(verdicts(&report), due, "{script}\n{report}");
    }
}

#[test]
fn a_python_interactor_is_not_blamed_for_what_the_solution_says() {
    let page = std::fs::read_to_string(root().join("docs/verdicts.md")).unwrap();
    let script = page.split("```").find_map(|it| it.strip_prefix("python"));
    let settings = ("problem.cfg", "interactor = python guess.py");
    let folder = workspace("guess", &[settings, ("guess.py", script.unwrap())]);
    let guesser = r#"fn main() { println!("{}", std::env::var("SAY").unwrap()) }"#;
    write_files(&folder, &[("problems/src/bin/a.rs", guesser)]);
    for (secret, said, due) in [
        ("5", "! 5", "AC"),
        ("5", "? 5", "WA"),
        ("5", "rubbish", "WA"),
        ("no number", "! 5", "FAIL"),
    ] {
        write_files(&folder, &[("testdata/a/1.in", secret)]);
        let mut judge = judge_in(&folder);
        let run = judge.env("SAY", said).args(["test", "a", "-t60"]).assert();
        let report = transcript(run, i32::from(due != "AC"));
        assert_eq!(verdicts(&report), due, "{report}");
    }
}

#[test]
fn a_stress_test_keeps_the_first_case_that_fails() {
    let files = [
        ("problem.cfg", "generator = echo\nbrute = tr 3 4"),
        ("stress-1.out", "mine"),
    ];
    let folder = workspace("stress", &files);
    for _ in 0..2 {
        let report = test(&folder, "a --stress", 1);
        assert_contains(&report, &["seed 3: line 1: expected `4`", "stress-2.in"]);
    }
    for (flags, code, said) in [
        ("--brute cat", 0, "50 of 100 cases pass so far"),
        ("--generator false", 1, "the generator itself fails"),
        ("--generator true", 1, "the generator prints nothing"),
        ("--brute false", 1, "the brute force itself fails"),
        ("--stress --checker sh+-c+'exit+3'", 1, "checker itself"),
    ] {
        let report = test(&folder, &format!("a {flags}"), code);
        assert_contains(&report, &[said]);
        assert_eq!(report.contains("no fault of the solution"), code == 1);
    }
    assert_eq!(verdicts(&test(&folder, "a", 1)), "WA");
    let mine = std::fs::read_to_string(folder.join("testdata/a/stress-1.out"));
    assert_eq!(mine.unwrap(), "mine");

    write_files(&folder, &[("testdata/a/problem.cfg", "generator = echo")]);
    fails(&folder, "a --stress", "needs a brute force");
    fails(&folder, "a --stress --checker false", "stress-3.in");
}

#[test]
#[cfg(target_os = "linux")]
fn an_interactors_own_work_is_not_the_solutions_time() {
    let slow = "timeout 2 sh -c 'while :; do :; done'; echo 1; read -r reply";
    let folder = workspace("slow-talk", &[("talk.sh", slow), ("1.in", "")]);
    test(&folder, "a -t 1.5 --interactor sh+testdata/a/talk.sh", 0);
}

#[test]
fn two_sides_that_wait_bring_the_hint_to_flush() {
    let waiting = "cat \"$1\"; read -r question";
    let folder = workspace("flush", &[("talk.sh", waiting)]);
    let talk = |order| {
        write_files(&folder, &[("testdata/a/1.in", order)]);
        test(&folder, "a -t 1 --interactor sh+testdata/a/talk.sh", 1)
    };
    let advice = "both sides are waiting. Flush";
    assert_contains(&talk("hold back\n"), &["TLE", advice]);
    let report = talk("hang\n");
    let can_tell = cfg!(target_os = "linux");
    assert!(
        report.contains("TLE") && report.contains("Flush") != can_tell,
        "{report}"
    );
}
