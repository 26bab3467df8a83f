//! The fast paths of a `Basis`: vector lanes for its first values, and tables for a long stream.

mod lanes;
mod tables;

pub(crate) use lanes::{append_rows, intersect, minimize_many, take_batch, BATCH};
pub(crate) use tables::Shortcut;
