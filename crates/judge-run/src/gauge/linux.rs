//! What Linux tells about a running program: its resident memory, and whether it is at work.

use std::fs::{read_dir, read_link, read_to_string};
use std::io;
use std::os::unix::process::ExitStatusExt;
use std::path::{Path, PathBuf};
use std::process::{Child, ExitStatus};
use std::sync::LazyLock;
use std::time::{Duration, Instant};

pub(crate) const MEASURES_MEMORY: bool = true;
/// A program touches a few megabytes at most in this time, and most test runs end within it.
const BETWEEN_READINGS: Duration = Duration::from_millis(2);

/// The highest resident memory of a program, or of any one process that it started.
#[derive(Default)]
pub(crate) struct Gauge {
    peak_bytes: u64,
    last_reading: Option<Instant>,
}

impl Gauge {
    /// Like [`Child::try_wait`], and may take a reading. After a status, `program` must not be used.
    pub(crate) fn try_wait(&mut self, program: &mut Child) -> io::Result<Option<ExitStatus>> {
        if self.last_reading.get_or_insert_with(Instant::now).elapsed() >= BETWEEN_READINGS {
            self.read(program);
        }
        let Some((status, exact_peak)) = reap(program)? else {
            return Ok(None);
        };
        // The kernel's own count misses nothing, but it starts from the peak of the parent.
        let own_peak = bytes_in(Path::new("/proc/self/status"), "VmHWM:");
        if exact_peak > own_peak.unwrap_or(0) {
            self.peak_bytes = exact_peak;
        }
        Ok(Some(status))
    }

    fn read(&mut self, program: &Child) {
        static OURSELVES: LazyLock<Option<PathBuf>> =
            LazyLock::new(|| read_link("/proc/self/exe").ok());
        for thread in threads(program.id()) {
            // For a moment after its start, a child still shows our own memory.
            if read_link(thread.join("exe")).ok() != *OURSELVES {
                let peak = bytes_in(&thread.join("status"), "VmHWM:");
                self.peak_bytes = self.peak_bytes.max(peak.unwrap_or(0));
            }
        }
        self.last_reading = Some(Instant::now());
    }

    pub(crate) fn peak_bytes(&self) -> Option<u64> {
        Some(self.peak_bytes)
    }
}

/// How `program` ended and its peak in bytes, if it has ended.
fn reap(program: &Child) -> io::Result<Option<(ExitStatus, u64)>> {
    let (id, mut status) = (program.id().cast_signed(), 0);
    // SAFETY: `rusage` holds only integers, so zero is a valid value.
    let mut usage: libc::rusage = unsafe { std::mem::zeroed() };
    // SAFETY: both pointers are to live variables of the types that `wait4` writes.
    match unsafe { libc::wait4(id, &mut status, libc::WNOHANG, &mut usage) } {
        -1 => Err(io::Error::last_os_error()),
        0 => Ok(None),
        _ => {
            let peak = (usage.ru_maxrss as u64) << 10;
            Ok(Some((ExitStatus::from_raw(status), peak)))
        }
    }
}

/// Whether any thread of `program` or of its children runs, or would if it had a processor.
pub(crate) fn is_busy(program: &Child) -> bool {
    threads(program.id()).iter().any(|thread| {
        read_to_string(thread.join("status")).is_ok_and(|status| status.contains("\nState:\tR"))
    })
}

/// How much memory a program can take without endangering the machine, or the container.
pub(crate) fn spare_bytes() -> Option<u64> {
    let available = bytes_in(Path::new("/proc/meminfo"), "MemAvailable:")?;
    let container = read_to_string("/sys/fs/cgroup/memory.max").unwrap_or_default();
    Some(available.min(container.trim().parse().unwrap_or(u64::MAX)) / 4 * 3)
}

/// The folders in `/proc` of the threads of a process and of its descendants.
fn threads(process: u32) -> Vec<PathBuf> {
    let (mut threads, mut processes) = (Vec::new(), vec![process.to_string()]);
    while let Some(process) = processes.pop() {
        let entries = read_dir(format!("/proc/{process}/task")).into_iter();
        for thread in entries.flatten().flatten().map(|entry| entry.path()) {
            let children = read_to_string(thread.join("children")).unwrap_or_default();
            processes.extend(children.split_whitespace().map(String::from));
            threads.push(thread);
        }
    }
    threads
}

/// The amount on a line such as `VmHWM:   1024 kB`.
fn bytes_in(file: &Path, key: &str) -> Option<u64> {
    let text = read_to_string(file).ok()?;
    let amount = text.lines().find_map(|line| line.strip_prefix(key))?;
    Some(amount.split_whitespace().next()?.parse::<u64>().ok()? << 10)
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
