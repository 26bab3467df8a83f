//! A family on Linux and macOS is a process group.

use crate::keeper::Keeper;
use rustix::process::{Resource, getrlimit, setrlimit};
use std::io;
use std::os::unix::process::CommandExt;
use std::process::{Child, Command};
use std::sync::Mutex;

/// Its keeper kills it, even when we die, so Ctrl-C leaves no endless loop behind.
pub(super) struct Group(Keeper);

impl Group {
    pub(super) fn new() -> io::Result<Self> {
        Keeper::start("read -r line; kill -s KILL 0").map(Group)
    }

    pub(super) fn spawn(&self, mut command: Command, stack_megabytes: u64) -> io::Result<Child> {
        // A child inherits our own limit, which all of our threads share.
        static TURN: Mutex<()> = Mutex::new(());
        let _turn = TURN.lock();
        limit_the_stack(stack_megabytes);
        let Keeper(leader) = &self.0;
        command.process_group(leader.id().cast_signed()).spawn()
    }

    pub(super) fn kill(&mut self) {
        self.0.release();
    }
}

pub(super) fn limit_the_stack(megabytes: u64) {
    let mut limit = getrlimit(Resource::Stack);
    let bytes = megabytes.saturating_mul(1 << 20);
    limit.current = Some(limit.maximum.unwrap_or(u64::MAX).min(bytes));
    let _ = setrlimit(Resource::Stack, limit);
}
