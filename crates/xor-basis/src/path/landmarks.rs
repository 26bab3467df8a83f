//! The vertices that keep a basis of their way to the root.

use crate::basis::word_of;
use crate::snapshots::Snapshots;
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
    /// Keyed by depth, counting from 1.
    pub(super) to_root: Snapshots<W>,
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
        let mut to_root = Snapshots::new(whole.len());
        let (mut basis, mut longest_need) = (KeyedBasis::new(), 0);
        for site in sites {
            if site.depth > 0 {
                to_root.restore(site.above as usize, &mut basis);
            }
            let mut position = site.position as usize;
            for key in (1..=site.depth + 1).rev().take(SPACING as usize) {
                basis.insert(values[position], key);
                position = parents[position] as usize;
            }
            to_root.push(&basis);
            // The span is complete at the least key. If it never is, no climb from here will do.
            let least_key = basis.keys().min().filter(|_| basis.rank() == all.rank());
            longest_need = longest_need.max(site.depth + 2 - least_key.unwrap_or(0));
        }
        Landmarks {
            to_root,
            reach: longest_need + 2 * SPACING,
            whole_pivots: word_of(whole.iter().map(|&row| row != W::ZERO)),
            whole,
        }
    }

    /// Makes `basis` that of all values.
    #[inline]
    pub(super) fn refill_whole(&self, basis: &mut Basis<W>) {
        basis.refill(self.whole_pivots, |pivot| self.whole[pivot]);
    }
}
