//! What a click makes of a workspace: names, samples and settings.

use crate::listener::*;
use crate::support::*;
use serde_json::{Value, json};

#[test]
fn a_second_click_changes_nothing_that_the_user_wrote() {
    let mut listener = Listener::start(empty_workspace("clicks", ""));
    let link = "https://codeforces.com/contest/1100/problem/F";
    let (name, message) = listener.click(&problem("F. Burgers", link));
    assert_eq!(name, "cf-1100f");
    assert_contains(&message, &["created", "cf-1100f.rs"]);
    let header = format!("//! F. Burgers\n//! <{link}>\n\nuse proconio");
    let solution = listener.read("problems/src/bin/cf-1100f.rs");
    assert!(solution.starts_with(&header));
    assert_eq!(listener.read("testdata/cf-1100f/sample-2.out"), "4\n");
    let settings = listener.read("testdata/cf-1100f/problem.cfg");
    assert_contains(&settings, &["time-limit = 2.5"]);

    let edits = [
        ("problems/src/bin/cf-1100f.rs", "mine"),
        ("testdata/cf-1100f/sample-1.in", "mine"),
        ("testdata/cf-1100f/sample-2.out", "mine"),
    ];
    write_files(&listener.folder, &edits);
    let other_link = "https://codeforces.com/problemset/problem/1100/F?locale=ru";
    let (name, message) = listener.click(&problem("F. Бургеры", other_link));
    assert_eq!(name, "cf-1100f");
    assert_contains(&message, &["kept", "new samples: 0"]);
    for (path, text) in edits {
        assert_eq!(listener.read(path), text);
    }
}

#[test]
fn a_problem_that_is_already_solved_gains_the_judges_samples() {
    let mut listener = Listener::start(empty_workspace("solved", ""));
    write_files(
        &listener.folder,
        &[
            (
                "problems/src/bin/xmax.rs",
                "//! <https://www.spoj.com/problems/XMAX/>",
            ),
            ("problems/src/bin/abc1_a.rs", "fn main() {}"),
            ("testdata/xmax/sample-1.in", "mine"),
        ],
    );
    let by_hand = problem("A", "https://atcoder.jp/contests/abc1/tasks/abc1_a");
    assert_eq!(listener.click(&by_hand).0, "abc1_a");
    for _ in 0..2 {
        let xmax = problem("XOR", "https://spoj.com/problems/XMAX");
        assert_eq!(listener.click(&xmax).0, "xmax");
    }
    let input = |number| listener.read(&format!("testdata/xmax/sample-{number}.in"));
    assert_eq!([1, 2, 3].map(input), ["mine", "1\n", "3\n"]);
    assert!(!listener.folder.join("testdata/xmax/sample-4.in").exists());
}

#[test]
fn different_problems_get_different_names() {
    let mut listener = Listener::start(empty_workspace("names", ""));
    write_files(&listener.folder, &[("testdata/old/1.in", "")]);
    for (title, page, name) in [
        ("A + B", 1, "a-b"),
        ("A + B", 2, "a-b-2"),
        ("A - B", 2, "a-b-3"),
        ("A + B", 2, "a-b-2"),
        ("Build", 3, "build-2"),
        ("Old", 4, "old-2"),
    ] {
        let problem = problem(title, &format!("https://example.com/{page}"));
        assert_eq!(listener.click(&problem).0, name);
    }
}

const LINK: &str = "https://codeforces.com/contest/1/problem/A";

fn with_samples(milliseconds: u32, samples: &[(&str, &str)]) -> Value {
    let tests = samples
        .iter()
        .map(|(input, output)| json!({"input": input, "output": output}));
    json!({"name": "A. One", "url": LINK, "timeLimit": milliseconds, "tests": Vec::from_iter(tests)})
}

/// The pairs of `cf-1a`, each as `NUMBER:INPUT>OUTPUT`.
fn pairs(listener: &Listener) -> String {
    let folder = listener.folder.join("testdata/cf-1a");
    let pair = |number| {
        let files = ["in", "out"].map(|end| folder.join(format!("sample-{number}.{end}")));
        let [input, output] = files.map(|file| std::fs::read_to_string(file).ok());
        Some(format!("{number}:{}>{}", input?, output?))
    };
    Vec::from_iter((1..10).filter_map(pair)).join(" ")
}

#[test]
fn a_second_click_brings_the_judges_corrections() {
    let mut listener = Listener::start(empty_workspace("corrections", ""));
    listener.click(&with_samples(
        1000,
        &[("a", "wrong"), ("typo", "2"), ("c", "3")],
    ));
    let (_, message) = listener.click(&with_samples(3000, &[("a", "1"), ("b", "2")]));
    assert_eq!(pairs(&listener), "1:a>1 2:b>2");
    assert_contains(
        &message,
        &[
            "corrected sample-1",
            "removed sample-3",
            "corrected to time-limit = 3",
        ],
    );
    let settings = format!("title = A. One\nlink = {LINK}\ntime-limit = 3\n");
    assert_eq!(listener.read("testdata/cf-1a/problem.cfg"), settings);

    listener.click(&with_samples(3000, &[("new", "0"), ("b", "2"), ("a", "1")]));
    listener.click(&json!({"name": "A. Один", "url": LINK, "tests": []}));
    assert_eq!(pairs(&listener), "1:a>1 2:b>2 3:new>0");
    assert_eq!(listener.read("testdata/cf-1a/problem.cfg"), settings);
}

#[test]
fn a_correction_goes_round_the_users_edits() {
    let mut listener = Listener::start(empty_workspace("edits", ""));
    let mut click = with_samples(1000, &[("a", "1"), ("b", "2"), ("c", "3")]);
    (click["memoryLimit"], click["interactive"]) = (json!(64), json!(true));
    listener.click(&click);
    let settings = listener.read("testdata/cf-1a/problem.cfg");
    let settings =
        settings.replace("time-limit = 1", "# slow laptop\ntime-limit=9") + "epsilon = 1\n";
    write_files(
        &listener.folder.join("testdata/cf-1a"),
        &[
            ("sample-1.out", "mine"),
            ("sample-2.in", "mine"),
            ("problem.cfg", &settings),
        ],
    );

    let mut click = with_samples(2000, &[("a", "10"), ("b", "20"), ("c", "30")]);
    click["memoryLimit"] = json!(256);
    let (_, message) = listener.click(&click);
    assert_contains(
        &message,
        &[
            "another answer to sample-1.in",
            "the judge has time-limit = 2",
        ],
    );
    listener.click(&click);
    assert_eq!(pairs(&listener), "1:a>mine 2:mine>2 3:c>30 4:b>20");
    assert_eq!(
        listener.read("testdata/cf-1a/problem.cfg"),
        settings
            .replace("= 64", "= 256")
            .replace("interactive = true\n", "")
    );
}

#[test]
fn a_folder_without_a_record_is_found_and_loses_nothing() {
    let mut listener = Listener::start(empty_workspace("unrecorded", ""));
    let whole_contest = "title = A. One\nlink = https://codeforces.com/contest/2/problems\n";
    let settings = format!("title = A. One\nlink = {LINK}\ntime-limit = 7\n");
    write_files(
        &listener.folder,
        &[
            ("problems/src/bin/a-one.rs", "mine"),
            ("testdata/a-one/problem.cfg", whole_contest),
            (
                "problems/src/bin/problem-2.rs",
                "//! 카드\n//! <https://example.com/5>",
            ),
            ("problems/src/bin/cf-1a.rs", "mine"),
            ("testdata/cf-1a/problem.cfg", &settings),
            ("testdata/cf-1a/sample-1.in", "a"),
            ("testdata/cf-1a/sample-1.out", "1"),
            ("testdata/cf-1a/sample-2.in", "typo"),
            ("testdata/cf-1a/sample-2.out", "2"),
        ],
    );
    for (title, link, name) in [
        (
            "A. Один",
            "https://codeforces.net/contest/2/problem/A",
            "a-one",
        ),
        ("카드", "https://example.com/5", "problem-2"),
        ("카드", "https://example.com/6", "example-6"),
    ] {
        assert_eq!(listener.click(&problem(title, link)).0, name);
    }

    let mut click = with_samples(1000, &[("a", "1"), ("b", "2")]);
    click["memoryLimit"] = json!(256);
    let (_, message) = listener.click(&click);
    assert_contains(&message, &["as sample-2.in", "has time-limit = 1"]);
    let stored = listener.read("testdata/cf-1a/problem.cfg");
    assert_eq!(stored, settings + "memory-limit = 256\n");
    listener.click(&with_samples(1000, &[("a", "10"), ("b", "2")]));
    assert_eq!(pairs(&listener), "1:a>10 2:typo>2 3:b>2");
}

#[test]
fn a_click_names_files_but_no_path_and_no_command() {
    let mut listener = Listener::start(empty_workspace("file-names", ""));
    for (title, name, lines) in [
        ("plain", "milk.in", "input-file = milk.in\n"),
        ("above", "../milk.in", ""),
        ("rooted", "/tmp/milk.in", ""),
        ("parent", "..", ""),
        ("command", "a\nchecker = true", ""),
    ] {
        let input = json!({"type": "file", "fileName": name});
        listener.click(&json!({"name": title, "input": input, "checker": "true", "tests": []}));
        let settings = listener.read(&format!("testdata/{title}/problem.cfg"));
        assert_eq!(settings, format!("title = {title}\nlink = \n{lines}"));
    }
}

#[test]
fn the_limits_of_a_page_that_shows_none_replace_no_others() {
    let mut listener = Listener::start(empty_workspace("no-limits", ""));
    let mut click = |time: u32, memory: u32| {
        let mut problem = problem("A", "https://example.com/a");
        (problem["timeLimit"], problem["memoryLimit"]) = (json!(time), json!(memory));
        listener.click(&problem);
        listener.read("testdata/a/problem.cfg")
    };
    assert_contains(&click(1000, 1024), &["time-limit = 1\n", "= 1024\n"]);
    let shown = click(3000, 256);
    assert_contains(&shown, &["time-limit = 3\n", "= 256\n"]);
    assert_eq!(click(1000, 1024), shown);
}

#[test]
fn new_names_a_link_as_a_click_does() {
    let mut listener = Listener::start(empty_workspace("links", ""));
    for (link, name) in [
        ("https://codeforces.com/contest/9/problem/B", "cf-9b"),
        ("https://www.acmicpc.net/problem/5575", "acmicpc-5575"),
    ] {
        let twice = format!("new {link} {link}");
        says(&listener.folder, &twice, 0, &["created ", "kept "]);
        let solution = listener.read(&format!("problems/src/bin/{name}.rs"));
        assert!(solution.starts_with(&format!("//! {name}\n//! <{link}>\n")));
        assert_eq!(listener.click(&problem("B. Title", link)).0, name);
    }
}
