//! Undoing edges. An edge changes only the two roots it reaches, and their bases.

use super::CycleSpace;
use crate::AnyWord;
use std::sync::atomic::{AtomicUsize, Ordering};

/// A moment in the life of a [`CycleSpace`], to [roll back](CycleSpace::rollback) to.
#[derive(Clone, Copy, Debug)]
pub struct CycleCheckpoint {
    /// No other moment of any graph has this number.
    serial: usize,
    /// How many valid checkpoints came before it.
    depth: usize,
    basis_count: usize,
    log_len: usize,
}

impl<W: AnyWord> CycleSpace<W> {
    /// Marks the present state. Checkpoints nest, and need not be used. O(1), amortised.
    ///
    /// From the first checkpoint on, each edge takes O(1) memory until it is rolled back.
    pub fn checkpoint(&mut self) -> CycleCheckpoint {
        static NEXT_SERIAL: AtomicUsize = AtomicUsize::new(0);
        if !matches!(self.marks.last(), Some(&(_, edges)) if edges == self.edge_count) {
            let serial = NEXT_SERIAL.fetch_add(1, Ordering::Relaxed);
            self.marks.push((serial, self.edge_count));
        }
        let depth = self.marks.len() - 1;
        CycleCheckpoint {
            serial: self.marks[depth].0,
            depth,
            basis_count: self.bases.len(),
            log_len: self.log.len(),
        }
    }

    /// Removes every edge added since this graph gave out `checkpoint`. That checkpoint stays
    /// valid, and those taken after it do not. It costs no more than adding the edges did.
    ///
    /// # Panics
    /// If `checkpoint` was rolled back over or cleared, or comes from another graph. A clone
    /// shares the checkpoints that were valid when it was made.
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
    #[track_caller]
    pub fn rollback(&mut self, checkpoint: CycleCheckpoint) {
        let mark = self.marks.get(checkpoint.depth);
        assert!(
            matches!(mark, Some(&(serial, _)) if serial == checkpoint.serial),
            "the checkpoint has been rolled back over, or is another graph's"
        );
        for (root, counts) in self.log.drain(checkpoint.log_len..).rev() {
            self.forest.set_root(root);
            self.bases[root.basis].rewind(counts);
        }
        self.marks.truncate(checkpoint.depth + 1);
        self.bases.truncate(checkpoint.basis_count);
        self.edge_count = self.marks[checkpoint.depth].1;
    }
}
