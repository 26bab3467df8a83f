//! Measuring a running program, as far as each system allows it.

#[cfg(unix)]
mod reap;
#[cfg_attr(target_os = "linux", path = "linux.rs")]
#[cfg_attr(all(unix, not(target_os = "linux")), path = "macos.rs")]
#[cfg_attr(windows, path = "windows.rs")]
mod system;

pub(crate) use system::*;

#[cfg(not(target_os = "linux"))]
pub(crate) fn is_busy(_program: &std::process::Child) -> bool {
    false
}

#[cfg(not(target_os = "linux"))]
pub(crate) fn spare_bytes() -> Option<u64> {
    None
}
