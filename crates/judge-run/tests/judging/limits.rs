use judge_run::{Comparison, Limits, Stdin, Trial, Verdict, run};
use std::path::Path;
use std::time::Duration;

/// The shell reads its script from stdin, and is expected to print `1`.
fn trial(script: &str, seconds: f64) -> Trial {
    let limits = Limits {
        time: Duration::from_secs_f64(seconds),
        output_bytes: 1 << 20,
    };
    let run = run(Path::new("sh"), Stdin::Bytes(script.as_bytes()), limits).unwrap();
    Trial::judge(run, script.into(), Some("1".into()), Comparison::default())
}

#[test]
fn every_verdict() {
    for (script, seconds, verdict) in [
        ("echo 1", 60.0, Verdict::Accepted),
        ("echo 2", 60.0, Verdict::WrongAnswer),
        ("echo 1; exit 3", 60.0, Verdict::RuntimeError),
        ("echo 1; kill -9 $$", 60.0, Verdict::RuntimeError),
        ("echo 1; sleep 600", 0.1, Verdict::TimeLimitExceeded),
        ("exec >&- 2>&-; sleep 600", 0.1, Verdict::TimeLimitExceeded),
        ("yes", 60.0, Verdict::OutputLimitExceeded),
    ] {
        assert_eq!(trial(script, seconds).verdict, verdict, "{script}");
    }
}

#[test]
fn only_the_end_of_stderr_is_kept() {
    let trial = trial(
        "yes debug | head -n 2000000 >&2; echo last >&2; exit 1",
        60.0,
    );
    assert!(trial.run.stderr.len() < 3 << 20);
    assert!(trial.details().ends_with("debug\nlast\n"));
}
