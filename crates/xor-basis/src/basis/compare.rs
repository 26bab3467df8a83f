//! Comparing bases by their spans.

use super::Basis;
use crate::AnyWord;
use std::hash::{Hash, Hasher};

impl<W: AnyWord> Basis<W> {
    /// Whether every value of `other`'s span lies in this span. O(rank · `other.rank()`).
    pub fn contains_span(&self, other: &Self) -> bool {
        other.stored_rows().iter().all(|&row| self.contains(row))
    }
}

/// Compares the spans, whatever was inserted to get them. O(rank²).
impl<W: AnyWord> PartialEq for Basis<W> {
    fn eq(&self, other: &Self) -> bool {
        self.pivots == other.pivots && self.contains_span(other)
    }
}

impl<W: AnyWord> Eq for Basis<W> {}

/// Hashes the span. O(W + rank²).
impl<W: AnyWord> Hash for Basis<W> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.rank.hash(state);
        self.rows().for_each(|row| row.hash(state));
    }
}
