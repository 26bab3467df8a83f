//! What each system does in its own way. The solution is a copy of this binary, so that the test
//! needs no shell and no compiler. A copy runs every test, so there is only one.

use judge_run::{Build, Case, Jury, Settings, Solution, Verdict};
use std::fs::{self, File};
use std::io::{Read, Write, pipe, stderr, stdin};
use std::path::Path;
use std::process::Command;
use std::time::Duration;

#[test]
fn memory_is_measured_and_children_are_stopped() {
    let own = std::env::current_exe().unwrap();
    if own.ends_with("solution.exe") {
        return obey(&own);
    }
    let folder = tempfile::tempdir().unwrap();
    let solution = folder.path().join("solution.exe");
    fs::copy(own, &solution).unwrap();
    let mut settings = Settings::default();
    settings.memory_limit = Some(64);
    settings.time_limit = Some(Duration::from_secs(60));
    let jury = Jury::new(&settings, &Solution::new(".", "unused")).unwrap();
    for (orders, verdict) in [
        // The test harness prints lines of its own, so a run that ends well is a wrong answer.
        ("reserve", Verdict::WrongAnswer),
        ("touch", Verdict::MemoryLimitExceeded),
        ("start", Verdict::WrongAnswer),
        ("start touch wait", Verdict::MemoryLimitExceeded),
    ] {
        let trial = jury.judge(Build::Local(&solution), &Case::new(orders, ""));
        let trial = trial.unwrap();
        assert_eq!(trial.verdict, verdict, "{orders}: {}", trial.details());
        if orders.starts_with("start") {
            // The lock is free once the child is gone, and one that was not stopped has written.
            let mut file = File::open(solution.with_extension("lock")).unwrap();
            while file.try_lock().is_err() {
                std::thread::sleep(Duration::from_millis(10));
            }
            assert_eq!(file.read(&mut [0]).unwrap(), 0, "{orders}");
        }
    }
}

fn obey(own: &Path) {
    let wait = || std::thread::sleep(Duration::from_secs(30));
    if std::env::var_os("IS_CHILD").is_some() {
        let mut file = File::create(own.with_extension("lock")).unwrap();
        file.lock().unwrap();
        stderr().write_all(b"!").unwrap();
        wait();
        return file.write_all(b"survived").unwrap();
    }
    let mut kept = Vec::new();
    for order in std::io::read_to_string(stdin()).unwrap().split_whitespace() {
        match order {
            "reserve" => kept.push(Vec::with_capacity(900 << 20)),
            "touch" => kept.push(vec![1u8; 100 << 20]),
            "wait" => wait(),
            _ => {
                let (mut ready, tell) = pipe().unwrap();
                drop(Command::new(own).env("IS_CHILD", "1").stderr(tell).spawn());
                ready.read_exact(&mut [0]).unwrap();
            }
        }
    }
    std::hint::black_box(kept);
}
