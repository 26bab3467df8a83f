//! The memory of a program on macOS. The other BSDs tell it only when the program ends.

use super::reap::reap;
use std::io;
use std::process::{Child, ExitStatus};

#[derive(Default)]
pub(crate) struct Gauge {
    pub(crate) peak_bytes: u64,
}

impl Gauge {
    /// Like [`Child::try_wait`], and takes a reading. After a status, `program` must not be used.
    pub(crate) fn try_wait(&mut self, program: &mut Child) -> io::Result<Option<ExitStatus>> {
        #[cfg(target_os = "macos")]
        {
            // SAFETY: it holds only integers, so zero is a valid value, and stays if the call fails.
            let mut usage: libc::rusage_info_v2 = unsafe { std::mem::zeroed() };
            let (id, buffer) = (program.id().cast_signed(), (&raw mut usage).cast());
            // SAFETY: the buffer has the type that goes with `RUSAGE_INFO_V2`.
            unsafe { libc::proc_pid_rusage(id, libc::RUSAGE_INFO_V2, buffer) };
            // Unlike the resident size, this counts the pages that macOS has compressed.
            self.peak_bytes = self.peak_bytes.max(usage.ri_phys_footprint);
        }
        Ok(reap(program)?.map(|(status, exact_peak)| {
            self.peak_bytes = self.peak_bytes.max(exact_peak);
            status
        }))
    }
}
