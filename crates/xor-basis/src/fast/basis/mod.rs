//! The fast paths of a `Basis`: vector lanes for its first values, and tables for a long stream.

mod lanes;
mod stream;
mod tables;

pub(crate) use lanes::{append_rows, intersect, minimize_many, BATCH};
pub(crate) use stream::insert_all;
pub(crate) use tables::Shortcut;
