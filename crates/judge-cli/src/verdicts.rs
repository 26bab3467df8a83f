//! The line that gives a sample's verdict.

use anstyle::AnsiColor;
use judge_run::{Trial, Verdict, printable};

/// Coloured: write it to an `anstream` stream, which keeps colours only for a terminal.
pub fn line(name: &str, trial: &Trial) -> String {
    let colour = match trial.verdict {
        Verdict::Accepted => AnsiColor::Green,
        Verdict::WrongAnswer => AnsiColor::Red,
        Verdict::RuntimeError => AnsiColor::Magenta,
        _ => AnsiColor::Yellow,
    };
    let style = colour.on_default().bold();
    let (verdict, milliseconds) = (trial.verdict, trial.run.time.as_millis());
    let name = printable(name, 200);
    // A run that is over before the first reading still took some memory.
    let megabytes = trial.peak_bytes.map(|bytes| bytes.div_ceil(1 << 20).max(1));
    let memory = megabytes.map_or(String::new(), |peak| format!("{peak:4} MB  "));
    let line = format!("{style}{verdict:3}{style:#} {milliseconds:4} ms  {memory}{name}");
    match verdict {
        Verdict::Accepted => line,
        _ => format!("{line}: {}", trial.reason),
    }
}
