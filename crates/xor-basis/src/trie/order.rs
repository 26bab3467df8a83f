//! Questions about the stored values in the order of their XOR with a target. At each fork, all
//! values on the target's side come before all values on the other.

use super::{Node, XorTrie, BUCKET};
use crate::AnyWord;

impl<W: AnyWord> XorTrie<W> {
    /// Whether `value` is stored. O(W).
    pub fn contains(&self, value: W) -> bool {
        self.count(value) > 0
    }

    /// The number of copies of `value`. O(W).
    pub fn count(&self, value: W) -> usize {
        match self.leaf_towards(value) {
            Node::Bucket(values) => values.iter().filter(|&&held| held == value).count(),
            &Node::Run { value: held, len } if held == value => len,
            _ => 0,
        }
    }

    /// The least `start ^ v` over the stored values `v`, or `None` if there is none. O(W).
    #[inline]
    pub fn minimize(&self, start: W) -> Option<W> {
        match self.leaf_towards(start) {
            Node::Bucket(values) => values.iter().map(|&value| start ^ value).min(),
            &Node::Run { value, .. } => Some(start ^ value),
            Node::Fork { .. } => unreachable!("a fork is no leaf"),
        }
    }

    /// The greatest `start ^ v` over the stored values `v`, or `None` if there is none. O(W).
    #[inline]
    pub fn maximize(&self, start: W) -> Option<W> {
        // Flipping every bit reverses the order.
        Some(!self.minimize(!start)?)
    }

    /// The stored value `v` with the least `v ^ target`, or `None` if there is none. O(W).
    #[inline]
    pub fn nearest(&self, target: W) -> Option<W> {
        Some(self.minimize(target)? ^ target)
    }

    /// The stored value `v` with the greatest `v ^ target`, or `None` if there is none. O(W).
    #[inline]
    pub fn farthest(&self, target: W) -> Option<W> {
        self.nearest(!target)
    }

    /// The `k`-th smallest `v ^ target` over the stored values `v`, counting from 0 and counting
    /// each copy, or `None` if `k >= len()`. O(W).
    ///
    /// ```
    /// let trie: xor_basis::XorTrie<u32> = [1, 4, 4, 6].into_iter().collect();
    /// // The XORs with 7 are 1, 3, 3 and 6.
    /// assert_eq!((trie.nth_xor(7, 2), trie.nth_xor(7, 4)), (Some(3), None));
    /// assert_eq!(trie.count_xors_below(7, 6), 3);
    /// ```
    pub fn nth_xor(&self, target: W, mut k: usize) -> Option<W> {
        if k >= self.len() {
            return None;
        }
        let mut node = 0;
        loop {
            match &self.nodes[node] {
                &Node::Fork {
                    place, children, ..
                } => {
                    let side = target.has_bit(place as usize) as usize;
                    node = children + side;
                    if k >= self.nodes[node].len() {
                        k -= self.nodes[node].len();
                        node = children + 1 - side;
                    }
                }
                &Node::Run { value, .. } => return Some(value ^ target),
                Node::Bucket(values) => {
                    let mut xors = [W::ZERO; BUCKET];
                    for (xor, &value) in xors.iter_mut().zip(values) {
                        *xor = value ^ target;
                    }
                    return Some(*xors[..values.len()].select_nth_unstable(k).1);
                }
            }
        }
    }

    /// How many stored values `v` have `v ^ target < bound`, counting each copy. O(W).
    pub fn count_xors_below(&self, target: W, bound: W) -> usize {
        let is_below = |value: W| value ^ target < bound;
        // The walk heads for the value whose XOR is the bound itself.
        let (goal, mut node, mut passed) = (target ^ bound, 0, 0);
        loop {
            match &self.nodes[node] {
                &Node::Fork {
                    sample,
                    place,
                    children,
                    ..
                } if (goal ^ sample) >> place as usize <= W::ONE => {
                    let side = goal.has_bit(place as usize) as usize;
                    if bound.has_bit(place as usize) {
                        passed += self.nodes[children + 1 - side].len();
                    }
                    node = children + side;
                }
                // All of these values fall on one side of the bound.
                &(Node::Fork { sample, len, .. } | Node::Run { value: sample, len }) => {
                    return passed + if is_below(sample) { len } else { 0 };
                }
                Node::Bucket(values) => {
                    return passed + values.iter().filter(|&&value| is_below(value)).count();
                }
            }
        }
    }

    /// Follows `target`'s bits through the forks.
    #[inline]
    fn leaf_towards(&self, target: W) -> &Node<W> {
        let mut node = &self.nodes[0];
        while let &Node::Fork {
            place, children, ..
        } = node
        {
            node = &self.nodes[children + target.has_bit(place as usize) as usize];
        }
        node
    }
}
