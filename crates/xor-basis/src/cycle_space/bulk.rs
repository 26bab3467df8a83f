//! Adding many edges at once. On a large graph nearly every step is a cache miss, and the same
//! step on a batch of edges lets the misses overlap.

use super::CycleSpace;
use crate::AnyWord;

/// Adds the edges `(u, v, weight)`, with the costs and panics of [`CycleSpace::add_edge`], but
/// more quickly on a large graph.
impl<W: AnyWord> Extend<(usize, usize, W)> for CycleSpace<W> {
    fn extend<I: IntoIterator<Item = (usize, usize, W)>>(&mut self, edges: I) {
        let mut edges = edges.into_iter().fuse();
        let mut batch = Vec::new();
        loop {
            batch.extend(edges.by_ref().take(32));
            if batch.is_empty() {
                return;
            }
            // Shorter paths could not be undone.
            for halve in [false, false, self.log.is_none()] {
                self.climb(&mut batch, halve);
            }
            for (u, v, weight) in batch.drain(..) {
                self.add_edge(u, v, weight);
            }
        }
    }
}

impl<W: AnyWord> CycleSpace<W> {
    /// Moves both ends of each edge to their parents, which changes no walk. With `halve`, each
    /// end is first linked to its grandparent. No branch here depends on the shape of the forest.
    fn climb(&mut self, edges: &mut [(usize, usize, W)], halve: bool) {
        #[cfg(target_arch = "x86_64")]
        for end in edges.iter().flat_map(|edge| [edge.0, edge.1]) {
            let node = self.nodes.as_ptr().wrapping_add(end).cast();
            // SAFETY: a prefetch is a hint, and harmless at any address.
            unsafe { std::arch::x86_64::_mm_prefetch::<3>(node) };
        }
        for (u, v, weight) in edges {
            for end in [u, v] {
                if let Some(mut node) = self.nodes.get(*end).copied() {
                    if halve {
                        let parent = self.nodes[*end ^ node.up as usize];
                        node.up ^= parent.up;
                        node.step ^= parent.step;
                        self.nodes[*end] = node;
                    }
                    *end ^= node.up as usize;
                    *weight ^= node.step;
                }
            }
        }
    }
}
