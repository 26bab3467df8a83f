//! A program and whatever it starts, which are stopped together.

use crate::gauge::Gauge;
use std::io;
use std::process::{Child, Command, ExitStatus, Stdio};

/// Dropping this kills the program and its children.
pub(crate) struct Family {
    pub(crate) program: Child,
    pub(crate) gauge: Gauge,
    /// Once this is set, the program's id may belong to another process.
    status: Option<ExitStatus>,
    #[cfg(unix)]
    keeper: Child,
}

impl Family {
    /// How the program ended, if it has.
    pub(crate) fn try_wait(&mut self) -> io::Result<Option<ExitStatus>> {
        if self.status.is_none() {
            self.status = self.gauge.try_wait(&mut self.program)?;
        }
        Ok(self.status)
    }

    /// Kills whatever still runs, and says how the program ended.
    pub(crate) fn stop(&mut self) -> io::Result<ExitStatus> {
        self.kill_children();
        if let Some(status) = self.status {
            return Ok(status);
        }
        let _ = self.program.kill();
        Ok(*self.status.insert(self.program.wait()?))
    }
}

#[cfg(unix)]
impl Family {
    /// The program joins the process group of a keeper, a shell that kills the group when its
    /// stdin closes. That also happens when we die, so Ctrl-C leaves no endless loop behind.
    pub(crate) fn start(mut command: Command) -> io::Result<Self> {
        use std::os::unix::process::CommandExt;
        enlarge_the_stack_of_children();
        let mut keeper = Command::new("/bin/sh")
            .args(["-c", "read -r line; kill -s KILL 0"])
            .stdin(Stdio::piped())
            .stdout(Stdio::null())
            .stderr(Stdio::null())
            .process_group(0)
            .spawn()?;
        match command.process_group(keeper.id().cast_signed()).spawn() {
            Ok(program) => Ok(Family {
                program,
                gauge: Gauge::default(),
                status: None,
                keeper,
            }),
            Err(error) => keeper.wait().and(Err(error)),
        }
    }

    fn kill_children(&mut self) {
        // Waiting closes the keeper's stdin.
        let _ = self.keeper.wait();
    }
}

#[cfg(not(unix))]
impl Family {
    pub(crate) fn start(mut command: Command) -> io::Result<Self> {
        Ok(Family {
            program: command.spawn()?,
            gauge: Gauge::default(),
            status: None,
        })
    }

    fn kill_children(&mut self) {
        if let Ok(None) = self.try_wait() {
            let _ = Command::new("taskkill")
                .args(["/T", "/F", "/PID", &self.program.id().to_string()])
                .stdout(Stdio::null())
                .stderr(Stdio::null())
                .status();
        }
    }
}

impl Drop for Family {
    fn drop(&mut self) {
        let _ = self.stop();
    }
}

/// Gives the programs that this process starts from now on a stack of 1 GiB, or as much as the
/// system allows, since judges let the stack fill the memory limit. On Windows it does nothing:
/// there the size is fixed when a program is linked. O(1).
pub fn enlarge_the_stack_of_children() {
    #[cfg(unix)]
    {
        use rustix::process::{Resource, getrlimit, setrlimit};
        const STACK_BYTES: u64 = 1 << 30;
        let mut limit = getrlimit(Resource::Stack);
        limit.current = Some(limit.maximum.unwrap_or(u64::MAX).min(STACK_BYTES));
        let _ = setrlimit(Resource::Stack, limit);
    }
}
