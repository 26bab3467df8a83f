//! Waiting for a program in the one way that also tells its peak of memory.

use std::io;
use std::os::unix::process::ExitStatusExt;
use std::process::{Child, ExitStatus};

/// How `program` ended and its peak in bytes, if it has ended.
pub(super) fn reap(program: &Child) -> io::Result<Option<(ExitStatus, u64)>> {
    let (id, mut status) = (program.id().cast_signed(), 0);
    // SAFETY: `rusage` holds only integers, so zero is a valid value.
    let mut usage: libc::rusage = unsafe { std::mem::zeroed() };
    // SAFETY: both pointers are to live variables of the types that `wait4` writes.
    match unsafe { libc::wait4(id, &mut status, libc::WNOHANG, &mut usage) } {
        -1 => Err(io::Error::last_os_error()),
        0 => Ok(None),
        _ => {
            let unit = if cfg!(target_os = "macos") { 1 } else { 1024 };
            let peak = usage.ru_maxrss as u64 * unit;
            Ok(Some((ExitStatus::from_raw(status), peak)))
        }
    }
}

#[cfg(test)]
mod tests {
    use super::reap;
    use std::process::Command;

    #[test]
    fn reaping_gives_the_exit_code_and_a_peak() {
        #[expect(clippy::zombie_processes, reason = "`reap` waits for it")]
        let shell = Command::new("sh").args(["-c", "exit 7"]).spawn().unwrap();
        let (status, peak) = std::iter::repeat_with(|| reap(&shell).unwrap())
            .find_map(|ended| ended)
            .unwrap();
        assert_eq!(status.code(), Some(7));
        assert!(peak > 100_000, "{peak}");
    }
}
