//! Checkers and interactors, which here are mostly shell scripts.

use crate::obedient::*;
use crate::support::*;

/// Takes any output as long as the answer. Given an answer such as `exit 2`, it does that.
const CHECKER: &str = r#"
case $(cat "$3") in exit* | kill* | sleep*) eval "$(cat "$3")" ;; esac
echo "$(cat "$1") gives $(cat "$2")" >&2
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
    let mut files = vec![
        ("problem.cfg", "checker = sh 'my check.sh'"),
        ("my check.sh", CHECKER),
    ];
    files.extend([
        ("1.in", "abc"),
        ("1.out", "xyz"),
        ("2.in", "ab"),
        ("2.out", "xyz"),
    ]);
    files.extend([
        ("3.in", "a"),
        ("3.out", "exit 2"),
        ("4.in", "a"),
        ("4.out", "exit 3"),
    ]);
    files.extend([
        ("5.in", "a"),
        ("5.out", "kill -9 $$"),
        ("6.in", "overflow"),
        ("6.out", ""),
    ]);
    let folder = workspace("checker", &files);
    let report = test(&folder, "a", 1);
    assert_eq!(verdicts(&report), "AC WA WA FAIL FAIL RE", "{report}");
    assert_contains(
        &report,
        &[
            "checker: abc gives abc",
            "the checker rejects it: ab gives ab",
            "the checker itself fails",
            "2 could not be judged",
        ],
    );

    // A flag comes first, and its command runs in the current folder.
    let flagged =
        |command: &str, code| test(&folder, &format!("a --only 2 --checker {command}"), code);
    flagged("sh+-c+'test+-d+problems'", 0);
    assert_contains(
        &flagged("sh+absent.sh", 1),
        &["cannot run the checker", "absent.sh"],
    );
    assert_contains(&flagged("./absent", 1), &["cannot run the checker"]);
}

#[test]
fn a_checker_that_hangs_is_blamed_itself() {
    let files = [("1.in", "a"), ("1.out", "sleep 600"), ("check.sh", CHECKER)];
    let report = test(
        &workspace("hanging", &files),
        "a --checker sh+testdata/a/check.sh",
        1,
    );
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
    let sample = |number| test(&folder, &format!("a --only {number} -t 60"), 1);
    assert!(verdicts(&report).starts_with("AC WA FAIL RE "), "{report}");
    assert!(!report.contains("warning"), "{report}");
    assert_contains(
        &sample(2),
        &[
            "the interactor rejects it: 154 is unlucky",
            "dialogue:\ninteractor: double\ninteractor: 1\n  solution: 2\n",
            "\n... (131 more lines)\n",
            "interactor: 77\n  solution: 154\n",
        ],
    );
    assert_contains(&sample(5), &["WA", "no reply"]);

    // A checker reads what the interactor wrote.
    write_files(&folder, &[("testdata/a/1.out", "2\n4\n6\n")]);
    let compare = "a --only 1 --checker sh+-c+'cmp+$1+$2'";
    test(&folder, compare, 0);
    write_files(&folder, &[("testdata/a/1.out", "2\n4\n7\n")]);
    test(&folder, compare, 1);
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
    let folder = workspace(
        "flush",
        &[
            ("talk.sh", waiting),
            ("1.in", "hold back\n"),
            ("2.in", "hang\n"),
        ],
    );
    let talk = |number| {
        test(
            &folder,
            &format!("a -t 1 --only {number} --interactor sh+testdata/a/talk.sh"),
            1,
        )
    };
    assert_contains(&talk(1), &["TLE", "both sides are waiting. Flush"]);
    let report = talk(2);
    let can_tell = cfg!(target_os = "linux");
    assert!(
        report.contains("TLE") && report.contains("Flush") != can_tell,
        "{report}"
    );
}
