//! Step 1: a crate's files become one text.

pub mod flatten;
pub mod library;
