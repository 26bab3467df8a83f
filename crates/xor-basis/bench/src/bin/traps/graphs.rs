//! Traps for the structures on graphs, ranges and pairs.

use crate::Row;

pub const ROWS: &[Row] = &[];
