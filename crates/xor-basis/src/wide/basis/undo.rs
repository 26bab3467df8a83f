//! Undoing insertions. Each row is taken out of those it was added to, and forgotten.

use super::{Stamp, WideBasis};

/// A moment in the life of a [`WideBasis`] or a [`LinearSystem`](crate::LinearSystem), to
/// [roll back](WideBasis::rollback) to.
#[derive(Clone, Copy, Debug)]
pub struct WideCheckpoint {
    rank: usize,
    inserted: usize,
    stamp: Stamp,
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
        let (rank, inserted) = (checkpoint.rank, checkpoint.inserted);
        // How many vectors had come when the rank last had that value.
        let next_step = self.steps.get(rank);
        let most_inserted = next_step.map_or(self.inserted, |next| next.index);
        let has_its_rows = rank <= self.rank() && checkpoint.stamp == self.stamp_at(rank);
        assert!(
            has_its_rows && inserted <= most_inserted,
            "the checkpoint is foreign, or has been rolled back over"
        );
        for step in self.steps.drain(rank..).rev() {
            self.rows.pop(step.pivot, step.cleared);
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
