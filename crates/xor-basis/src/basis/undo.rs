//! Undoing insertions. An insertion changes no earlier row, so undoing is forgetting rows.

use super::Basis;
use crate::scramble::scramble;
use crate::AnyWord;

/// A moment in the life of a [`Basis`], to [roll back](Basis::rollback) to.
#[derive(Clone, Copy, Debug)]
pub struct Checkpoint {
    counts: (usize, u64),
    fingerprint: u64,
}

impl<W: AnyWord> Basis<W> {
    /// Marks the present state. Checkpoints nest, and need not be used. O(rank).
    #[inline]
    pub fn checkpoint(&self) -> Checkpoint {
        Checkpoint {
            counts: self.counts(),
            fingerprint: fingerprint(self.stored_rows()),
        }
    }

    /// Undoes every insertion and merge since this basis gave out `checkpoint`. That checkpoint
    /// stays valid, and those taken after it do not. O(rank).
    ///
    /// # Panics
    /// If undoing cannot lead to the state that `checkpoint` marks, because it was rolled back
    /// over or cleared, or comes from another basis. A 64-bit hash of the rows tells.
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
    #[track_caller]
    pub fn rollback(&mut self, checkpoint: Checkpoint) {
        let (rank, nullity) = checkpoint.counts;
        let kept = self.stored_rows().get(..rank);
        assert!(
            nullity <= self.nullity && kept.map(fingerprint) == Some(checkpoint.fingerprint),
            "the checkpoint has been rolled back over, or is another basis's"
        );
        self.rewind(checkpoint.counts);
    }

    /// Goes back to earlier `counts`, on trust.
    #[inline]
    pub(crate) fn rewind(&mut self, (rank, nullity): (usize, u64)) {
        for row in &self.rows.as_ref()[rank..self.rank] {
            self.pivots ^= W::ONE << row.top_bit();
        }
        self.rank = rank;
        self.nullity = nullity;
    }
}

/// The sum of a hash of each row, so that the hashes do not wait for each other.
#[inline]
fn fingerprint<W: AnyWord>(rows: &[W]) -> u64 {
    let hash = |row: u128| scramble(row as u64 ^ scramble((row >> 64) as u64));
    let hashes = rows.iter().map(|row| hash(row.as_u128()));
    hashes.fold(0, u64::wrapping_add)
}
