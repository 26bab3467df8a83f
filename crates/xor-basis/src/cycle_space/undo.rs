//! Undoing edges. An edge changes only the two roots it reaches, and their bases.

use super::{CycleSpace, Node};
use crate::AnyWord;

/// A moment in the life of a [`CycleSpace`], to [roll back](CycleSpace::rollback) to.
#[derive(Clone, Copy, Debug)]
pub struct CycleCheckpoint {
    log_len: usize,
    basis_count: usize,
}

impl<W: AnyWord> CycleSpace<W> {
    /// Marks the present state. Checkpoints nest, and need not be used. O(1).
    ///
    /// From the first checkpoint on, each edge takes O(1) memory until it is rolled back.
    pub fn checkpoint(&mut self) -> CycleCheckpoint {
        CycleCheckpoint {
            log_len: self.log.get_or_insert_with(Vec::new).len(),
            basis_count: self.bases.len(),
        }
    }

    /// Removes every edge added since this graph gave out `checkpoint`. That checkpoint stays
    /// valid, and those taken after it do not. It costs no more than adding the edges did.
    ///
    /// # Panics
    /// If `checkpoint` lies ahead of the present state.
    ///
    /// ```
    /// let mut graph = xor_basis::CycleSpace::<u32>::new(2);
    /// graph.add_edge(0, 1, 6);
    /// let before = graph.checkpoint();
    /// graph.add_edge(0, 1, 1);
    /// assert_eq!(graph.min_walk(0, 1), Some(1));
    /// graph.rollback(before);
    /// assert_eq!(graph.min_walk(0, 1), Some(6));
    /// ```
    pub fn rollback(&mut self, checkpoint: CycleCheckpoint) {
        let log = self.log.get_or_insert_with(Vec::new);
        let is_past = checkpoint.log_len <= log.len();
        assert!(is_past, "the checkpoint has been rolled back over");
        for (root, tag, basis) in log.drain(checkpoint.log_len..).rev() {
            let (up, step) = (0, W::ZERO);
            self.nodes[root] = Node { up, tag, step };
            self.bases[tag as usize / 64].rollback(basis);
        }
        self.bases.truncate(checkpoint.basis_count);
    }
}
