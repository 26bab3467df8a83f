//! Turning any kind of range into a checked, half-open one.

use std::ops::{Bound, Range, RangeBounds};

/// Panics unless `range` lies within `0..len`. It may be empty, but not reversed.
#[inline]
#[track_caller]
pub(crate) fn half_open(range: &impl RangeBounds<usize>, len: usize) -> Range<usize> {
    let start = match range.start_bound() {
        Bound::Included(&first) => first,
        Bound::Excluded(&before) => before.saturating_add(1),
        Bound::Unbounded => 0,
    };
    let end = match range.end_bound() {
        Bound::Included(&last) => last.saturating_add(1),
        Bound::Excluded(&end) => end,
        Bound::Unbounded => len,
    };
    let fits = start <= end && end <= len;
    assert!(fits, "{}..{} is no range within 0..{}", start, end, len);
    start..end
}
