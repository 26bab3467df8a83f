//! A union–find forest whose links carry XORs.
//!
//! It links by height and never compresses paths, so queries need no `&mut` and a link can be
//! undone.

use crate::Word;

#[derive(Clone, Debug)]
struct Node<W> {
    /// The node itself for a root.
    parent: u32,
    /// A number that the owner keeps at each root; 0 at first.
    label: u32,
    /// The XOR of a walk to the parent; 0 for a root.
    to_parent: W,
}

#[derive(Clone, Debug)]
pub(super) struct Forest<W> {
    vertex_count: usize,
    /// Vertices past the end are lone roots.
    nodes: Vec<Node<W>>,
    heights: Vec<u8>,
}

impl<W: Word> Forest<W> {
    pub(super) fn new(vertex_count: usize) -> Self {
        assert!(vertex_count <= u32::MAX as usize, "too many vertices");
        Forest {
            vertex_count,
            nodes: Vec::new(),
            heights: Vec::new(),
        }
    }

    /// Gives nodes to the vertices up to `vertex`.
    #[inline]
    pub(super) fn make_room(&mut self, vertex: usize) {
        if vertex >= self.nodes.len() {
            assert!(vertex < self.vertex_count, "no vertex {}", vertex);
            self.nodes
                .extend((self.nodes.len()..vertex + 1).map(|new| Node {
                    parent: new as u32,
                    label: 0,
                    to_parent: W::ZERO,
                }));
            self.heights.resize(vertex + 1, 0);
        }
    }

    /// The parent of `vertex`, and the XOR of a walk to it.
    #[inline]
    pub(super) fn up(&self, vertex: usize) -> (usize, W) {
        if let Some(node) = self.nodes.get(vertex) {
            return (node.parent as usize, node.to_parent);
        }
        assert!(vertex < self.vertex_count, "no vertex {}", vertex);
        (vertex, W::ZERO)
    }

    /// The root above `vertex`, and the XOR of a walk to it.
    #[inline]
    pub(super) fn root(&self, mut vertex: usize) -> (usize, W) {
        let mut walk = W::ZERO;
        loop {
            let (parent, step) = self.up(vertex);
            if parent == vertex {
                return (vertex, walk);
            }
            walk ^= step;
            vertex = parent;
        }
    }

    /// Joins two roots by a walk of XOR `weight`. Returns the one still a root, then the other.
    #[inline]
    pub(super) fn link(&mut self, u: usize, v: usize, weight: W) -> (usize, usize) {
        let root = [u, v][(self.heights[u] < self.heights[v]) as usize];
        let child = u ^ v ^ root;
        self.heights[root] += (self.heights[u] == self.heights[v]) as u8;
        self.nodes[child].parent = root as u32;
        self.nodes[child].to_parent = weight;
        (root, child)
    }

    pub(super) fn height(&self, root: usize) -> u8 {
        self.heights[root]
    }

    /// Makes `vertex` a root again, with the height it had as one.
    pub(super) fn unlink(&mut self, vertex: usize, height: u8) {
        self.nodes[vertex].parent = vertex as u32;
        self.nodes[vertex].to_parent = W::ZERO;
        self.heights[vertex] = height;
    }

    #[inline]
    pub(super) fn label(&self, root: usize) -> usize {
        self.nodes.get(root).map_or(0, |node| node.label as usize)
    }

    pub(super) fn set_label(&mut self, root: usize, label: usize) {
        self.nodes[root].label = label as u32;
    }
}
