//! The vertices that keep a basis of their way to the root.

use crate::word::word_of;
use crate::{AnyWord, Basis, KeyedBasis};

/// A landmark's depth is a multiple of this, and its subtree has at least so many vertices. Then
/// at most one vertex in so many is a landmark, and a climb meets one within twice as many steps.
pub(super) const SPACING: u32 = 12;

/// Where a landmark is in the tree. Landmark 0 is the root.
#[derive(Clone, Copy, Default)]
pub(super) struct Site {
    pub(super) position: u32,
    pub(super) depth: u32,
    /// The next landmark up, which comes earlier.
    pub(super) above: u32,
}

#[derive(Clone, Debug)]
pub(super) struct Landmarks<W> {
    /// Keyed by depth.
    pub(super) to_root: Vec<KeyedBasis<W, u32>>,
    /// A climb of so many vertices spans as much as all the values.
    pub(super) reach: u32,
    /// The rows of the basis of all values, by pivot.
    whole: Vec<W>,
    whole_pivots: W,
}

impl<W: AnyWord> Landmarks<W> {
    pub(super) fn new(sites: &[Site], values: &[W], parents: &[u32]) -> Self {
        let all: Basis<W> = values.iter().copied().collect();
        let whole: KeyedBasis<W, ()> = all.stored_rows().iter().map(|&row| (row, ())).collect();
        let whole: Vec<W> = whole.slots.iter().map(|slot| slot.0).collect();
        let mut to_root: Vec<KeyedBasis<W, u32>> = Vec::with_capacity(sites.len());
        let mut longest_need = 0;
        for site in sites {
            let above = to_root.get(site.above as usize);
            let mut basis = above.cloned().unwrap_or_default();
            let mut position = site.position as usize;
            for depth in (0..=site.depth).rev().take(SPACING as usize) {
                basis.insert(values[position], depth);
                position = parents[position] as usize;
            }
            // The span is complete at the least key. If it never is, no climb from here will do.
            let least_key = basis.keys().min().filter(|_| basis.rank() == all.rank());
            let need = least_key.map_or(site.depth + 2, |key| site.depth + 1 - key);
            longest_need = longest_need.max(need);
            to_root.push(basis);
        }
        Landmarks {
            to_root,
            reach: longest_need + 2 * SPACING,
            whole_pivots: word_of(whole.iter().map(|&row| row != W::ZERO)),
            whole,
        }
    }

    /// Makes `basis` that of the values from `landmark` up to the depth `top`.
    #[inline]
    pub(super) fn refill(&self, landmark: u32, top: u32, basis: &mut Basis<W>) {
        let slots = &self.to_root[landmark as usize].slots[..];
        let wanted = slots
            .iter()
            .map(|&(row, depth)| (row != W::ZERO) & (depth >= top));
        basis.refill(word_of(wanted), |pivot| slots[pivot].0);
    }

    /// Makes `basis` that of all values.
    #[inline]
    pub(super) fn refill_whole(&self, basis: &mut Basis<W>) {
        basis.refill(self.whole_pivots, |pivot| self.whole[pivot]);
    }
}
