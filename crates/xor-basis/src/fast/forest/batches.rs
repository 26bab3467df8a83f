//! Gathering edges into batches.

use crate::forest::Edge;

const BATCH: usize = 512;
/// So few edges would not repay a batch.
pub(super) const FEW: usize = 16;

/// Passes edges on to `add` in order, many at a time. The last go when it is dropped, so none is
/// lost when their iterator unwinds.
pub(crate) struct Batches<W, F: FnMut(&mut [Edge<W>])> {
    waiting: Vec<Edge<W>>,
    passed_alone: usize,
    add: F,
}

impl<W, F: FnMut(&mut [Edge<W>])> Batches<W, F> {
    pub(crate) fn new(add: F) -> Self {
        Batches {
            waiting: Vec::new(),
            passed_alone: 0,
            add,
        }
    }

    #[inline(always)]
    pub(crate) fn push(&mut self, edge: Edge<W>) {
        if self.waiting.len() == self.waiting.capacity() {
            if self.passed_alone < FEW {
                self.passed_alone += 1;
                return (self.add)(&mut [edge]);
            }
            // Taken out, so that a panic in `add` does not pass them on twice.
            let mut batch = std::mem::replace(&mut self.waiting, Vec::with_capacity(BATCH));
            (self.add)(&mut batch);
        }
        self.waiting.push(edge);
    }
}

impl<W, F: FnMut(&mut [Edge<W>])> Drop for Batches<W, F> {
    fn drop(&mut self) {
        (self.add)(&mut self.waiting);
    }
}
