//! `cargo judge run`, and which solution a command takes.

use crate::obedient::*;
use crate::support::*;
use std::fs::File;
use std::io::{BufRead, BufReader};
use std::path::Path;
use std::path::PathBuf;
use std::process::Stdio;
use std::time::{Duration, SystemTime};

#[test]
fn run_gives_the_solution_our_streams_and_a_large_stack() {
    let limits = ("problem.cfg", "time-limit = 0.001\nmemory-limit = 1");
    let folder = workspace("run", &[limits]);
    let run = |flag: Option<&str>, input| {
        let mut tool = judge_in(&folder);
        tool.args(["run", "a"]).args(flag);
        tool.write_stdin(input).assert()
    };
    assert_eq!(stdout(run(None, "recurse")), "1000000\n");
    assert_contains(&transcript(run(None, "overflow"), 101), &["with overflow"]);
    assert_eq!(stdout(run(Some("--release"), "overflow")), "0\n");
}

#[test]
fn no_name_or_a_letter_takes_the_latest_solution() {
    let folder = empty_workspace("latest", "");
    let oldest_first = "cf-1f.rs g.rs cf-3e2/main.rs cf-2F.rs cf-2g.rs cf-3e2/part.rs";
    for (file, seconds) in oldest_first.split(' ').zip(1..) {
        let main = format!("fn main() {{ print!(\"ran {file}\") }}");
        write_dated(&folder, &format!("problems/src/bin/{file}"), &main, seconds);
    }
    let last = "taking cf-3e2, the solution edited last";
    says(&folder, "test", 1, &[last]);
    says(&folder, "run", 0, &["ran cf-3e2/main.rs", last]);
    says(&folder, "run f", 0, &["ran cf-2F.rs", "older cf-1f"]);
    says(&folder, "run G", 0, &["ran g.rs", "taking g, but cf-2g"]);
    says(&folder, "test E2", 1, &["taking cf-3e2", "no samples"]);
    says(&folder, "bundle f", 0, &["taking cf-2F", "ran cf-2F.rs"]);
}

fn write_dated(folder: &Path, name: &str, text: &str, seconds: u64) {
    write_files(folder, &[(name, text)]);
    let file = File::options().write(true).open(folder.join(name)).unwrap();
    let date = SystemTime::UNIX_EPOCH + Duration::from_secs(seconds);
    file.set_modified(date).unwrap();
}

#[test]
fn a_letter_is_the_one_in_the_title() {
    let folder = empty_workspace("titles", "");
    let files = [
        ("problems/src/bin/arc1-a.rs", "fn main() {}"),
        ("testdata/arc1-a/problem.cfg", "title = C - One"),
        ("problems/src/bin/arc1-c.rs", "//! E - Three\nfn main() {}"),
    ];
    write_files(&folder, &files);
    assert_contains(&test(&folder, "c", 1), &["taking arc1-a for `c`\n"]);
    assert_contains(&test(&folder, "E", 1), &["taking arc1-c for `e`\n"]);
    assert_contains(&test(&folder, "a", 1), &["no solution's name ends in `a`"]);
}

#[test]
fn a_build_follows_the_files_whatever_their_dates() {
    let folder = empty_workspace("old dates", "");
    let put = |file: &str, text: &str| write_dated(&folder, file, text, 1);
    let main = |mark: &str| {
        format!("mod m; fn main() {{ print!(\"{mark}{{}}{{}}\", m::M, include_str!(\"i\")) }}")
    };
    for (place, name) in [("problems/src/bin/a", "a"), ("loose", "loose/main.rs")] {
        let run = || stdout(run(&folder, &format!("run {name}")));
        let put = |file: &str, text: &str| put(&format!("{place}/{file}"), text);
        put("main.rs", &main("1"));
        put("m.rs", "pub const M: u8 = 1;");
        put("i", "1");
        assert_eq!(run(), "111");
        put("m.rs", "pub const M: u8 = 2;");
        assert_eq!(run(), "121");
        put("i", "2");
        assert_eq!(run(), "122");
        put("main.rs", &main("2"));
        assert_eq!(run(), "222");
    }

    // Nor is a build trusted that cargo has made by itself.
    put("problems/src/bin/b.rs", "fn main() { print!(\"1\") }");
    cargo(&folder, "build --bin=b");
    put("problems/src/bin/b.rs", "fn main() { print!(\"2\") }");
    assert_eq!(stdout(run(&folder, "run b")), "2");
}

#[test]
fn a_wait_for_the_build_folder_is_announced() {
    let folder = workspace("locked", &[("1.in", "1"), ("1.out", "1")]);
    let report = cargo(&folder, "build --bin=a --message-format=json");
    let mut messages = report.lines().flat_map(str::parse::<serde_json::Value>);
    let binary = messages.find_map(|it| it["executable"].as_str().map(PathBuf::from));
    let lock = File::open(binary.unwrap().with_file_name(".cargo-lock")).unwrap();
    lock.lock().unwrap();
    let mut tool = command_in(&folder, TOOL);
    tool.args(["test", "a"]).stdout(Stdio::null());
    let mut tool = tool.stderr(Stdio::piped()).spawn().unwrap();
    // If the tool stays silent, this lets it end, and the test fails rather than hangs.
    let (release, released) = std::sync::mpsc::channel::<()>();
    std::thread::spawn(move || {
        let _ = released.recv_timeout(Duration::from_secs(60));
        drop(lock);
    });
    let mut lines = BufReader::new(tool.stderr.take().unwrap()).lines();
    assert!(lines.any(|line| line.unwrap().contains("waiting for file lock")));
    drop(release);
    assert!(tool.wait().unwrap().success());
}
