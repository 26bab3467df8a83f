//! The vertices of a forest, in an array as far as the edges pay for one.

use crate::cycle_space::Root;
use crate::AnyWord;
use std::collections::HashMap;
use std::mem::{replace, size_of, take};

/// The array may always grow to so many bytes, and each link pays for so many more.
const FREE_BYTES: usize = 32 << 20;
const BYTES_PER_LINK: usize = 64;
/// A height is at most 32.
const HEIGHT_BITS: usize = 6;

/// One vertex. All zero for a lone root.
#[derive(Clone, Copy, Debug)]
pub(super) struct Node<W> {
    /// The vertex XOR its parent, so 0 for a root.
    pub(super) up: u32,
    /// The XOR of a walk to the parent. For a root: its basis, and in the low bits its height.
    pub(super) payload: W,
}

impl<W: AnyWord> Node<W> {
    const LONE: Self = Node {
        up: 0,
        payload: W::ZERO,
    };

    #[inline]
    pub(super) fn root(root: Root) -> Self {
        let payload = W::truncate((root.basis << HEIGHT_BITS | root.height) as u128);
        assert!(root.basis < 1 << (32 - HEIGHT_BITS), "too many components");
        Node { up: 0, payload }
    }

    /// The same node with another type of word, which must hold its payload.
    #[inline]
    pub(super) fn cast<V: AnyWord>(self) -> Node<V> {
        Node {
            up: self.up,
            payload: V::truncate(self.payload.as_u128()),
        }
    }

    /// The XOR of a walk to the parent, where a root is its own parent.
    #[inline]
    fn step(self) -> W {
        // A mask by arithmetic: the compiler would turn a comparison into a branch.
        self.payload & W::truncate((-(self.up as i128) >> u32::BITS) as u128)
    }
}

#[derive(Clone, Debug)]
pub(in crate::cycle_space) struct Nodes<W> {
    near: Vec<Node<W>>,
    /// The vertices past the end of `near`. Those in neither are lone roots.
    far: HashMap<usize, Node<W>>,
    links: usize,
}

impl<W: AnyWord> Nodes<W> {
    pub(super) fn new() -> Self {
        Nodes {
            near: Vec::new(),
            far: HashMap::new(),
            links: 0,
        }
    }

    pub(super) fn cast<V: AnyWord>(&self) -> Nodes<V> {
        Nodes {
            near: self.near.iter().map(|node| node.cast()).collect(),
            far: self
                .far
                .iter()
                .map(|(&at, node)| (at, node.cast()))
                .collect(),
            links: self.links,
        }
    }

    /// The root above `vertex`, and the XOR of a walk to it.
    #[inline(always)]
    pub(super) fn find<V: AnyWord>(&self, mut vertex: usize) -> (Root, V) {
        let (mut node, mut walk) = (self.get(vertex), W::ZERO);
        while node.up != 0 {
            vertex ^= node.up as usize;
            walk ^= node.payload;
            node = self.get(vertex);
        }
        let payload = node.payload.as_u128() as usize;
        let root = Root {
            vertex,
            height: payload % (1 << HEIGHT_BITS),
            basis: payload >> HEIGHT_BITS,
        };
        (root, V::truncate(walk.as_u128()))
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
        *self.far.get(&vertex).unwrap_or(&Node::LONE)
    }

    #[inline(always)]
    pub(super) fn set(&mut self, vertex: usize, node: Node<W>) {
        let slot = match self.near.get_mut(vertex) {
            Some(slot) => slot,
            None => self.make_room(vertex),
        };
        let old = replace(slot, node);
        self.links = self.links + (node.up != 0) as usize - (old.up != 0) as usize;
    }

    /// The place of a vertex past the end of the array, which grows if it may.
    #[cold]
    fn make_room(&mut self, vertex: usize) -> &mut Node<W> {
        // The spare nodes pay for the pass over `far`.
        let last = vertex.saturating_add(self.far.capacity());
        let budget = FREE_BYTES.saturating_add(BYTES_PER_LINK.saturating_mul(self.links));
        if last >= budget / size_of::<Node<W>>() {
            return self.far.entry(vertex).or_insert(Node::LONE);
        }
        self.near.resize(last + 1, Node::LONE);
        if !self.far.is_empty() {
            for (vertex, node) in take(&mut self.far) {
                match self.near.get_mut(vertex) {
                    Some(slot) => *slot = node,
                    None => drop(self.far.insert(vertex, node)),
                }
            }
        }
        &mut self.near[vertex]
    }

    /// Asks for a vertex to be brought into the cache.
    #[inline]
    pub(super) fn prefetch(&self, vertex: usize) {
        let _node = self.near.as_ptr().wrapping_add(vertex);
        #[cfg(target_arch = "x86_64")]
        // SAFETY: a prefetch is a hint, and harmless at any address.
        unsafe {
            use std::arch::x86_64::{_mm_prefetch, _MM_HINT_T0};
            _mm_prefetch::<_MM_HINT_T0>(_node.cast());
        }
    }

    /// Moves both ends of each edge to their grandparents, which changes no walk, and links them
    /// there too. No branch here depends on the shape of the forest.
    #[inline]
    pub(super) fn climb<V: AnyWord>(&mut self, edges: &mut [(usize, usize, V)]) {
        for end in edges.iter().flat_map(|edge| [edge.0, edge.1]) {
            if let Some(node) = self.near.get(end) {
                self.prefetch(end ^ node.up as usize);
            }
        }
        let near = &mut self.near[..];
        for (u, v, weight) in edges {
            for end in [u, v] {
                if let Some(mut node) = near.get(*end).copied() {
                    let parent = *near.get(*end ^ node.up as usize).unwrap_or(&Node::LONE);
                    node.up ^= parent.up;
                    node.payload ^= parent.step();
                    near[*end] = node;
                    *end ^= node.up as usize;
                    *weight ^= V::truncate(node.step().as_u128());
                }
            }
        }
    }
}
