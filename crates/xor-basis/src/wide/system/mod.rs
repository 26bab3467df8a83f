//! Linear equations over GF(2), added one at a time.

pub(super) mod bits;
pub(super) mod equations;
pub(super) mod words;
