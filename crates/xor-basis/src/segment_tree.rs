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
    /// The empty array. O(W).
    pub fn new() -> Self {
        std::iter::empty().collect()
    }

    /// The number of values. O(1).
    pub fn len(&self) -> usize {
        self.values.len()
    }

    /// Whether there are no values. O(1).
    pub fn is_empty(&self) -> bool {
        self.values.is_empty()
    }

    /// Removes all values. O(n).
    pub fn clear(&mut self) {
        *self = Self::new();
    }

    /// Appends `value` to the array. O(W log n), amortised.
    pub fn push(&mut self, value: W) {
        let (index, leaves) = (self.len(), self.leaves());
        self.values.push(W::ZERO);
        if index == leaves * W::WIDTH {
            self.build(2 * leaves);
        }
        self.set(index, value);
    }

    /// The values as they are now. O(1).
    pub fn values(&self) -> &[W] {
        &self.values
    }

    /// Replaces the value at `index`. O(W² log n), and it stops at the first node whose span
    /// stays the same.
    ///
    /// # Panics
    /// If `index` is past the end.
    #[track_caller]
    pub fn set(&mut self, index: usize, value: W) {
        let len = self.len();
        assert!(index < len, "{} is no index below {}", index, len);
        let old = std::mem::replace(&mut self.values[index], value);
        let mut node = self.leaves() + index / W::WIDTH;
        if old == W::ZERO {
            // Nothing is lost, so nothing needs rebuilding.
            while node > 0 && !self.nodes[node].contains(value) {
                self.nodes[node].insert(value);
                node /= 2;
            }
            return;
        }
        // Only the old value can have left a span, and only the new one can have joined.
        while node > 0 && old != value {
            let had_value = self.nodes[node].contains(value);
            let old_rank = self.nodes[node].rank();
            self.rebuild(node, old_rank + !had_value as usize);
            if had_value && self.nodes[node].rank() == old_rank {
                return;
            }
            // A sibling that spans the change hides it from the nodes above.
            if node > 1 && self.nodes[node ^ 1].contains(old ^ value) {
                return;
            }
            node /= 2;
        }
    }

    /// The basis of the values in `range`. O(W² log n), or O(W) for the whole array.
    ///
    /// # Panics
    /// If `range` is reversed or reaches past the end. So do the four queries below.
    #[track_caller]
    pub fn basis(&self, range: impl RangeBounds<usize>) -> Basis<W> {
        let range = half_open(&range, self.len());
        if range.len() == self.len() {
            return self.whole().clone().of_count(range.len());
        }
        // Whole leaves cover `start..end`, and the values beside them go in one by one.
        let start = ((range.start + W::WIDTH - 1) / W::WIDTH * W::WIDTH).min(range.end);
        let end = (range.end / W::WIDTH * W::WIDTH).max(start);
        let mut basis = Basis::new();
        if start < end {
            let leaves = self.leaves();
            self.add_nodes(
                &mut basis,
                leaves + start / W::WIDTH,
                leaves + end / W::WIDTH,
            );
            self.add(&mut basis, &self.values[range.start..start]);
            self.add(&mut basis, &self.values[end..range.end]);
        } else {
            self.add(&mut basis, &self.values[range.clone()]);
        }
        basis.set_count(range.len());
        basis
    }

    /// The rank of the values in `range`. O(W² log n).
    #[track_caller]
    pub fn rank(&self, range: impl RangeBounds<usize>) -> usize {
        self.basis(range).rank()
    }

    /// Whether some subset of the values in `range`, perhaps the empty one, XORs to `value`.
    /// O(W² log n).
    #[track_caller]
    pub fn contains(&self, range: impl RangeBounds<usize>, value: W) -> bool {
        self.basis(range).contains(value)
    }

    /// The least `start ^ v` over the span of the values in `range`. O(W² log n).
    #[track_caller]
    pub fn minimize(&self, range: impl RangeBounds<usize>, start: W) -> W {
        self.basis(range).minimize(start)
    }

    /// The greatest `start ^ v` over the span of the values in `range`. O(W² log n).
    #[track_caller]
    pub fn maximize(&self, range: impl RangeBounds<usize>, start: W) -> W {
        self.basis(range).maximize(start)
    }

    /// The span of all values. Its nullity means nothing.
    pub(crate) fn whole(&self) -> &Basis<W> {
        &self.nodes[1]
    }

    fn leaves(&self) -> usize {
        self.nodes.len() / 2
    }

    /// Adds the spans of the nodes `left..right`. The widest go first, since they may leave
    /// nothing to add. It recurses once for each level.
    fn add_nodes(&self, basis: &mut Basis<W>, left: usize, right: usize) {
        if left >= right {
            return;
        }
        self.add_nodes(basis, (left + 1) / 2, right / 2);
        if basis.rank() == self.whole().rank() {
            return;
        }
        for &(node, is_left_over) in &[(left, left % 2 == 1), (right - 1, right % 2 == 1)] {
            if is_left_over && basis.rank() == 0 {
                basis.copy_span(&self.nodes[node]);
            } else if is_left_over {
                self.add(basis, self.nodes[node].stored_rows());
            }
        }
    }

    /// No range has more rank than the whole array.
    fn add(&self, basis: &mut Basis<W>, values: &[W]) {
        basis.insert_up_to(values, self.whole().rank());
    }

    fn build(&mut self, leaves: usize) {
        self.nodes = vec![Basis::new(); 2 * leaves];
        let mut whole = Basis::new();
        whole.insert_up_to(&self.values, W::WIDTH);
        for node in (1..2 * leaves).rev() {
            self.rebuild(node, whole.rank());
        }
    }

    /// Works out the span of `node` from what lies below, given a bound on its rank.
    fn rebuild(&mut self, node: usize, most_rank: usize) {
        let mut basis = Basis::new();
        let added = match node.checked_sub(self.leaves()) {
            Some(leaf) => self.values.chunks(W::WIDTH).nth(leaf).unwrap_or(&[]),
            None => {
                basis.copy_span(&self.nodes[2 * node]);
                self.nodes[2 * node + 1].stored_rows()
            }
        };
        basis.insert_up_to(added, most_rank);
        self.nodes[node].copy_span(&basis);
    }
}

impl<W: AnyWord> Default for SegmentTree<W> {
    fn default() -> Self {
        Self::new()
    }
}

/// Appends every value. O(W log n) per value, amortised.
impl<W: AnyWord> Extend<W> for SegmentTree<W> {
    fn extend<I: IntoIterator<Item = W>>(&mut self, values: I) {
        for value in values {
            self.push(value);
        }
    }
}

/// The array of the values. O(W) per value.
impl<W: AnyWord> FromIterator<W> for SegmentTree<W> {
    fn from_iter<I: IntoIterator<Item = W>>(values: I) -> Self {
        let (values, nodes) = (values.into_iter().collect(), Vec::new());
        let mut tree = SegmentTree { values, nodes };
        tree.build(tree.len() / W::WIDTH + 1);
        tree
    }
}
