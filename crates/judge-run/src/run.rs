//! Running a program under limits.

use crate::family::Family;
use std::fs::File;
use std::io::{self, Read, Write};
use std::path::Path;
use std::process::{Command, ExitStatus, Stdio};
use std::sync::{Arc, Mutex, mpsc};
use std::thread;
use std::time::{Duration, Instant};

/// At least this much of the end of stderr is kept.
const STDERR_BYTES: usize = 1 << 20;
/// How long we wait for pipes that a process outside the program's group holds open.
const LINGER: Duration = Duration::from_secs(2);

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
/// are bounded by `limits`.
///
/// # Errors
/// If the input cannot be opened, or the program cannot be started.
pub fn run(program: &Path, stdin: Stdin, limits: Limits) -> io::Result<Run> {
    let mut command = Command::new(program);
    // A backtrace would push the panic's message out of the report.
    command.env("RUST_BACKTRACE", "0");
    command.stdout(Stdio::piped()).stderr(Stdio::piped());
    command.stdin(match stdin {
        Stdin::File(path) => File::open(path)?.into(),
        Stdin::Bytes(_) => Stdio::piped(),
    });
    let mut family = Family::start(&mut command)?;
    let start = Instant::now();

    let child = &mut family.program;
    if let (Some(mut pipe), Stdin::Bytes(bytes)) = (child.stdin.take(), stdin) {
        let bytes = bytes.to_vec();
        // A program may rightly stop before it has read everything.
        thread::spawn(move || pipe.write_all(&bytes));
    }
    let stdout = child.stdout.take().expect("stdout is piped");
    let stdout = Capture::start(stdout.take(limits.output_bytes as u64 + 1), usize::MAX);
    let stderr = Capture::start(child.stderr.take().expect("stderr is piped"), STDERR_BYTES);

    let status = loop {
        let status = child.try_wait()?;
        if status.is_some() || start.elapsed() > limits.time || stdout.len() > limits.output_bytes {
            break status;
        }
        // Short runs are timed closely, and long ones are left the processor.
        let pause = start.elapsed() / 16;
        thread::sleep(pause.clamp(Duration::from_micros(100), Duration::from_millis(5)));
    };
    let time = start.elapsed();
    drop(family);

    let (stdout, stderr) = (stdout.finish(), stderr.finish());
    let ending = match status {
        _ if stdout.len() > limits.output_bytes => Ending::TooMuchOutput,
        Some(status) => Ending::Exited(status),
        None => Ending::OutOfTime(limits.time),
    };
    Ok(Run {
        ending,
        time,
        stdout,
        stderr,
    })
}

/// The bytes of a pipe, gathered by a thread so that the program never waits for us.
struct Capture {
    bytes: Arc<Mutex<Vec<u8>>>,
    closed: mpsc::Receiver<()>,
}

impl Capture {
    /// Keeps at least the last `kept` bytes, and at most about twice that.
    fn start(mut pipe: impl Read + Send + 'static, kept: usize) -> Self {
        let bytes = Arc::new(Mutex::new(Vec::new()));
        let (close, closed) = mpsc::channel();
        let gathered = Arc::clone(&bytes);
        thread::spawn(move || {
            let mut chunk = [0; 1 << 14];
            while let Ok(length @ 1..) = pipe.read(&mut chunk) {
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

    fn finish(self) -> Vec<u8> {
        let _ = self.closed.recv_timeout(LINGER);
        std::mem::take(&mut self.bytes.lock().unwrap())
    }
}
