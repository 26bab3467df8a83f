//! The memory of a program on macOS. The other BSDs tell it only when the program ends.

pub(super) use super::reap::reap as ending;
use std::process::Child;

#[cfg(target_os = "macos")]
pub(super) fn reading(program: &Child) -> u64 {
    // SAFETY: it holds only integers, so zero is a valid value, and stays if the call fails.
    let mut usage: libc::rusage_info_v2 = unsafe { std::mem::zeroed() };
    let (id, buffer) = (program.id().cast_signed(), (&raw mut usage).cast());
    // SAFETY: the buffer has the type that goes with `RUSAGE_INFO_V2`.
    unsafe { libc::proc_pid_rusage(id, libc::RUSAGE_INFO_V2, buffer) };
    // Unlike the resident size, this counts the pages that macOS has compressed.
    usage.ri_phys_footprint
}

#[cfg(not(target_os = "macos"))]
pub(super) fn reading(_program: &Child) -> u64 {
    0
}
