//! A family on Linux and macOS is a process group.

use rustix::process::{Resource, getrlimit, setrlimit};
use std::io;
use std::os::unix::process::CommandExt;
use std::process::{Child, Command, Stdio};
use std::sync::Mutex;

/// Its keeper is a shell that kills the group when its stdin closes. That also happens when we
/// die, so Ctrl-C leaves no endless loop behind.
pub(super) struct Group {
    keeper: Child,
}

impl Group {
    pub(super) fn new() -> io::Result<Self> {
        let keeper = Command::new("/bin/sh")
            .args(["-c", "read -r line; kill -s KILL 0"])
            .stdin(Stdio::piped())
            .stdout(Stdio::null())
            .stderr(Stdio::null())
            .process_group(0)
            .spawn()?;
        Ok(Group { keeper })
    }

    pub(super) fn spawn(&self, mut command: Command, stack_megabytes: u64) -> io::Result<Child> {
        // A child inherits our own limit, which all of our threads share.
        static TURN: Mutex<()> = Mutex::new(());
        let _turn = TURN.lock();
        limit_the_stack(stack_megabytes);
        (command.process_group(self.keeper.id().cast_signed())).spawn()
    }

    pub(super) fn kill(&mut self) {
        // Waiting closes the keeper's stdin.
        let _ = self.keeper.wait();
    }
}

impl Drop for Group {
    fn drop(&mut self) {
        self.kill();
    }
}

pub(super) fn limit_the_stack(megabytes: u64) {
    let mut limit = getrlimit(Resource::Stack);
    let bytes = megabytes.saturating_mul(1 << 20);
    limit.current = Some(limit.maximum.unwrap_or(u64::MAX).min(bytes));
    let _ = setrlimit(Resource::Stack, limit);
}
