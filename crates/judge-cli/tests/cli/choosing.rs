//! `cargo judge run`, and which solution a command takes.

use crate::obedient::*;
use crate::support::*;
use std::fs::File;
use std::io::{BufRead, BufReader};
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
        let file = File::options().write(true).open(folder.join(path)).unwrap();
        file.set_modified(SystemTime::UNIX_EPOCH + Duration::from_secs(seconds))
            .unwrap();
    }
    let judge =
        |arguments: &[&str], code| transcript(judge_in(&folder).args(arguments).assert(), code);
    assert_contains(
        &judge(&["run"], 0),
        &["cf-3e2/main.rs", "taking cf-3e2, the solution edited last"],
    );
    assert_contains(&judge(&["run", "f"], 0), &["cf-2F.rs", "taking cf-2F"]);
    assert!(judge(&["run", "G"], 0).starts_with("g.rs"));
    assert_contains(&judge(&["test", "E2"], 1), &["taking cf-3e2", "no samples"]);
    assert_contains(&judge(&["test"], 1), &["taking cf-3e2"]);
    assert_contains(&judge(&["bundle", "f"], 0), &["taking cf-2F", "cf-2F.rs"]);
    assert_contains(
        &judge(&["bundle", "z"], 1),
        &["no solution's name ends in `z`"],
    );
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
