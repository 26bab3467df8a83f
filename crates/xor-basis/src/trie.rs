//! A binary trie, for questions about one stored value. A basis answers for subsets.

use crate::AnyWord;
use std::iter::FromIterator;

#[derive(Clone, Copy, Debug)]
enum Node<W> {
    Leaf {
        value: W,
        copies: usize,
    },
    /// The values below first differ at bit `place`. Those without it lie under node `children`,
    /// and those with it under the next node.
    Fork {
        place: u8,
        children: usize,
    },
}

/// A multiset that finds the stored value whose XOR with a given one is least or greatest.
///
/// Only the places where values part get a node, so memory is O(n) at any width.
///
/// ```
/// let mut trie: xor_basis::XorTrie<u32> = [1, 4, 6].into_iter().collect();
/// assert_eq!((trie.nearest(7), trie.farthest(7)), (Some(6), Some(1)));
/// assert!(trie.remove(6));
/// assert_eq!(trie.nearest(7), Some(4));
/// ```
#[derive(Clone, Debug)]
pub struct XorTrie<W> {
    /// The root comes first. Empty when the multiset is.
    nodes: Vec<Node<W>>,
    /// Pairs of nodes that removals have freed.
    free: Vec<usize>,
}

impl<W: AnyWord> XorTrie<W> {
    /// The empty multiset. O(1).
    pub fn new() -> Self {
        XorTrie {
            nodes: Vec::new(),
            free: Vec::new(),
        }
    }

    /// Adds one copy of `value`. O(W), amortised.
    pub fn insert(&mut self, value: W) {
        let leaf = Node::Leaf { value, copies: 1 };
        let parting = match self.nearest(value) {
            None => return self.nodes.push(leaf),
            Some(nearest) if nearest == value => None,
            Some(nearest) => Some((nearest ^ value).top_bit()),
        };
        let (_, node) = self.descend(value, parting.unwrap_or(0));
        if let Some(place) = parting {
            let children = self.free.pop().unwrap_or_else(|| {
                self.nodes.extend([leaf; 2]);
                self.nodes.len() - 2
            });
            let side = value.has_bit(place) as usize;
            self.nodes[children + side] = leaf;
            self.nodes[children + 1 - side] = self.nodes[node];
            let place = place as u8;
            self.nodes[node] = Node::Fork { place, children };
        } else if let Node::Leaf { copies, .. } = &mut self.nodes[node] {
            *copies += 1;
        }
    }

    /// Removes one copy of `value`, and returns whether there was one. O(W).
    pub fn remove(&mut self, value: W) -> bool {
        if self.nearest(value) != Some(value) {
            return false;
        }
        let (parent, node) = self.descend(value, 0);
        match (self.nodes[parent], &mut self.nodes[node]) {
            (_, Node::Leaf { copies, .. }) if *copies > 1 => *copies -= 1,
            (Node::Fork { children, .. }, _) => {
                self.nodes[parent] = self.nodes[2 * children + 1 - node];
                self.free.push(children);
            }
            _ => *self = Self::new(),
        }
        true
    }

    /// The stored value `v` with the least `v ^ target`, or `None` if there is none. O(W).
    #[inline]
    pub fn nearest(&self, target: W) -> Option<W> {
        match self.nodes.get(self.descend(target, 0).1) {
            Some(&Node::Leaf { value, .. }) => Some(value),
            _ => None,
        }
    }

    /// The stored value `v` with the greatest `v ^ target`, or `None` if there is none. O(W).
    #[inline]
    pub fn farthest(&self, target: W) -> Option<W> {
        self.nearest(!target)
    }

    /// Follows `target`'s bits through the forks at `lowest` and above. Returns the last fork
    /// passed (the root if none was), and the node reached.
    #[inline]
    fn descend(&self, target: W, lowest: usize) -> (usize, usize) {
        let (mut parent, mut node) = (0, 0);
        while let Some(&Node::Fork { place, children }) = self.nodes.get(node) {
            if (place as usize) < lowest {
                break;
            }
            parent = node;
            node = children + target.has_bit(place as usize) as usize;
        }
        (parent, node)
    }
}

impl<W: AnyWord> Default for XorTrie<W> {
    fn default() -> Self {
        Self::new()
    }
}

/// The multiset of the values. O(W) per value.
impl<W: AnyWord> FromIterator<W> for XorTrie<W> {
    fn from_iter<I: IntoIterator<Item = W>>(values: I) -> Self {
        let mut trie = Self::new();
        for value in values {
            trie.insert(value);
        }
        trie
    }
}
