//! Undoing insertions. An insertion changes no earlier row, so undoing is forgetting rows.

use super::Basis;
use crate::AnyWord;

/// A moment in the life of a [`Basis`], to [roll back](Basis::rollback) to.
#[derive(Clone, Copy, Debug)]
pub struct Checkpoint {
    rank: usize,
    nullity: u64,
}

impl<W: AnyWord> Basis<W> {
    /// Marks the present state. Checkpoints nest, and need not be used. O(1).
    #[inline]
    pub fn checkpoint(&self) -> Checkpoint {
        Checkpoint {
            rank: self.rank,
            nullity: self.nullity,
        }
    }

    /// Undoes every insertion and merge since this basis gave out `checkpoint`. That checkpoint
    /// stays valid, and those taken after it do not. O(1) per row undone.
    ///
    /// # Panics
    /// If `checkpoint` lies ahead of the present state.
    ///
    /// ```
    /// let mut basis: xor_basis::Basis<u32> = [3].into_iter().collect();
    /// let before = basis.checkpoint();
    /// basis.insert(5);
    /// assert!(basis.contains(6));
    /// basis.rollback(before);
    /// assert!(!basis.contains(6));
    /// ```
    #[inline]
    pub fn rollback(&mut self, checkpoint: Checkpoint) {
        let is_past = checkpoint.rank <= self.rank && checkpoint.nullity <= self.nullity;
        assert!(is_past, "the checkpoint has been rolled back over");
        self.nullity = checkpoint.nullity;
        while self.rank > checkpoint.rank {
            self.rank -= 1;
            self.pivot_mask ^= W::ONE << self.rows.as_ref()[self.rank].top_bit();
            self.tables = None;
            self.misses = 0;
        }
    }
}
