//! Memory and time, as a judge counts them.

use crate::obedient::*;
use crate::support::*;

#[test]
#[cfg(target_os = "linux")]
fn only_memory_that_is_touched_counts() {
    let limits = ("problem.cfg", "memory-limit = 64\ntime-limit = 60");
    let folder = workspace("memory", &[limits, ("3.in", "run away")]);
    write_samples(&folder, &[("hog", "100"), ("reserve", "900")]);
    let peaks = |report: &str| -> Vec<u32> {
        let peak = |line: &str| line.split_once(" MB  ")?.0.rsplit(' ').next()?.parse().ok();
        report.lines().filter_map(peak).collect()
    };
    let report = test(&folder, "a", 1);
    assert_eq!(verdicts(&report), "MLE AC MLE", "{report}");
    assert_contains(&report, &["over the memory limit of 64 MB"]);
    // Left alone, the runaway ends at 1000 MB.
    assert!(
        matches!(peaks(&report)[..], [65..=110, 1..=10, 65..=900]),
        "{report}"
    );

    let report = test(&folder, "a -m 128 --only 1", 0);
    assert!(matches!(peaks(&report)[..], [101..=110]), "{report}");
    assert_contains(&test(&folder, "a -m 0", 2), &["whole number of megabytes"]);
}

#[test]
#[cfg(target_os = "linux")]
fn the_stack_is_the_judges_where_that_is_known() {
    let folder = workspace("stack", &[("1.in", ""), ("1.out", "")]);
    let main = "fn dive(megabytes: u32) {
            let frame = [0u8; 1 << 20];
            if megabytes > 0 { dive(megabytes - 1) }
            std::hint::black_box(&frame);
        }
        fn main() { dive(300) }";
    for (site, code, verdict) in [("codeforces.com", 1, "RE"), ("atcoder.jp", 0, "AC")] {
        let link = format!("link = https://{site}/a\ntime-limit = 60");
        let files = [
            ("problems/src/bin/a.rs", main),
            ("testdata/a/problem.cfg", &link),
        ];
        write_files(&folder, &files);
        assert_eq!(verdicts(&test(&folder, "a", code)), verdict);
    }
}

#[test]
fn the_judges_build_has_the_last_word_on_time() {
    let settings = "link = https://atcoder.jp/contests/a/tasks/a\ntime-limit = 1";
    let folder = workspace("second-try", &[("problem.cfg", settings)]);
    let samples = [
        ("slow when checked", "slow when checked"),
        ("overflow", "0"),
        ("which judge", "false true"),
    ];
    write_samples(&folder, &samples);
    let report = test(&folder, "a", 1);
    assert_eq!(verdicts(&report), "AC RE WA", "{report}");
    assert_contains(
        &report,
        &["1.in\nnote: the overflow checks made it too slow"],
    );
    let report = test(&folder, "a --release", 0);
    assert!(!report.contains("note:"), "{report}");

    // So it has under `cargo test`.
    let checked = judge_run::Solution::new(&folder, "a")
        .build_checked()
        .unwrap();
    let problem = judge_check::Problem::new("a", checked, &folder, &folder);
    for sample in ["2.in", "2.out", "3.in", "3.out"] {
        std::fs::remove_file(folder.join("testdata/a").join(sample)).unwrap();
    }
    problem.plain().check_samples();
}

#[test]
fn many_slow_lines_bring_a_hint() {
    let folder = workspace("lines", &[]);
    write_samples(&folder, &[("slow lines", ""), ("1", "1")]);
    assert_contains(&test(&folder, "a --only 1 -t 60", 0), &["`#[fastout]`"]);
    assert!(!test(&folder, "a --only 2", 0).contains("fastout"));
}
