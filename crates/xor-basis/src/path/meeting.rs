//! The depth where two climbs meet, in O(1).
//!
//! List the vertices so that each subtree is in one piece, with its root first. From one vertex to
//! a later one, the list never leaves the subtree of their common ancestor, and it passes a child
//! of that ancestor. So the least depth of a parent on the way is the ancestor's.

use crate::word::Bits;

/// The list is cut into blocks of so many vertices, so that the table of minima fits in the cache.
const BLOCK: usize = 64;

/// A position in the list, with the least parent depths around it in its block.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Mark {
    pub(super) position: u32,
    least_up_to: u32,
    least_after: u32,
}

#[derive(Clone, Debug)]
pub(super) struct Meetings {
    parent_depths: Vec<u32>,
    /// Entry `i` of level `k` is the least in the 2^k blocks from block `i` on.
    levels: Vec<Vec<u32>>,
}

impl Meetings {
    /// Takes the depth of each position's parent, and calls `marked` for each position.
    pub(super) fn new(parent_depths: Vec<u32>, mut marked: impl FnMut(Mark)) -> Self {
        let mut minima = Vec::new();
        for (block, depths) in parent_depths.chunks(BLOCK).enumerate() {
            let (mut after, mut least_up_to) = ([u32::MAX; BLOCK], u32::MAX);
            for at in (1..depths.len()).rev() {
                after[at - 1] = after[at].min(depths[at]);
            }
            for (at, (&depth, &least_after)) in depths.iter().zip(&after).enumerate() {
                let position = (block * BLOCK + at) as u32;
                least_up_to = least_up_to.min(depth);
                marked(Mark {
                    position,
                    least_up_to,
                    least_after,
                });
            }
            minima.push(least_up_to);
        }
        let mut levels = Vec::new();
        while !minima.is_empty() {
            let halves = minima.iter().zip(minima.iter().skip(1 << levels.len()));
            let doubled = halves.map(|(&first, &second)| first.min(second)).collect();
            levels.push(std::mem::replace(&mut minima, doubled));
        }
        Meetings {
            parent_depths,
            levels,
        }
    }

    /// The depth of the lowest common ancestor of two vertices, or `u32::MAX` if they are one.
    #[inline]
    pub(super) fn depth(&self, u: &Mark, v: &Mark) -> u32 {
        let (u, v) = if u.position < v.position {
            (u, v)
        } else {
            (v, u)
        };
        let (from, to) = (u.position as usize, v.position as usize);
        let (first, last) = (from / BLOCK, to / BLOCK);
        if first == last {
            let between = self.parent_depths[from + 1..to + 1].iter();
            return between.copied().fold(u32::MAX, u32::min);
        }
        let at_ends = u.least_after.min(v.least_up_to);
        if first + 1 == last {
            return at_ends;
        }
        let level = (last - first - 1).top_bit();
        let minima = &self.levels[level];
        at_ends
            .min(minima[first + 1])
            .min(minima[last - (1 << level)])
    }
}
