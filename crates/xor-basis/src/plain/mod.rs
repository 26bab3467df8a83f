//! The portable twins of the fast paths: the obvious loop, or no shortcut at all.

// The default build uses only those twins that a fast path falls back on.
#![allow(dead_code)]

pub(crate) mod basis;
pub(crate) mod cpu;
pub(crate) mod distinct;
pub(crate) mod forest;
pub(crate) mod pairs;
pub(crate) mod range;
