//! Undoing insertions. Each row is taken out of those it was added to, and forgotten.

use super::{PivotRows, Step, WideBasis};
use std::sync::atomic::{AtomicUsize, Ordering};

/// Names a basis, one insertion of a row, or a checkpoint. `default` never gives the same one twice.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Stamp(usize);

impl Default for Stamp {
    fn default() -> Self {
        static NEXT: AtomicUsize = AtomicUsize::new(0);
        Stamp(NEXT.fetch_add(1, Ordering::Relaxed))
    }
}

/// A moment in the life of a [`WideBasis`] or a [`LinearSystem`](crate::LinearSystem), to
/// [roll back](WideBasis::rollback) to.
#[derive(Clone, Copy, Debug)]
pub struct WideCheckpoint {
    rank: usize,
    inserted: usize,
    stamp: Stamp,
}

impl Step {
    /// It must be the last step that `rows` have taken.
    pub(super) fn undo(&self, rows: &mut PivotRows) {
        rows.spread(self.pivot, self.cleared);
        rows.pop(self.pivot);
    }
}

impl WideBasis {
    /// Marks the present state. Checkpoints nest, and need not be used. O(1).
    pub fn checkpoint(&self) -> WideCheckpoint {
        WideCheckpoint {
            rank: self.rank(),
            inserted: self.inserted,
            stamp: self.stamp_at(self.rank()),
        }
    }

    /// Undoes every insertion and merge since this basis, or the one it is a clone of, gave out
    /// `checkpoint`. That checkpoint stays valid, and those taken after it do not. O(width) per row
    /// undone.
    ///
    /// # Panics
    /// If the state that `checkpoint` marks is not in this basis' past: it belongs to another
    /// basis, or has been rolled back over.
    ///
    /// ```
    /// use xor_basis::{BitVector, WideBasis};
    ///
    /// let (mut basis, value) = (WideBasis::new(2), BitVector::from_digits("11"));
    /// let before = basis.checkpoint();
    /// basis.insert(&value);
    /// basis.rollback(before);
    /// assert!(!basis.contains(&value));
    /// ```
    #[track_caller]
    pub fn rollback(&mut self, checkpoint: WideCheckpoint) {
        let WideCheckpoint {
            rank,
            inserted,
            stamp,
        } = checkpoint;
        // How many vectors had come when the rank last had that value.
        let most_inserted = self
            .steps
            .get(rank)
            .map_or(self.inserted, |next| next.index);
        let is_past =
            rank <= self.rank() && stamp == self.stamp_at(rank) && inserted <= most_inserted;
        assert!(
            is_past,
            "the checkpoint is foreign, or has been rolled back over"
        );
        for step in self.steps.drain(rank..).rev() {
            step.undo(&mut self.rows);
        }
        self.inserted = inserted;
    }

    /// Vouches for the first `rank` rows, since the last of them cannot outlive the others.
    fn stamp_at(&self, rank: usize) -> Stamp {
        self.steps[..rank]
            .last()
            .map_or(self.stamp, |last| last.stamp)
    }
}
