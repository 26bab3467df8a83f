//! The twin of `linux.rs` for systems where a running program is not measured.

use std::io;
use std::process::{Child, ExitStatus};

pub(crate) const MEASURES_MEMORY: bool = false;

#[derive(Default)]
pub(crate) struct Gauge {}

impl Gauge {
    pub(crate) fn try_wait(&mut self, program: &mut Child) -> io::Result<Option<ExitStatus>> {
        program.try_wait()
    }

    pub(crate) fn peak_bytes(&self) -> Option<u64> {
        None
    }
}

pub(crate) fn is_busy(_program: &Child) -> bool {
    false
}

pub(crate) fn spare_bytes() -> Option<u64> {
    None
}
