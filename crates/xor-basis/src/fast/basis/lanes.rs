//! Elimination on a batch of words. The steps for one word wait for each other, but the same step
//! for all of a batch takes a few vector instructions, and fewest if the words fit in 32 bits.
//!
//! A function that returns `None` has changed nothing, and leaves the work to its caller.

use crate::fast::cpu::{dispatch, Cpu};
use crate::narrow::{cast, is_narrow};
use crate::word::{AnyWord, Bits};
use std::ops::Range;

/// So many words go through the rows together, and stay in registers meanwhile.
pub(crate) const BATCH: usize = 32;
/// Fewer values or rows do not repay the idle lanes and the setup.
pub(super) const FEW: usize = 12;
/// So many narrow words meet each other one by one, before they meet all of their batch.
pub(super) const GROUP: usize = 4;

/// Gives `insert` the next batch of `values`, even if the iterator panics halfway. Returns whether
/// they have ended.
#[inline(always)]
pub(crate) fn take_batch<W: AnyWord>(
    values: &mut impl Iterator<Item = W>,
    insert: impl FnMut(&[W]),
) -> bool {
    struct Taken<'a, W, F: FnMut(&[W])>(&'a mut [W; BATCH], usize, F);
    impl<W, F: FnMut(&[W])> Drop for Taken<'_, W, F> {
        #[inline(always)]
        fn drop(&mut self) {
            (self.2)(&self.0[..self.1]);
        }
    }
    let mut buffer = [W::ZERO; BATCH];
    let Taken(batch, count, _) = &mut Taken(&mut buffer, 0, insert);
    for (slot, value) in batch.iter_mut().zip(values) {
        *slot = value;
        *count += 1;
    }
    *count < BATCH
}

/// Minimises each of `values` by `rows`.
#[inline]
pub(crate) fn minimize_many<W: AnyWord>(rows: &[W], values: &mut [W]) -> Option<()> {
    if W::WIDTH > 64 || rows.len().min(values.len()) < FEW {
        return None;
    }
    with_vectors(
        #[inline(always)]
        || {
            for batch in values.chunks_mut(BATCH) {
                let rests: [W; BATCH] = minimized(rows, batch);
                batch.copy_from_slice(&rests[..batch.len()]);
            }
        },
    )
}

/// Inserts up to a batch of `values` among the first `rank` of `rows`, which have these `pivots`.
/// Returns the new rank and pivots.
#[inline]
pub(crate) fn append_rows<W: AnyWord>(
    rows: &mut [W],
    rank: usize,
    pivots: W,
    values: &[W],
) -> Option<(usize, W)> {
    // A full span answers sooner than any lanes.
    let is_full = rank > 0 && missing_rows(rank, pivots) == 0;
    if values.len() < FEW / 2 || values.len() + rank < FEW + GROUP || is_full {
        None
    } else if is_narrow(values.iter().fold(pivots, |bits, &value| bits | value)) {
        append_narrow(rows, rank, pivots, values)
    } else if W::WIDTH <= 64 && rank.min(values.len()) >= FEW {
        append_wide(rows, rank, pivots, values)
    } else {
        None
    }
}

/// Each group of values becomes rows, which then reduce all the lanes.
#[inline]
fn append_narrow<W: AnyWord>(
    rows: &mut [W],
    mut rank: usize,
    mut pivots: W,
    values: &[W],
) -> Option<(usize, W)> {
    with_vectors(
        #[inline(always)]
        move || {
            let mut lanes: [u32; BATCH] = minimized(&rows[..rank], values);
            for start in (0..values.len().min(BATCH)).step_by(GROUP) {
                let mut group: [u32; GROUP] = [0, 1, 2, 3].map(|lane| lanes[start + lane]);
                if group.iter().fold(0, |bits, row| bits | row) == 0 {
                    continue;
                }
                for later in 1..GROUP {
                    for earlier in 0..later {
                        group[later] = group[later].min(group[later] ^ group[earlier]);
                    }
                }
                lanes = eliminated(lanes, &group);
                for &row in &group {
                    if row != 0 {
                        rows[rank] = cast(row);
                        rank += 1;
                        pivots ^= W::ONE << row.top_bit();
                    }
                }
            }
            (rank, pivots)
        },
    )
}

/// Wide lanes repay only the old rows, so the values meet the new ones one by one.
#[inline]
fn append_wide<W: AnyWord>(
    rows: &mut [W],
    rank: usize,
    pivots: W,
    values: &[W],
) -> Option<(usize, W)> {
    with_vectors(
        #[inline(always)]
        move || {
            // A span that is nearly full may need no more than the first few values.
            let tried = GROUP * (missing_rows(rank, pivots) < GROUP) as usize;
            let (first, others) = values.split_at(tried);
            let (rank, pivots) = append_each(rows, 0..rank, pivots, first);
            if missing_rows(rank, pivots) == 0 && others.iter().all(|&value| value <= pivots) {
                return (rank, pivots);
            }
            let rests: [W; BATCH] = minimized(&rows[..rank], others);
            append_each(rows, rank..rank, pivots, &rests)
        },
    )
}

/// Inserts `values` that have met all the rows before `unmet`, which ends at the rank.
#[inline(always)]
fn append_each<W: AnyWord>(
    rows: &mut [W],
    mut unmet: Range<usize>,
    mut pivots: W,
    values: &[W],
) -> (usize, W) {
    for &value in values.iter().filter(|&&value| value != W::ZERO) {
        let unmet_rows = rows[unmet.clone()].iter();
        let row = unmet_rows.fold(value, |rest, &row| rest.min(rest ^ row));
        if row != W::ZERO {
            rows[unmet.end] = row;
            unmet.end += 1;
            pivots ^= W::ONE << row.top_bit();
        }
    }
    (unmet.end, pivots)
}

/// How many places below the highest of the non-zero `pivots` have no row.
#[inline(always)]
fn missing_rows<W: AnyWord>(rank: usize, pivots: W) -> usize {
    pivots.top_bit() + 1 - rank
}

/// The steps of `Basis::intersection` for narrow rows, with a lane for each bit. Returns the pivots
/// of the shared span, and the row of each.
#[inline]
pub(crate) fn intersect<W: AnyWord>(rows: [&[W]; 2], pivots: [W; 2]) -> Option<(W, [u32; BATCH])> {
    if rows[1].len() < FEW / 2 || !is_narrow(pivots[0] | pivots[1]) {
        return None;
    }
    with_vectors(
        #[inline(always)]
        || {
            let units = lanes_of(|lane| cast::<W, u32>(pivots[1]) & 1 << lane);
            let below_pivots: [u32; BATCH] = eliminated(units, rows[1]);
            let mut shared = lanes_of(|lane| units[lane] ^ below_pivots[lane]);
            let mut rests = eliminated(shared, rows[0]);
            for first in 0..BATCH {
                let (row, rest) = (shared[first], rests[first]);
                if rest != 0 {
                    let least = eliminated(rests, &[rest]);
                    shared =
                        lanes_of(|lane| shared[lane] ^ row.only_if(least[lane] != rests[lane]));
                    rests = least;
                }
            }
            let kept = units.iter().zip(&shared);
            (
                cast(kept.fold(0, |bits, (unit, row)| bits | unit & row)),
                shared,
            )
        },
    )
}

/// Calls `kernel`, if the processor has the vectors to make it worthwhile.
#[inline(always)]
fn with_vectors<T>(kernel: impl FnOnce() -> T) -> Option<T> {
    dispatch(
        #[inline(always)]
        |cpu| match cpu == Cpu::Portable {
            true => None,
            false => Some(kernel()),
        },
    )
}

#[inline(always)]
fn lanes_of(value_of_lane: impl Fn(usize) -> u32) -> [u32; BATCH] {
    let mut lanes = [0; BATCH];
    for (lane, value) in lanes.iter_mut().enumerate() {
        *value = value_of_lane(lane);
    }
    lanes
}

#[inline(always)]
fn minimized<W: AnyWord, Lane: AnyWord>(rows: &[W], values: &[W]) -> [Lane; BATCH] {
    let mut lanes = [Lane::ZERO; BATCH];
    for (lane, &value) in lanes.iter_mut().zip(values) {
        *lane = cast(value);
    }
    eliminated(lanes, rows)
}

/// For each of the `rows` in turn, XORs it into the `lanes` that have its highest bit.
#[inline(always)]
pub(super) fn eliminated<W: AnyWord, Lane: AnyWord, const N: usize>(
    mut lanes: [Lane; N],
    rows: &[W],
) -> [Lane; N] {
    for &row in rows {
        let row: Lane = cast(row);
        for lane in &mut lanes {
            // The two mean the same, and AVX2 has a minimum for 32-bit lanes only.
            *lane = match Lane::WIDTH {
                32 => (*lane).min(*lane ^ row),
                _ => *lane ^ row.only_if(*lane & Lane::ONE << row.top_bit() != Lane::ZERO),
            };
        }
    }
    lanes
}
