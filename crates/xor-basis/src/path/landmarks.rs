//! The vertices that keep a basis of their way to the root.

use super::rooted_tree::Node;
use crate::snapshots::Snapshots;
use crate::{AnyWord, Basis, KeyedBasis};

/// A landmark's depth is a multiple of this, and its subtree has at least so many vertices. Then
/// at most one vertex in so many is a landmark, and a climb meets one within twice as many steps.
pub(super) const SPACING: usize = 12;
const NO_LANDMARK: u32 = u32::MAX;

#[derive(Clone, Debug)]
pub(super) struct Landmarks<W> {
    /// By position: which snapshot is the vertex's.
    indices: Vec<u32>,
    /// Keyed by depth, counting from 1.
    to_root: Snapshots<W>,
    /// The rows of the basis of all values, by pivot.
    whole: Vec<W>,
    /// A climb of so many vertices spans as much as all the values.
    pub(super) reach: usize,
}

impl<W: AnyWord> Landmarks<W> {
    /// `is_large` tells which subtrees have [`SPACING`] vertices or more.
    pub(super) fn new(nodes: &[Node], values: &[W], is_large: &[bool]) -> Self {
        let all: Basis<W> = values.iter().copied().collect();
        let rows = all.stored_rows().iter();
        let whole: KeyedBasis<W, ()> = rows.map(|&row| (row, ())).collect();
        let mut indices = vec![NO_LANDMARK; nodes.len()];
        let mut to_root = Snapshots::new(whole.slots.len());
        let (mut basis, mut longest_need) = (KeyedBasis::new(), 0);
        for (position, node) in nodes.iter().enumerate() {
            if node.depth as usize % SPACING != 0 || !is_large[position] {
                continue;
            }
            if position == 0 {
                basis.insert(values[0], 1);
            } else {
                let mut way = [0; SPACING];
                let mut above = position;
                for step in &mut way {
                    *step = above;
                    above = nodes[above].parent as usize;
                }
                to_root.restore(indices[above] as usize, &mut basis);
                basis.extend(way.iter().map(|&at| (values[at], nodes[at].depth + 1)));
            }
            indices[position] = to_root.len() as u32;
            to_root.push(&basis);
            // The span is complete at the least key. If it never is, no climb from here will do.
            let least_key = basis.keys().min().filter(|_| basis.rank() == all.rank());
            longest_need = longest_need.max(node.depth + 2 - least_key.unwrap_or(0));
        }
        Landmarks {
            indices,
            to_root,
            whole: whole.slots.iter().map(|slot| slot.0).collect(),
            reach: longest_need as usize + 2 * SPACING,
        }
    }

    /// The landmark at `position`, if there is one.
    #[inline]
    pub(super) fn at(&self, position: u32, node: &Node) -> Option<u32> {
        // The depth rules out most vertices without another look at memory.
        if node.depth as usize % SPACING != 0 {
            return None;
        }
        Some(self.indices[position as usize]).filter(|&index| index != NO_LANDMARK)
    }

    /// The basis of the values from `landmark` up to its ancestor at depth `top`.
    #[inline]
    pub(super) fn basis(&self, landmark: u32, top: u32) -> Basis<W> {
        self.to_root.basis_above(landmark as usize, top)
    }

    /// The basis of all values.
    #[inline]
    pub(super) fn whole(&self) -> Basis<W> {
        Basis::from_slots(self.whole.iter().map(|&row| (row, row != W::ZERO)))
    }
}
