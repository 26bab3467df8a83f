//! The twins of the modules in `fast`, for a paste that people will read.

// The default build uses only those twins that a fast path falls back on.
#![allow(dead_code)]

pub(crate) mod advice;
pub(crate) mod digits;
pub(crate) mod tokens;
