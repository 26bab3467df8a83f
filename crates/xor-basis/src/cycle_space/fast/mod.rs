//! The forest of `plain`, packed: 8 bytes a vertex while the weights fit in 32 bits.

mod batch;
mod nodes;
mod sweep;

use super::Root;
use crate::AnyWord;
use nodes::{Node, Nodes};
pub(super) use sweep::sweep_while_connected;

#[derive(Clone, Debug)]
pub(super) enum Forest<W> {
    Narrow(Nodes<u32>),
    Wide(Nodes<W>),
}

impl<W: AnyWord> Forest<W> {
    pub(super) fn new() -> Self {
        Forest::Narrow(Nodes::new())
    }

    /// The root above `vertex`, and the XOR of a walk to it.
    #[inline(always)]
    pub(super) fn find(&self, vertex: usize) -> (Root, W) {
        match self {
            Forest::Narrow(nodes) => nodes.find(vertex),
            Forest::Wide(nodes) => nodes.find(vertex),
        }
    }

    #[inline(always)]
    pub(super) fn link(&mut self, child: usize, parent: usize, step: W) {
        match self {
            Forest::Narrow(nodes) if step.as_u128() > u32::MAX as u128 => {
                *self = Forest::Wide(nodes.cast());
            }
            _ => {}
        }
        let up = (child ^ parent) as u32;
        self.set(child, Node { up, payload: step });
    }

    #[inline(always)]
    pub(super) fn set_root(&mut self, root: Root) {
        self.set(root.vertex, Node::root(root));
    }

    #[inline(always)]
    fn set(&mut self, vertex: usize, node: Node<W>) {
        match self {
            Forest::Narrow(nodes) => nodes.set(vertex, node.cast()),
            Forest::Wide(nodes) => nodes.set(vertex, node),
        }
    }
}
