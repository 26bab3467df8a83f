//! The memory of a program on Windows: its working set, so only pages that it touches count.

use std::io;
use std::os::windows::io::AsRawHandle;
use std::process::{Child, ExitStatus};
use windows_sys::Win32::System::ProcessStatus::{K32GetProcessMemoryInfo, PROCESS_MEMORY_COUNTERS};

#[derive(Default)]
pub(crate) struct Gauge {
    pub(crate) peak_bytes: u64,
}

impl Gauge {
    /// Like [`Child::try_wait`], and takes a reading. The peak outlasts the program.
    pub(crate) fn try_wait(&mut self, program: &mut Child) -> io::Result<Option<ExitStatus>> {
        let status = program.try_wait()?;
        let mut counters = PROCESS_MEMORY_COUNTERS::default();
        let size = size_of_val(&counters) as u32;
        // SAFETY: the handle is open, and `counters` has `size` bytes. A failure leaves them zero.
        unsafe { K32GetProcessMemoryInfo(program.as_raw_handle(), &mut counters, size) };
        self.peak_bytes = self.peak_bytes.max(counters.PeakWorkingSetSize as u64);
        Ok(status)
    }
}
