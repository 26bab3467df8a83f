//! The basis of any range of a sequence. Keyed by position, the basis of a prefix holds the basis
//! of every range that ends where the prefix does.

#[cfg(not(feature = "small"))]
mod fast;
mod offline;
mod online;
#[cfg(feature = "small")]
mod plain;

pub use offline::{answer_ranges, range_maxima, ranges_contain};
pub use online::RangeBasis;
