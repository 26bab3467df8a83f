//! The basis of any range of an array whose values change.

use crate::bounds::half_open;
use crate::{AnyWord, Basis};
use std::iter::FromIterator;
use std::ops::RangeBounds;

/// An array in which a value can be replaced, and which gives the basis of any range.
///
/// A leaf covers W values, as many as a basis has room for, so memory is O(n).
///
/// Number a tree's vertices in the order that a depth-first search enters them, and every
/// subtree is a range:
///
/// ```
/// let children = [vec![1, 2], vec![3], vec![], vec![]];
/// let values: [u32; 4] = [1, 2, 4, 8];
///
/// let (mut tour, mut subtrees) = (Vec::new(), vec![0..0; 4]);
/// let mut stack = vec![(0, true)];
/// while let Some((vertex, entering)) = stack.pop() {
///     if entering {
///         subtrees[vertex].start = tour.len();
///         tour.push(values[vertex]);
///         stack.push((vertex, false));
///         stack.extend(children[vertex].iter().map(|&child| (child, true)));
///     } else {
///         subtrees[vertex].end = tour.len();
///     }
/// }
///
/// let mut tree: xor_basis::SegmentTree<u32> = tour.into_iter().collect();
/// assert_eq!(tree.basis(subtrees[1].clone()).maximize(0), 2 ^ 8);
/// tree.set(subtrees[3].start, 16);
/// assert_eq!(tree.basis(subtrees[1].clone()).maximize(0), 2 ^ 16);
/// ```
#[derive(Clone, Debug)]
pub struct SegmentTree<W: AnyWord> {
    values: Vec<W>,
    /// Node `i` spans the nodes `2i` and `2i + 1`. The second half are the leaves.
    nodes: Vec<Basis<W>>,
}

impl<W: AnyWord> SegmentTree<W> {
    /// The values as they are now. O(1).
    pub fn values(&self) -> &[W] {
        &self.values
    }

    /// Replaces the value at `index`. O(W² log n), and it stops at the first node whose span
    /// stays the same.
    ///
    /// # Panics
    /// If `index` is past the end.
    pub fn set(&mut self, index: usize, value: W) {
        let old = std::mem::replace(&mut self.values[index], value);
        let mut node = self.nodes.len() / 2 + index / W::WIDTH;
        if old == W::ZERO {
            // Nothing is lost, so nothing needs rebuilding.
            while node > 0 && !self.nodes[node].contains(value) {
                self.nodes[node].insert(value);
                node /= 2;
            }
            return;
        }
        while node > 0 {
            let rebuilt = self.rebuilt(node);
            // Only the old value can have left the span, and only the new one can have joined.
            if rebuilt.contains(old) && self.nodes[node].contains(value) {
                return;
            }
            self.nodes[node] = rebuilt;
            node /= 2;
        }
    }

    /// The basis of the values in `range`. O(W² log n), or O(W) for the whole array.
    ///
    /// # Panics
    /// If `range` is reversed or reaches past the end.
    pub fn basis(&self, range: impl RangeBounds<usize>) -> Basis<W> {
        let range = half_open(&range, self.values.len());
        if range.len() == self.values.len() {
            return self.nodes[1].clone().of_count(range.len());
        }
        // Whole leaves cover `start..end`, and the values beside them go in one by one.
        let start = ((range.start + W::WIDTH - 1) / W::WIDTH * W::WIDTH).min(range.end);
        let end = (range.end / W::WIDTH * W::WIDTH).max(start);
        let mut parts = vec![
            &self.values[range.start..start],
            &self.values[end..range.end],
        ];
        let leaves = self.nodes.len() / 2;
        let (mut left, mut right) = (leaves + start / W::WIDTH, leaves + end / W::WIDTH);
        while left < right {
            if left % 2 == 1 {
                parts.push(self.nodes[left].stored_rows());
            }
            if right % 2 == 1 {
                parts.push(self.nodes[right - 1].stored_rows());
            }
            left = (left + 1) / 2;
            right /= 2;
        }
        let mut basis = Basis::new();
        // The widest parts go first, and no range has more rank than the whole array.
        for part in parts.iter().rev() {
            if basis.rank() < self.nodes[1].rank() {
                basis.extend(part.iter().copied());
            }
        }
        basis.of_count(range.len())
    }

    fn rebuilt(&self, node: usize) -> Basis<W> {
        let (mut basis, added) = match node.checked_sub(self.nodes.len() / 2) {
            Some(leaf) => (Basis::new(), self.values.chunks(W::WIDTH).nth(leaf)),
            None => {
                let right = self.nodes[2 * node + 1].stored_rows();
                (self.nodes[2 * node].clone(), Some(right))
            }
        };
        basis.extend(added.unwrap_or(&[]).iter().copied());
        // A clone leaves behind any lookup tables, which would dwarf the node.
        basis.clone()
    }
}

/// The array of the values. O(W) per value.
impl<W: AnyWord> FromIterator<W> for SegmentTree<W> {
    fn from_iter<I: IntoIterator<Item = W>>(values: I) -> Self {
        let values: Vec<W> = values.into_iter().collect();
        let nodes = vec![Basis::new(); 2 * (values.len() / W::WIDTH + 1)];
        let mut tree = SegmentTree { values, nodes };
        for node in (1..tree.nodes.len()).rev() {
            tree.nodes[node] = tree.rebuilt(node);
        }
        tree
    }
}
