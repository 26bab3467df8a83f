//! What Linux tells about a running program: its resident memory, and whether it is at work.

use super::reap::reap;
use std::fs::{read_dir, read_link, read_to_string};
use std::io;
use std::path::{Path, PathBuf};
use std::process::{Child, ExitStatus};
use std::sync::LazyLock;

/// How `program` ended and its peak in bytes, which is 0 if only the readings can tell.
pub(super) fn ending(program: &mut Child) -> io::Result<Option<(ExitStatus, u64)>> {
    Ok(reap(program)?.map(|(status, peak)| {
        // The kernel's own count misses nothing, but it starts from the peak of the parent.
        let own_peak = bytes_in(Path::new("/proc/self/status"), "VmHWM:").unwrap_or(0);
        (status, if peak > own_peak { peak } else { 0 })
    }))
}

/// The peak so far of `program`, or of any one process that it started.
pub(super) fn reading(program: &Child) -> u64 {
    static OURSELVES: LazyLock<Option<PathBuf>> =
        LazyLock::new(|| read_link("/proc/self/exe").ok());
    let threads = threads(program.id()).into_iter();
    // For a moment after its start, a child still shows our own memory.
    let started = threads.filter(|thread| read_link(thread.join("exe")).ok() != *OURSELVES);
    let peaks = started.filter_map(|thread| bytes_in(&thread.join("status"), "VmHWM:"));
    peaks.max().unwrap_or(0)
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
