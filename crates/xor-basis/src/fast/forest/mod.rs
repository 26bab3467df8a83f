//! A forest of 8 bytes a vertex while its weights fit in 32 bits, which takes edges in batches.

mod batches;
mod join;

use crate::forest::{self, Edge, Node, Root};
use crate::narrow::{cast, is_narrow, ByWidth};
use crate::word::AnyWord;
pub(crate) use batches::Batches;
use ByWidth::{Narrow, Wide};

/// [`forest::Forest`], in the narrowest words that will do.
#[derive(Clone, Debug)]
pub(crate) struct Forest<W>(ByWidth<forest::Forest<u32>, forest::Forest<W>>);

impl<W: AnyWord> Forest<W> {
    pub(crate) fn new() -> Self {
        Forest(Narrow(forest::Forest::new()))
    }

    #[inline(always)]
    pub(crate) fn find(&self, vertex: usize) -> (Root, W) {
        match &self.0 {
            Narrow(forest) => {
                let (root, walk) = forest.find(vertex);
                (root, cast(walk))
            }
            Wide(forest) => forest.find(vertex),
        }
    }

    #[inline(always)]
    pub(crate) fn link(&mut self, child: usize, parent: usize, step: W) {
        match &mut self.0 {
            Narrow(forest) if is_narrow(step) => forest.link(child, parent, cast(step)),
            Narrow(forest) => {
                let mut wide = widened(forest);
                wide.link(child, parent, step);
                self.0 = Wide(wide);
            }
            Wide(forest) => forest.link(child, parent, step),
        }
    }

    #[inline(always)]
    pub(crate) fn set_root(&mut self, root: Root) {
        match &mut self.0 {
            Narrow(forest) => forest.set_root(root),
            Wide(forest) => forest.set_root(root),
        }
    }
}

#[cold]
fn widened<W: AnyWord>(narrow: &forest::Forest<u32>) -> forest::Forest<W> {
    let widen = |node: &Node<u32>| Node {
        up: node.up,
        payload: cast(node.payload),
    };
    let far = narrow.far.iter().map(|(&at, node)| (at, widen(node)));
    let mut wide = forest::Forest::new();
    wide.near.extend(narrow.near.iter().map(widen));
    wide.far.extend(far);
    wide.end = narrow.end;
    wide
}

/// Adds those of `edges` that ask nothing of a basis, and returns the others, perhaps moved to
/// their roots. It shortens paths, so no link can be undone afterwards.
#[inline]
pub(crate) fn join_trees<'a, W: AnyWord>(
    forest: &mut Forest<W>,
    edges: &'a mut [Edge<W>],
) -> &'a mut [Edge<W>] {
    match &mut forest.0 {
        _ if edges.len() < batches::FEW => edges,
        Narrow(forest) => join::join_trees(&mut forest.near, edges),
        Wide(forest) => join::join_trees(&mut forest.near, edges),
    }
}
