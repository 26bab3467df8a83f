//! A program and whatever it starts, which are stopped together.

#[cfg_attr(unix, path = "unix.rs")]
#[cfg_attr(windows, path = "windows.rs")]
mod system;

use crate::gauge::Gauge;
use std::io;
use std::process::{Child, Command, ExitStatus};
use system::Group;

/// Most judges let the stack fill the memory limit.
const LARGE_STACK_MEGABYTES: u64 = 1024;

/// Dropping this kills the program and its children.
pub(crate) struct Family {
    pub(crate) program: Child,
    pub(crate) gauge: Gauge,
    /// Once this is set, the program's id may belong to another process.
    status: Option<ExitStatus>,
    group: Group,
}

impl Family {
    pub(crate) fn start(command: Command, stack_megabytes: Option<u64>) -> io::Result<Self> {
        let group = Group::new()?;
        Ok(Family {
            program: group.spawn(command, stack_megabytes.unwrap_or(LARGE_STACK_MEGABYTES))?,
            gauge: Gauge::default(),
            status: None,
            group,
        })
    }

    /// How the program ended, if it has.
    pub(crate) fn try_wait(&mut self) -> io::Result<Option<ExitStatus>> {
        if self.status.is_none() {
            self.status = self.gauge.try_wait(&mut self.program)?;
        }
        Ok(self.status)
    }

    /// Kills whatever still runs, and says how the program ended.
    pub(crate) fn stop(&mut self) -> io::Result<ExitStatus> {
        self.group.kill();
        if let Some(status) = self.status {
            return Ok(status);
        }
        let _ = self.program.kill();
        Ok(*self.status.insert(self.program.wait()?))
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
    system::limit_the_stack(LARGE_STACK_MEGABYTES);
}

/// The rustc flag that gives a program a stack of `megabytes`, on macOS and Windows, which fix the
/// size when it is linked. The default is 512 MiB, the most that macOS allows. O(1).
pub fn stack_link_flag(megabytes: Option<u64>) -> Option<String> {
    let flag = match () {
        _ if cfg!(target_os = "macos") => "-Wl,-stack_size,",
        _ if cfg!(target_env = "msvc") => "/STACK:",
        _ if cfg!(windows) => "-Wl,--stack,",
        _ => return None,
    };
    let bytes = megabytes.unwrap_or(u64::MAX).min(512) << 20;
    Some(format!("-Clink-arg={flag}{bytes:#x}"))
}
