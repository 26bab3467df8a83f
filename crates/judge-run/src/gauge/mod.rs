//! Measuring a running program, as far as each system allows it.

#[cfg(unix)]
mod reap;
#[cfg_attr(target_os = "linux", path = "linux.rs")]
#[cfg_attr(all(unix, not(target_os = "linux")), path = "macos.rs")]
#[cfg_attr(windows, path = "windows.rs")]
mod system;

use std::io;
use std::process::{Child, ExitStatus};
use std::time::{Duration, Instant};
#[cfg(target_os = "linux")]
pub(crate) use system::{is_busy, spare_bytes};

/// A program touches a few megabytes at most in this time, and most test runs end within it.
const BETWEEN_READINGS: Duration = Duration::from_millis(2);

/// The highest resident memory of a program.
#[derive(Default)]
pub(crate) struct Gauge {
    pub(crate) peak_bytes: u64,
    last_reading: Option<Instant>,
}

impl Gauge {
    /// Like [`Child::try_wait`], and may take a reading. After a status, `program` must not be used.
    pub(crate) fn try_wait(&mut self, program: &mut Child) -> io::Result<Option<ExitStatus>> {
        if self.last_reading.get_or_insert_with(Instant::now).elapsed() >= BETWEEN_READINGS {
            self.peak_bytes = self.peak_bytes.max(system::reading(program));
            self.last_reading = Some(Instant::now());
        }
        Ok(system::ending(program)?.map(|(status, peak_bytes)| {
            self.peak_bytes = self.peak_bytes.max(peak_bytes);
            status
        }))
    }
}

#[cfg(not(target_os = "linux"))]
pub(crate) fn is_busy(_program: &Child) -> bool {
    false
}

#[cfg(not(target_os = "linux"))]
pub(crate) fn spare_bytes() -> Option<u64> {
    None
}
