//! Adding many edges at once. On a large graph nearly every step is a cache miss or a branch that
//! cannot be predicted. The same step on a batch of edges lets the misses overlap, and needs no
//! branch.

use super::Forest;
use crate::{AnyWord, CycleSpace};

const BATCH: usize = 64;

impl<W: AnyWord> CycleSpace<W> {
    #[inline]
    pub(in crate::cycle_space) fn add_in_batches(
        &mut self,
        mut edges: impl Iterator<Item = (usize, usize, W)>,
    ) {
        loop {
            let (mut batch, mut count) = ([(0, 0, W::ZERO); BATCH], 0);
            for (slot, edge) in batch.iter_mut().zip(&mut edges) {
                self.forest.prefetch(edge.0);
                self.forest.prefetch(edge.1);
                *slot = edge;
                count += 1;
            }
            self.add_batch(&mut batch[..count]);
            if count < BATCH {
                return;
            }
        }
    }

    fn add_batch(&mut self, mut edges: &mut [(usize, usize, W)]) {
        // Shorter paths could not be undone.
        if self.marks.is_empty() && !edges.is_empty() {
            self.forest.climb(edges);
            edges = self.add_loops(edges);
            self.forest.climb(edges);
        }
        for &mut (u, v, weight) in edges {
            self.add_edge(u, v, weight);
        }
    }

    /// Adds the edges that have become loops at the first one's root, and returns the others.
    /// Once a graph is connected, that is nearly all of them.
    fn add_loops<'a>(&mut self, edges: &'a mut [(usize, usize, W)]) -> &'a mut [(usize, usize, W)] {
        let (root, _) = self.find(edges[0].0);
        if root.basis == 0 {
            return edges;
        }
        let (mut cycles, mut loops, mut others) = ([W::ZERO; BATCH], 0, 0);
        for index in 0..edges.len() {
            // Each edge is written to both lists, and counted in one.
            let (u, v, weight) = edges[index];
            cycles[loops] = weight;
            edges[others] = (u, v, weight);
            let is_loop = (u == root.vertex) & (v == root.vertex);
            loops += is_loop as usize;
            others += !is_loop as usize;
        }
        self.bases[root.basis].extend(cycles[..loops].iter().copied());
        self.edge_count += loops;
        &mut edges[..others]
    }
}

impl<W: AnyWord> Forest<W> {
    #[inline(always)]
    fn prefetch(&self, vertex: usize) {
        match self {
            Forest::Narrow(nodes) => nodes.prefetch(vertex),
            Forest::Wide(nodes) => nodes.prefetch(vertex),
        }
    }

    fn climb(&mut self, edges: &mut [(usize, usize, W)]) {
        match self {
            Forest::Narrow(nodes) => nodes.climb(edges),
            Forest::Wide(nodes) => nodes.climb(edges),
        }
    }
}
