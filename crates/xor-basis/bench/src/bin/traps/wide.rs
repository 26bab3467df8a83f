//! Traps for the wide structures.

use crate::Row;

pub const ROWS: &[Row] = &[];
