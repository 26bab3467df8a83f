//! The basis of any range of a sequence. Keyed by position, the basis of a prefix holds the basis
//! of every range that ends where the prefix does.

#[cfg(not(feature = "small"))]
mod lanes;
mod offline;
mod online;
#[cfg(not(feature = "small"))]
mod stretches;

pub use offline::{answer_ranges, range_maxima, ranges_contain};
pub use online::RangeBasis;
