//! A program and whatever it starts, which are stopped together.

use std::io;
use std::process::{Child, Command, Stdio};

/// Dropping this kills the program and its children.
pub(crate) struct Family {
    pub(crate) program: Child,
    #[cfg(unix)]
    keeper: Child,
}

#[cfg(unix)]
impl Family {
    /// The program joins the process group of a keeper, a shell that kills the group when its
    /// stdin closes. That also happens when we die, so Ctrl-C leaves no endless loop behind.
    pub(crate) fn start(command: &mut Command) -> io::Result<Self> {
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
            Ok(program) => Ok(Family { program, keeper }),
            Err(error) => keeper.wait().and(Err(error)),
        }
    }

    fn kill_children(&mut self) {
        // Waiting closes the keeper's stdin.
        let _ = self.keeper.wait();
    }
}

/// Judges let the stack fill the memory limit. Where the system allows less, we take what it has.
#[cfg(unix)]
fn enlarge_the_stack_of_children() {
    use rustix::process::{Resource, getrlimit, setrlimit};
    const STACK_BYTES: u64 = 1 << 30;
    let mut limit = getrlimit(Resource::Stack);
    limit.current = Some(limit.maximum.unwrap_or(u64::MAX).min(STACK_BYTES));
    let _ = setrlimit(Resource::Stack, limit);
}

#[cfg(not(unix))]
impl Family {
    pub(crate) fn start(command: &mut Command) -> io::Result<Self> {
        command.spawn().map(|program| Family { program })
    }

    fn kill_children(&mut self) {
        if let Ok(None) = self.program.try_wait() {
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
        self.kill_children();
        let _ = self.program.kill();
        let _ = self.program.wait();
    }
}
