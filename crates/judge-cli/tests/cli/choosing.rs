//! `cargo judge run`, and which solution a command takes.

use crate::obedient::*;
use crate::support::*;
use std::fs::File;
use std::io::{BufRead, BufReader};
use std::path::Path;
use std::process::Stdio;
use std::time::{Duration, SystemTime};

#[test]
fn run_gives_the_solution_our_streams_and_a_large_stack() {
    let folder = workspace(
        "run",
        &[("problem.cfg", "time-limit = 0.001\nmemory-limit = 1")],
    );
    let run = |input| {
        judge_in(&folder)
            .args(["run", "a"])
            .write_stdin(input)
            .assert()
    };
    assert_eq!(stdout(run("recurse")), "1000000\n");
    assert_contains(&transcript(run("overflow"), 101), &["with overflow"]);
    let mut release = judge_in(&folder);
    release
        .args(["run", "a", "--release"])
        .write_stdin("overflow");
    release.assert().success();
}

#[test]
fn no_name_or_a_letter_takes_the_latest_solution() {
    let folder = empty_workspace("latest", "");
    let files = [
        "cf-1f.rs",
        "g.rs",
        "cf-3e2/main.rs",
        "cf-2F.rs",
        "cf-2g.rs",
        "cf-3e2/part.rs",
    ];
    for (file, seconds) in files.into_iter().zip(1..) {
        let path = format!("problems/src/bin/{file}");
        write_files(
            &folder,
            &[(&path, &format!("fn main() {{ print!(\"{file}\") }}"))],
        );
        set_date(&folder.join(path), seconds);
    }
    let judge =
        |arguments: &[&str], code| transcript(judge_in(&folder).args(arguments).assert(), code);
    assert_contains(
        &judge(&["run"], 0),
        &["cf-3e2/main.rs", "taking cf-3e2, the solution edited last"],
    );
    assert_contains(
        &judge(&["run", "f"], 0),
        &["cf-2F.rs", "taking cf-2F", "older cf-1f"],
    );
    let named = judge(&["run", "G"], 0);
    assert!(
        named.starts_with("g.rs") && named.contains("taking g, but cf-2g"),
        "{named}"
    );
    assert_contains(&judge(&["test", "E2"], 1), &["taking cf-3e2", "no samples"]);
    assert_contains(&judge(&["test"], 1), &["taking cf-3e2"]);
    assert_contains(&judge(&["bundle", "f"], 0), &["taking cf-2F", "cf-2F.rs"]);
    assert_contains(
        &judge(&["bundle", "z"], 1),
        &["no solution's name ends in `z`"],
    );
}

fn set_date(path: &Path, seconds: u64) {
    let file = File::options().write(true).open(path).unwrap();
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
    let put = |file: &str, text: &str| {
        write_files(&folder, &[(file, text)]);
        set_date(&folder.join(file), 1);
    };
    let main = |mark: &str| {
        format!("mod m; fn main() {{ print!(\"{mark}{{}}{{}}\", m::M, include_str!(\"i\")) }}")
    };
    for (place, name) in [("problems/src/bin/a", "a"), ("loose", "loose/main.rs")] {
        let run = || stdout(judge_in(&folder).args(["run", name]).assert());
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
    let mut cargo = command_in(&folder, env!("CARGO"));
    assert!(
        cargo
            .args(["build", "-q", "--bin=b"])
            .status()
            .unwrap()
            .success()
    );
    put("problems/src/bin/b.rs", "fn main() { print!(\"2\") }");
    assert_eq!(stdout(judge_in(&folder).args(["run", "b"]).assert()), "2");
}

#[test]
fn a_wait_for_the_build_folder_is_announced() {
    let folder = workspace("locked", &[("1.in", "1"), ("1.out", "1")]);
    test(&folder, "a", 0);
    let lock = File::open(folder.join("target/debug/.cargo-lock")).unwrap();
    lock.lock().unwrap();
    let mut tool = command_in(&folder, env!("CARGO_BIN_EXE_judge-cli"));
    tool.args(["test", "a"]).stdout(Stdio::null());
    let mut tool = tool.stderr(Stdio::piped()).spawn().unwrap();
    // If the tool stays silent, this lets it end, and the test fails rather than hangs.
    let (release, released) = std::sync::mpsc::channel::<()>();
    std::thread::spawn(move || {
        (
            released.recv_timeout(Duration::from_secs(60)),
            lock.unlock(),
        )
    });
    let mut lines = BufReader::new(tool.stderr.take().unwrap()).lines();
    assert!(lines.any(|line| line.unwrap().contains("waiting for file lock")));
    drop(release);
    assert!(tool.wait().unwrap().success());
}
