//! Running a program under limits.

mod rehearsal;

use crate::family::Family;
use crate::gauge;
use std::fs::File;
use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};
use std::process::{Command, ExitStatus, Stdio};
use std::sync::{Arc, LazyLock, Mutex, mpsc};
use std::thread;
use std::time::{Duration, Instant};

/// At least this much of the end of stderr is kept.
const STDERR_BYTES: usize = 1 << 20;
/// How long we wait for pipes that a process outside the program's group holds open.
const LINGER: Duration = Duration::from_secs(2);
/// Where a program with no memory limit is stopped.
const RUNAWAY_MEGABYTES: u64 = 4096;

/// Where a program is stopped.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Limits {
    /// By the wall clock.
    pub time: Duration,
    /// On stdout.
    pub output_bytes: usize,
}

impl Default for Limits {
    /// 5 seconds and 64 MiB.
    fn default() -> Self {
        Limits {
            time: Duration::from_secs(5),
            output_bytes: 64 << 20,
        }
    }
}

/// What a program reads.
#[derive(Clone, Copy, Debug)]
pub enum Stdin<'a> {
    /// The file itself.
    File(&'a Path),
    /// A pipe that holds these bytes.
    Bytes(&'a [u8]),
}

/// Why a run ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ending {
    /// The program exited or crashed.
    Exited(ExitStatus),
    /// It was stopped at this time limit.
    OutOfTime(Duration),
    /// It printed more than the limit.
    TooMuchOutput,
}

/// What a program did.
#[derive(Clone, Debug)]
pub struct Run {
    /// Why it ended.
    pub ending: Ending,
    /// By the wall clock.
    pub time: Duration,
    /// Its output, up to the limit.
    pub stdout: Vec<u8>,
    /// The last megabyte or two.
    pub stderr: Vec<u8>,
}

impl Run {
    /// The exit code, if the program exited by itself. O(1).
    pub fn code(&self) -> Option<i32> {
        match self.ending {
            Ending::Exited(status) => status.code(),
            _ => None,
        }
    }
}

/// Runs `program` with a judge's large stack, and then stops whatever it started. Time and memory
/// are bounded by `limits`. A program is also killed at 4 GiB of memory, or on Linux before it
/// exhausts the machine's; a [`Jury`](crate::Jury) tells that from a crash.
///
/// # Errors
/// If the input cannot be opened, or the program cannot be started.
pub fn run(program: &Path, stdin: Stdin, limits: Limits) -> io::Result<Run> {
    let bounds = Bounds {
        limits,
        ..Bounds::default()
    };
    let watch = Watch::reading(Command::new(program), stdin, bounds)?;
    Ok(watch.wait()?.run)
}

/// All that a program is held to.
#[derive(Clone, Default)]
pub(crate) struct Bounds {
    pub(crate) limits: Limits,
    pub(crate) megabytes: Option<u64>,
    /// `None` is as large as a judge's can be.
    pub(crate) stack_megabytes: Option<u64>,
    /// A file that may grow no larger than stdout.
    pub(crate) output_file: Option<PathBuf>,
}

impl Bounds {
    /// A helper's, which are the defaults but for the time.
    pub(crate) fn timed(time: Duration) -> Self {
        let mut bounds = Bounds::default();
        bounds.limits.time = time;
        bounds
    }
}

/// A [`Run`], and the memory that it took.
pub(crate) struct Outcome {
    pub(crate) run: Run,
    pub(crate) peak_bytes: Option<u64>,
    /// What is wrong with that much, if anything.
    pub(crate) memory_fault: Option<String>,
}

/// A running program.
pub(crate) struct Watch {
    family: Family,
    bounds: Bounds,
    most_megabytes: u64,
    start: Instant,
    /// Until the latest look that found it running, or the first that did not.
    time: Duration,
    /// Spent waiting for another program, and so no part of `time`.
    pub(crate) excused: Duration,
    ending: Option<Ending>,
    stdout: Capture,
    stderr: Capture,
}

impl Watch {
    pub(crate) fn reading(mut command: Command, stdin: Stdin, bounds: Bounds) -> io::Result<Self> {
        command.stdin(match stdin {
            Stdin::File(path) => File::open(path)?.into(),
            Stdin::Bytes(_) => Stdio::piped(),
        });
        let mut watch = Watch::start(command, bounds, |_| {})?;
        if let (Some(mut pipe), Stdin::Bytes(bytes)) = (watch.family.program.stdin.take(), stdin) {
            let bytes = bytes.to_vec();
            // A program may rightly stop before it has read everything.
            thread::spawn(move || pipe.write_all(&bytes));
        }
        Ok(watch)
    }

    /// Starts `command`, whose stdin is set. `listener` gets its output as it comes.
    pub(crate) fn start(
        mut command: Command,
        bounds: Bounds,
        listener: impl FnMut(&[u8]) + Send + 'static,
    ) -> io::Result<Self> {
        static SPARE_BYTES: LazyLock<Option<u64>> = LazyLock::new(gauge::spare_bytes);
        let spare = SPARE_BYTES.map_or(u64::MAX, |bytes| bytes >> 20);
        // A backtrace would push the panic's message out of the report.
        command.env("RUST_BACKTRACE", "0");
        command.stdout(Stdio::piped()).stderr(Stdio::piped());
        if cfg!(target_os = "macos") {
            // If it fails, the real start says why.
            let _ = rehearsal::rehearse(&command);
        }
        let mut family = Family::start(command, bounds.stack_megabytes)?;
        let start = Instant::now();
        // A short run may be over by the time that the threads below have started.
        family.try_wait()?;
        let stdout = family.program.stdout.take().expect("stdout is piped");
        let stdout = stdout.take((bounds.limits.output_bytes as u64).saturating_add(1));
        let stderr = family.program.stderr.take().expect("stderr is piped");
        Ok(Watch {
            family,
            most_megabytes: bounds.megabytes.unwrap_or(RUNAWAY_MEGABYTES).min(spare),
            bounds,
            start,
            time: Duration::ZERO,
            excused: Duration::ZERO,
            ending: None,
            stdout: Capture::start(stdout, usize::MAX, listener),
            stderr: Capture::start(stderr, STDERR_BYTES, |_| {}),
        })
    }

    /// How the program ended or why it must, once that is so. It is not stopped yet.
    pub(crate) fn ending(&mut self) -> io::Result<Option<Ending>> {
        if self.ending.is_none() {
            let status = self.family.try_wait()?;
            self.time = self.start.elapsed().saturating_sub(self.excused);
            let limit = self.bounds.limits.time;
            self.ending = match status {
                Some(status) => Some(Ending::Exited(status)),
                None if self.memory_fault().is_some() => Some(Ending::Exited(self.family.stop()?)),
                None if self.has_flooded(self.stdout.len()) => Some(Ending::TooMuchOutput),
                None => (self.time > limit).then_some(Ending::OutOfTime(limit)),
            };
        }
        Ok(self.ending)
    }

    /// Short runs are timed closely, and long ones are left the processor.
    pub(crate) fn pause(&self) {
        let pause = self.start.elapsed() / 16;
        thread::sleep(pause.clamp(Duration::from_micros(100), Duration::from_millis(5)));
    }

    pub(crate) fn is_busy(&self) -> bool {
        gauge::is_busy(&self.family.program)
    }

    pub(crate) fn wait(mut self) -> io::Result<Outcome> {
        while self.ending()?.is_none() {
            self.pause();
        }
        self.stop()
    }

    pub(crate) fn stop(mut self) -> io::Result<Outcome> {
        let status = self.family.stop()?;
        let (stdout, stderr) = (self.stdout.finish(), self.stderr.finish());
        let ending = match self.has_flooded(stdout.len()) {
            true => Ending::TooMuchOutput,
            false => self.ending.unwrap_or(Ending::Exited(status)),
        };
        Ok(Outcome {
            peak_bytes: Some(self.family.gauge.peak_bytes),
            memory_fault: self.memory_fault(),
            run: Run {
                ending,
                time: self.time,
                stdout,
                stderr,
            },
        })
    }

    fn has_flooded(&self, stdout_bytes: usize) -> bool {
        let file = (self.bounds.output_file.as_ref()).and_then(|path| path.metadata().ok());
        let bytes = file.map_or(0, |file| file.len()).max(stdout_bytes as u64);
        bytes > self.bounds.limits.output_bytes as u64
    }

    fn memory_fault(&self) -> Option<String> {
        let most = self.most_megabytes;
        let is_over = self.family.gauge.peak_bytes.div_ceil(1 << 20) > most;
        is_over.then(|| match self.bounds.megabytes == Some(most) {
            true => format!("over the memory limit of {most} MB"),
            false => format!("stopped at {most} MB, to spare this machine"),
        })
    }
}

/// The bytes of a pipe, gathered by a thread so that the program never waits for us.
struct Capture {
    bytes: Arc<Mutex<Vec<u8>>>,
    closed: mpsc::Receiver<()>,
}

impl Capture {
    /// Keeps at least the last `kept` bytes, and at most about twice that.
    fn start(
        mut pipe: impl Read + Send + 'static,
        kept: usize,
        mut listener: impl FnMut(&[u8]) + Send + 'static,
    ) -> Self {
        let bytes = Arc::new(Mutex::new(Vec::new()));
        let (close, closed) = mpsc::channel();
        let gathered = Arc::clone(&bytes);
        thread::spawn(move || {
            let mut chunk = [0; 1 << 14];
            while let Ok(length @ 1..) = pipe.read(&mut chunk) {
                listener(&chunk[..length]);
                let mut gathered = gathered.lock().unwrap();
                gathered.extend_from_slice(&chunk[..length]);
                if gathered.len() / 2 > kept {
                    gathered.drain(..kept);
                }
            }
            close.send(())
        });
        Capture { bytes, closed }
    }

    fn len(&self) -> usize {
        self.bytes.lock().unwrap().len()
    }

    fn finish(&self) -> Vec<u8> {
        let _ = self.closed.recv_timeout(LINGER);
        std::mem::take(&mut self.bytes.lock().unwrap())
    }
}
