//! A union–find forest whose links carry XORs, as two maps.

use super::Root;
use crate::AnyWord;
use std::collections::HashMap;

#[derive(Clone, Debug)]
pub(super) struct Forest<W> {
    /// The parent of each vertex that has one, and the XOR of a walk to it.
    links: HashMap<usize, (usize, W)>,
    roots: HashMap<usize, Root>,
}

impl<W: AnyWord> Forest<W> {
    pub(super) fn new() -> Self {
        Forest {
            links: HashMap::new(),
            roots: HashMap::new(),
        }
    }

    /// The root above `vertex`, and the XOR of a walk to it.
    pub(super) fn find(&self, mut vertex: usize) -> (Root, W) {
        let mut walk = W::ZERO;
        while let Some(&(parent, step)) = self.links.get(&vertex) {
            vertex = parent;
            walk ^= step;
        }
        let lone = Root {
            vertex,
            height: 0,
            basis: 0,
        };
        (*self.roots.get(&vertex).unwrap_or(&lone), walk)
    }

    pub(super) fn link(&mut self, child: usize, parent: usize, step: W) {
        self.links.insert(child, (parent, step));
    }

    pub(super) fn set_root(&mut self, root: Root) {
        self.links.remove(&root.vertex);
        self.roots.insert(root.vertex, root);
    }
}
