//! The vertices that keep a basis of their way to the root.

use crate::cpu::prefetch;
use crate::word::word_of;
use crate::{AnyWord, Basis, KeyedBasis};
use std::ops::Range;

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

/// The slots of each landmark's [`KeyedBasis`], one after another, and then those of all values.
#[derive(Clone, Debug)]
pub(super) struct Landmarks<W> {
    rows: Vec<W>,
    /// A row's depth plus one, or 0 for an empty slot.
    keys: Vec<u32>,
    /// So many slots make a basis.
    width: usize,
    /// The number of the basis that holds all values, at every depth.
    pub(super) whole: u32,
    /// The rank of all values, which no path can exceed.
    pub(super) rank: usize,
    /// A climb of so many vertices spans as much as all the values.
    pub(super) reach: u32,
}

impl<W: AnyWord> Landmarks<W> {
    pub(super) fn new(sites: &[Site], values: &[W], parents: &[u32]) -> Self {
        let all = Basis::from_slice(values);
        let rows = all.stored_rows().iter();
        let whole: KeyedBasis<W, u32> = rows.map(|&row| (row, u32::MAX)).collect();
        let width = whole.slots.len();
        let mut landmarks = Landmarks {
            rows: vec![W::ZERO; (sites.len() + 1) * width],
            keys: vec![0; (sites.len() + 1) * width],
            width,
            whole: sites.len() as u32,
            rank: all.rank(),
            reach: 0,
        };
        landmarks.store(landmarks.whole, &whole);
        let mut basis = whole;
        for (site, landmark) in sites.iter().zip(0..) {
            landmarks.load(site.above, &mut basis);
            let mut position = site.position as usize;
            for depth in (0..=site.depth).rev().take(SPACING as usize) {
                basis.insert(values[position], depth + 1);
                position = parents[position] as usize;
            }
            landmarks.store(landmark, &basis);
            // The span is complete at the least key. If it never is, no climb from here will do.
            let least_key = basis.keys().min().filter(|_| basis.rank() == all.rank());
            let need = site.depth + 2 - least_key.unwrap_or(0);
            landmarks.reach = landmarks.reach.max(need + 2 * SPACING);
        }
        landmarks
    }

    /// Makes `basis` that of the values from `landmark` up to the depth `top`.
    #[inline]
    pub(super) fn refill(&self, landmark: u32, top: u32, basis: &mut Basis<W>) {
        let part = self.part(landmark);
        let (rows, keys) = (&self.rows[part.clone()], self.keys[part].iter());
        basis.refill(word_of(keys.map(|&key| key > top)), |pivot| rows[pivot]);
    }

    /// Says that `landmark` will soon be read.
    #[inline]
    pub(super) fn announce(&self, landmark: u32) {
        prefetch(&self.rows[self.part(landmark)]);
        prefetch(&self.keys[self.part(landmark)]);
    }

    fn load(&self, landmark: u32, basis: &mut KeyedBasis<W, u32>) {
        for (slot, at) in basis.slots.iter_mut().zip(self.part(landmark)) {
            *slot = (self.rows[at], self.keys[at]);
        }
    }

    fn store(&mut self, landmark: u32, basis: &KeyedBasis<W, u32>) {
        for (&(row, key), at) in basis.slots.iter().zip(self.part(landmark)) {
            self.rows[at] = row;
            self.keys[at] = if row == W::ZERO { 0 } else { key };
        }
    }

    #[inline]
    fn part(&self, landmark: u32) -> Range<usize> {
        landmark as usize * self.width..(landmark as usize + 1) * self.width
    }
}
