//! The memory of a program on Windows: its working set, so only pages that it touches count.

use std::io;
use std::os::windows::io::AsRawHandle;
use std::process::{Child, ExitStatus};
use windows_sys::Win32::System::ProcessStatus::{K32GetProcessMemoryInfo, PROCESS_MEMORY_COUNTERS};

/// How `program` ended and its peak in bytes, which outlasts it.
pub(super) fn ending(program: &mut Child) -> io::Result<Option<(ExitStatus, u64)>> {
    Ok(program.try_wait()?.map(|status| (status, reading(program))))
}

pub(super) fn reading(program: &Child) -> u64 {
    let mut counters = PROCESS_MEMORY_COUNTERS::default();
    let size = size_of_val(&counters) as u32;
    // SAFETY: the handle is open, and `counters` has `size` bytes. A failure leaves them zero.
    unsafe { K32GetProcessMemoryInfo(program.as_raw_handle(), &mut counters, size) };
    counters.PeakWorkingSetSize as u64
}
