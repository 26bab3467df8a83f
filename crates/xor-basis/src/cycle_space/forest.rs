//! A union–find forest whose links carry XORs, in memory that follows the vertices in use.

use super::Edge;
use crate::word::{cast, AnyWord};
use std::collections::HashMap;

/// The array grows once one in so many of the vertices that it would gain is in use.
const SPARSEST: usize = 32;
/// A height is at most 32.
const HEIGHT_BITS: usize = 6;
/// The number of a basis shares 32 bits with a height.
pub(super) const MOST_BASES: usize = 1 << (32 - HEIGHT_BITS);

/// The top of a tree, which stands for its component.
#[derive(Clone, Copy, Debug)]
pub(super) struct Root {
    pub(super) vertex: usize,
    pub(super) height: usize,
    /// The number of the basis of its cycles, or 0 if it has none.
    pub(super) basis: usize,
}

/// One vertex. All zero for a lone root.
#[derive(Clone, Copy, Debug)]
struct Node<W> {
    /// The vertex XOR its parent, so 0 for a root.
    up: u32,
    /// The XOR of a walk to the parent. For a root: its basis, and in the low bits its height.
    payload: W,
}

#[derive(Clone, Debug)]
pub(super) struct Forest<W> {
    /// The first vertices, by number.
    near: Vec<Node<W>>,
    /// The later ones that are in use, while they are too few to pay for a longer array.
    far: HashMap<u32, Node<W>>,
    /// One past the largest vertex in use.
    end: usize,
}

impl<W: AnyWord> Forest<W> {
    const LONE: Node<W> = Node {
        up: 0,
        payload: W::ZERO,
    };

    pub(super) fn new() -> Self {
        Forest {
            near: Vec::new(),
            far: HashMap::new(),
            end: 0,
        }
    }

    /// The root above `vertex`, and the XOR of a walk to it.
    #[inline(always)]
    pub(super) fn find(&self, mut vertex: usize) -> (Root, W) {
        let (mut node, mut walk) = (self.get(vertex), W::ZERO);
        while node.up != 0 {
            vertex ^= node.up as usize;
            walk ^= node.payload;
            node = self.get(vertex);
        }
        let payload = cast::<W, usize>(node.payload);
        let root = Root {
            vertex,
            height: payload % (1 << HEIGHT_BITS),
            basis: payload >> HEIGHT_BITS,
        };
        (root, walk)
    }

    /// Moves the ends of `edges` one step up, and returns whether many moved. An edge takes on the
    /// XORs of its steps, so it gives the same walks as before.
    pub(super) fn lift(&self, edges: &mut [Edge<W>]) -> bool {
        let mut moved = 0;
        for (u, v, weight) in edges.iter_mut() {
            for end in [u, v] {
                if let Some(node) = self.near.get(*end) {
                    // All ones, or zero for a root. A comparison would become a branch.
                    let mask = -(node.up as i64) >> 32;
                    *end ^= node.up as usize;
                    *weight ^= node.payload & W::truncate(mask as u128);
                    moved -= mask;
                }
            }
        }
        moved as usize > edges.len() / 8
    }

    /// Hangs the root `child` under `parent`, by a walk whose XOR is `step`.
    #[inline(always)]
    pub(super) fn link(&mut self, child: usize, parent: usize, step: W) {
        let up = (child ^ parent) as u32;
        self.set(child, Node { up, payload: step });
    }

    /// Makes `root.vertex` a root, with that height and basis.
    #[inline(always)]
    pub(super) fn set_root(&mut self, root: Root) {
        let payload = cast(root.basis << HEIGHT_BITS | root.height);
        self.set(root.vertex, Node { up: 0, payload });
    }

    #[inline(always)]
    fn get(&self, vertex: usize) -> Node<W> {
        match self.near.get(vertex) {
            Some(&node) => node,
            None => self.get_far(vertex),
        }
    }

    #[cold]
    fn get_far(&self, vertex: usize) -> Node<W> {
        *self.far.get(&(vertex as u32)).unwrap_or(&Self::LONE)
    }

    #[inline(always)]
    fn set(&mut self, vertex: usize, node: Node<W>) {
        match self.near.get_mut(vertex) {
            Some(slot) => *slot = node,
            None => self.set_far(vertex, node),
        }
    }

    /// Moves the map into the array, once that would be dense enough.
    #[cold]
    fn set_far(&mut self, vertex: usize, node: Node<W>) {
        self.end = self.end.max(vertex + 1);
        if (self.end - self.near.len()) / SPARSEST > self.far.len() {
            self.far.insert(vertex as u32, node);
            return;
        }
        self.near.resize(self.end, Self::LONE);
        if !self.far.is_empty() {
            for (vertex, node) in std::mem::take(&mut self.far) {
                self.near[vertex as usize] = node;
            }
        }
        self.near[vertex] = node;
    }
}
