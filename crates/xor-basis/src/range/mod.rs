//! The basis of any range of a sequence. Keyed by position, the basis of a prefix holds the basis
//! of every range that ends where the prefix does.

mod offline;
mod online;

pub use offline::{answer_ranges, range_maxima, ranges_contain};
pub use online::RangeBasis;
