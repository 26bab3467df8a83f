//! A binary trie, for questions about one stored value. A basis answers for subsets.

mod order;

use crate::AnyWord;
use std::iter::FromIterator;

/// Scanning so many values is about as quick as walking the levels that would part them. It also
/// bounds the forks: a chain of them, which parts one value at a time, ends in a full bucket.
const BUCKET: usize = 64;

#[derive(Clone, Debug)]
enum Node<W> {
    /// At most [`BUCKET`] values, in any order. Only the root can be empty.
    Bucket(Vec<W>),
    /// One value, which needs no allocation, or more copies of one than a bucket holds.
    Run { value: W, len: usize },
    /// The values below agree with `sample` above bit `place`. Those without that bit lie under
    /// node `children`, and those with it under the next node.
    Fork {
        sample: W,
        place: u8,
        children: usize,
        len: usize,
    },
}

impl<W: Copy> Node<W> {
    fn leaf(values: Vec<W>) -> Self {
        match values[..] {
            [value] => Node::Run { value, len: 1 },
            _ => Node::Bucket(values),
        }
    }

    fn len(&self) -> usize {
        match self {
            Node::Bucket(values) => values.len(),
            Node::Run { len, .. } | Node::Fork { len, .. } => *len,
        }
    }
}

/// A multiset that ranks its values by their XOR with a given one.
///
/// Only the places where many values part get a node, so memory is O(n) at any width: about 14
/// bytes for each random `u64`, and under 50 for the worst. For the best pair among fixed values,
/// [`max_pair_xor`](crate::max_pair_xor) and [`min_pair_xor`](crate::min_pair_xor) are quicker.
///
/// ```
/// let mut trie: xor_basis::XorTrie<u32> = [1, 4, 6].into_iter().collect();
/// assert_eq!((trie.nearest(7), trie.farthest(7)), (Some(6), Some(1)));
/// assert!(trie.remove(6));
/// assert_eq!(trie.nearest(7), Some(4));
/// ```
#[derive(Clone, Debug)]
pub struct XorTrie<W> {
    /// The root comes first.
    nodes: Vec<Node<W>>,
    /// Pairs of nodes that removals have freed.
    free: Vec<usize>,
}

impl<W: AnyWord> XorTrie<W> {
    /// The empty multiset. O(1).
    pub fn new() -> Self {
        XorTrie {
            nodes: vec![Node::Bucket(Vec::new())],
            free: Vec::new(),
        }
    }

    /// The number of values, with each copy counted. O(1).
    pub fn len(&self) -> usize {
        self.nodes[0].len()
    }

    /// Whether there are no values. O(1).
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// Removes all values. O(n).
    pub fn clear(&mut self) {
        *self = Self::new();
    }

    /// Adds one copy of `value`. O(W), amortised.
    pub fn insert(&mut self, value: W) {
        let mut node = 0;
        loop {
            match &mut self.nodes[node] {
                Node::Fork {
                    sample,
                    place,
                    children,
                    len,
                } if (value ^ *sample) >> *place as usize <= W::ONE => {
                    *len += 1;
                    node = *children + value.has_bit(*place as usize) as usize;
                }
                Node::Bucket(values) if values.len() < BUCKET => return values.push(value),
                Node::Bucket(_) => self.burst(node),
                Node::Run { value: held, len } if *held == value => return *len += 1,
                &mut Node::Run { value: held, len } if len < BUCKET => {
                    self.nodes[node] = Node::Bucket(vec![held; len]);
                }
                &mut (Node::Run { value: sample, .. } | Node::Fork { sample, .. }) => {
                    let (old, new) = (self.take(node), Node::Run { value, len: 1 });
                    return self.fork(node, (value ^ sample).top_bit(), value, new, old);
                }
            }
        }
    }

    /// Removes one copy of `value`, and returns whether there was one. O(W).
    pub fn remove(&mut self, value: W) -> bool {
        if !self.contains(value) {
            return false;
        }
        let (mut parent, mut sibling, mut node) = (0, 0, 0);
        while let Node::Fork {
            place,
            children,
            len,
            ..
        } = &mut self.nodes[node]
        {
            let side = value.has_bit(*place as usize) as usize;
            *len -= 1;
            parent = node;
            sibling = *children + 1 - side;
            node = *children + side;
        }
        match &mut self.nodes[node] {
            Node::Bucket(values) => {
                let index = values.iter().position(|&held| held == value);
                values.swap_remove(index.expect("the value is stored"));
                if values.len() < values.capacity() / 4 {
                    values.shrink_to_fit();
                }
            }
            Node::Run { len, .. } | Node::Fork { len, .. } => *len -= 1,
        }
        if self.nodes[node].len() == 0 {
            self.take(node);
            if node > 0 {
                self.nodes[parent] = self.take(sibling);
                self.free.push(node.min(sibling));
            }
        }
        true
    }

    /// Makes room in a full bucket, by parting its values at the highest bit where they differ.
    fn burst(&mut self, node: usize) {
        if let Node::Bucket(values) = self.take(node) {
            let (value, len) = (values[0], values.len());
            let differing = values.iter().fold(W::ZERO, |bits, &v| bits | (v ^ value));
            if differing == W::ZERO {
                self.nodes[node] = Node::Run { value, len };
                return;
            }
            let place = differing.top_bit();
            let (near, far) = values.iter().partition(|&&v| !(v ^ value).has_bit(place));
            self.fork(node, place, value, Node::leaf(near), Node::leaf(far));
        }
    }

    /// Makes `node` a fork at `place`, with `near` on the side of `sample` and `far` on the other.
    fn fork(&mut self, node: usize, place: usize, sample: W, near: Node<W>, far: Node<W>) {
        let children = self.free.pop().unwrap_or(self.nodes.len());
        if children == self.nodes.len() {
            self.nodes.resize(children + 2, Node::Bucket(Vec::new()));
        }
        self.nodes[node] = Node::Fork {
            sample,
            place: place as u8,
            children,
            len: near.len() + far.len(),
        };
        let side = sample.has_bit(place) as usize;
        self.nodes[children + side] = near;
        self.nodes[children + 1 - side] = far;
    }

    /// Moves `node` out, and leaves an empty bucket.
    fn take(&mut self, node: usize) -> Node<W> {
        std::mem::replace(&mut self.nodes[node], Node::Bucket(Vec::new()))
    }
}

impl<W: AnyWord> Default for XorTrie<W> {
    fn default() -> Self {
        Self::new()
    }
}

/// Inserts every value. O(W) per value.
impl<W: AnyWord> Extend<W> for XorTrie<W> {
    fn extend<I: IntoIterator<Item = W>>(&mut self, values: I) {
        for value in values {
            self.insert(value);
        }
    }
}

/// The multiset of the values. O(W) per value.
impl<W: AnyWord> FromIterator<W> for XorTrie<W> {
    fn from_iter<I: IntoIterator<Item = W>>(values: I) -> Self {
        let mut trie = Self::new();
        trie.extend(values);
        trie
    }
}
