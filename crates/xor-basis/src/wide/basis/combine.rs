//! Whole spans: combining, comparing and showing them.

use super::{BitVector, WideBasis};
use crate::wide::vector::assert_width;
use std::fmt::{Debug, Display, Formatter, Result};
use std::hash::{Hash, Hasher};

impl WideBasis {
    /// Adds `other`'s span, as if its vectors were inserted here in their order. So the counts
    /// add up, and in a witness its indices follow this basis' own. Costs *R* per row of `other`,
    /// for the sum of the ranks.
    ///
    /// # Panics
    /// If `other` has another width.
    #[track_caller]
    pub fn merge(&mut self, other: &Self) {
        self.rows.width = self.shared_width(other);
        let offset = self.inserted;
        for (index, value) in other.independent_vectors() {
            self.inserted = offset.saturating_add(index);
            self.insert(&value);
        }
        self.inserted = offset.saturating_add(other.inserted);
    }

    /// Whether every vector of `other`'s span lies in this span. Costs *R* per row of `other`.
    ///
    /// # Panics
    /// If `other` has another width.
    #[track_caller]
    pub fn contains_span(&self, other: &Self) -> bool {
        self.shared_width(other);
        other.stored_rows().all(|row| self.contains(&row))
    }

    /// The basis of the vectors that lie in both spans. Its nullity is 0. Costs *R* per row of
    /// `other`, for the sum of the ranks.
    ///
    /// # Panics
    /// If `other` has another width.
    #[track_caller]
    pub fn intersection(&self, other: &Self) -> Self {
        let mut shared = Self::of_width(self.shared_width(other));
        // A row's rest is what this span cannot cancel. Rows whose rests cancel each other
        // combine into a shared vector.
        let rows: Vec<BitVector> = other.stored_rows().collect();
        let mut rests = Self::default();
        for row in &rows {
            let rest = self.minimize(row);
            if let Some(earlier) = rests.witness(&rest) {
                shared.insert(&earlier.iter().fold(row.clone(), |sum, &at| sum ^ &rows[at]));
            }
            rests.insert(&rest);
        }
        shared
    }

    /// The basis of the vectors that share an even number of ones with every vector of the span.
    /// The two ranks add up to the width. Its nullity is 0. O(width³ / 64).
    pub fn orthogonal_complement(&self) -> Self {
        let mut complement = Self::of_width(self.rows.width);
        let free = (0..self.width()).filter(|&place| !self.rows.is_pivot(place));
        complement.extend(free.map(|place| self.rows.orthogonal_vector(place)));
        complement
    }

    /// The rows as stored: independent, in order of insertion, not fully reduced.
    fn stored_rows(&self) -> impl Iterator<Item = BitVector> + '_ {
        let pivots = self.steps.iter().map(|step| step.pivot);
        pivots.map(move |pivot| self.rows.row(pivot).into_vector())
    }

    /// The inserted vectors that raised the rank, with their indices.
    fn independent_vectors(&self) -> Vec<(usize, BitVector)> {
        let (mut rows, mut vectors) = (self.rows.clone(), Vec::new());
        for step in self.steps.iter().rev() {
            let mut vector = rows.row(step.pivot);
            rows.pop(step.pivot, step.cleared);
            for (panel, &chosen) in step.used.iter().enumerate() {
                rows.add_to(&mut vector, panel, chosen);
            }
            vectors.push((step.index, vector.into_vector()));
        }
        vectors.reverse();
        vectors
    }

    #[track_caller]
    fn shared_width(&self, other: &Self) -> Option<usize> {
        if let (Some(own), Some(others)) = (self.rows.width, other.rows.width) {
            assert_width(own, others);
        }
        self.rows.width.or(other.rows.width)
    }
}

/// Compares the spans, whatever was inserted to get them. Spans of different widths are equal
/// only at rank 0. Costs *R* per row.
impl PartialEq for WideBasis {
    fn eq(&self, other: &Self) -> bool {
        let is_alike = || self.width() == other.width() && self.contains_span(other);
        self.rank() == other.rank() && (self.rank() == 0 || is_alike())
    }
}

impl Eq for WideBasis {}

/// Hashes the span. Costs *R* per row.
impl Hash for WideBasis {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.rank().hash(state);
        self.rows().for_each(|row| row.hash(state));
    }
}

/// Writes the reduced rows, one to a line. Costs *R* + O(width) per row.
impl Display for WideBasis {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        let rows: Vec<String> = self.rows().map(|row| row.to_string()).collect();
        if rows.is_empty() {
            return f.write_str("(no rows)");
        }
        f.write_str(&rows.join("\n"))
    }
}

/// Lists the reduced rows. Costs *R* + O(width) per row.
impl Debug for WideBasis {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        f.write_str("WideBasis ")?;
        f.debug_list().entries(self.rows()).finish()
    }
}
