//! A solution and an interactor, each reading what the other prints.

use crate::helper::PATIENCE;
use crate::juror::{Juror, Papers};
use crate::run::{Bounds, Watch};
use crate::text::{ending, verbatim, visible};
use crate::trial::cannot;
use crate::{Case, Ending, Trial, Verdict, decode};
use std::collections::VecDeque;
use std::io::{self, PipeWriter, Write};
use std::path::Path;
use std::process::Command;
use std::sync::{Arc, Mutex, mpsc};
use std::time::{Duration, Instant};

/// How long the interactor has to reject what a solution said just before it crashed.
const GRACE: Duration = Duration::from_millis(500);
/// So many lines are kept at each end of a dialogue.
const KEPT_LINES: usize = 12;
const SHOWN_LINE_BYTES: usize = 100;
const SOLUTION: &str = "solution";
const FLUSH: &str = "hint: both sides are waiting. Flush after each question, and read no further \
    than its reply: `#[fastout]` and a `BufWriter` hold the output back, and reading to the end \
    of stdin never returns";

/// Runs `solution` against `interactor`, and returns the trial and the files that are left. Also
/// says whether the interactor made no sense of its arguments.
pub(crate) fn hold(
    solution: &Path,
    bounds: &Bounds,
    interactor: &Juror,
    case: &Case,
    with_answer: bool,
) -> io::Result<(Trial, Papers, bool)> {
    let papers = Papers::new(case, b"")?;
    let time_limit = bounds.limits.time;
    let transcript = Arc::new(Mutex::new(Transcript::default()));
    let ((questions, asking), (replies, replying)) = (io::pipe()?, io::pipe()?);
    // While this is open the interactor sees no end of input, so it cannot reject a solution
    // merely for falling silent in a crash.
    let line_open = asking.try_clone()?;
    let (counter, unread_bytes) = mpsc::channel();
    let mut unread = questions.try_clone()?;
    let mut drain = Some(move || io::copy(&mut unread, &mut io::sink()).map(|it| counter.send(it)));
    // Once the interactor is gone, what it has left unread is counted, and blocks nobody.
    let mut has_objected = |jury: &mut Watch| {
        let Some(ending) = jury.ending()? else {
            return io::Result::Ok(false);
        };
        drain.take().map(std::thread::spawn);
        let accepts = |code| interactor.convention.verdict(code, "") == Verdict::Accepted;
        Ok(!matches!(ending, Ending::Exited(status) if accepts(status.code())))
    };

    let mut command = (interactor.helper).command(&interactor.arguments(&papers, with_answer));
    command.stdin(questions);
    let patience = Bounds::timed(time_limit.saturating_add(PATIENCE));
    let listener = relay("interactor", replying, &transcript);
    let jury = Watch::start(command, patience, listener);
    let mut jury = jury.map_err(|error| interactor.helper.cannot_run(error))?;
    let mut command = Command::new(solution);
    command.stdin(replies);
    let listener = relay(SOLUTION, asking, &transcript);
    let contestant = Watch::start(command, bounds.clone(), listener);
    let mut contestant = contestant.map_err(|error| cannot("run", solution, error))?;

    while contestant.ending()?.is_none() && !has_objected(&mut jury)? {
        let since = Instant::now();
        contestant.pause();
        // A slow interactor is no fault of the solution. The bound keeps an endless dialogue from
        // outlasting our patience with the interactor.
        if contestant.excused < PATIENCE / 2 && jury.is_busy() && !contestant.is_busy() {
            contestant.excused += since.elapsed();
        }
    }
    let is_stalled = matches!(contestant.ending()?, Some(Ending::OutOfTime(_)))
        && !contestant.is_busy()
        && transcript.lock().unwrap().is_silent_for(time_limit / 4)
        && jury.ending()?.is_none();
    let mut trial = Trial::of_case(contestant.stop()?, case);

    let deadline = Instant::now() + GRACE;
    let has_crashed = trial.verdict == Verdict::RuntimeError;
    while has_crashed && jury.ending()?.is_none() && Instant::now() < deadline {
        jury.pause();
    }
    let objects_early = trial.verdict != Verdict::MemoryLimitExceeded && has_objected(&mut jury)?;
    // Whether the interactor objected before it had heard anything.
    let mut is_refused = false;
    if objects_early || trial.verdict == Verdict::Unjudged {
        drop(line_open);
        while jury.ending()?.is_none() {
            jury.pause();
        }
        let objects = has_objected(&mut jury)?;
        let mut outcome = jury.stop()?;
        // That is in the transcript.
        outcome.run.stdout.clear();
        if objects {
            let unread = unread_bytes.recv_timeout(GRACE).ok();
            let said = transcript.lock().unwrap().solution_bytes;
            // If the solution ends without a word, its silence is what the interactor hears.
            is_refused = unread == Some(said) && (said > 0 || objects_early);
        }
        interactor.rule(&outcome, &papers, !is_refused, &mut trial);
    } else {
        if is_stalled && jury.is_busy() {
            trial.verdict = Verdict::JuryFailure;
            trial.reason = "the interactor itself hangs, while the solution waits for it".into();
        } else if is_stalled {
            trial.notes.push(FLUSH.to_string());
        }
        let said = ending(&decode(&jury.stop()?.run.stderr));
        trial.comment = (!said.is_empty()).then_some(("interactor", said));
    }
    trial.dialogue = Some(transcript.lock().unwrap().shown());
    // One that writes to its last argument has spoilt the answer.
    let is_confused = is_refused || papers.read("answer") != case.answer_or_nothing();
    Ok((trial, papers, is_confused))
}

/// Notes down what `speaker` prints, and passes it on.
fn relay(
    speaker: &'static str,
    mut other_side: PipeWriter,
    transcript: &Arc<Mutex<Transcript>>,
) -> impl FnMut(&[u8]) + Send + use<> {
    let transcript = Arc::clone(transcript);
    move |bytes| {
        transcript.lock().unwrap().add(speaker, bytes);
        // The other side may be gone, which is no fault of the speaker.
        let _ = other_side.write_all(bytes);
    }
}

/// The first and the last lines of a dialogue.
#[derive(Default)]
struct Transcript {
    lines: VecDeque<Line>,
    /// How many are cut from the middle.
    cut: usize,
    last_heard: Option<Instant>,
    solution_bytes: u64,
}

struct Line {
    speaker: &'static str,
    /// Somewhat more than is shown, so that a cut is marked.
    start: Vec<u8>,
    is_whole: bool,
}

impl Transcript {
    fn add(&mut self, speaker: &'static str, bytes: &[u8]) {
        self.last_heard = Some(Instant::now());
        if speaker == SOLUTION {
            self.solution_bytes += bytes.len() as u64;
        }
        for piece in bytes.split_inclusive(|&byte| byte == b'\n') {
            let last = self.lines.back();
            if last.is_none_or(|line| line.is_whole || line.speaker != speaker) {
                self.lines.push_back(Line {
                    speaker,
                    start: Vec::new(),
                    is_whole: false,
                });
            }
            let line = self.lines.back_mut().expect("a line is begun");
            let room = 2 * SHOWN_LINE_BYTES - line.start.len();
            line.start
                .extend_from_slice(&piece[..room.min(piece.len())]);
            line.is_whole = piece.ends_with(b"\n");
            if self.lines.len() > 2 * KEPT_LINES {
                self.lines.remove(KEPT_LINES);
                self.cut += 1;
            }
        }
    }

    fn is_silent_for(&self, time: Duration) -> bool {
        self.last_heard.is_none_or(|last| last.elapsed() > time)
    }

    fn shown(&self) -> String {
        let show = |Line { speaker, start, .. }: &Line| {
            let text = visible(verbatim(start).trim_ascii_end(), SHOWN_LINE_BYTES);
            format!("{speaker:>10}: {text}")
        };
        let mut shown: Vec<String> = self.lines.iter().map(show).collect();
        if self.cut > 0 {
            shown.insert(KEPT_LINES, format!("... ({} more lines)", self.cut));
        }
        shown.join("\n")
    }
}
