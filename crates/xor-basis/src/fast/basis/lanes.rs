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
const FEW: usize = 12;
/// So many narrow words meet each other one by one, before they meet all of their batch.
pub(super) const GROUP: usize = 4;

/// Minimises each of `values` by `rows`, which have these `pivots`.
#[inline]
pub(crate) fn minimize_many<W: AnyWord>(rows: &[W], pivots: W, values: &mut [W]) -> Option<()> {
    if W::WIDTH > 64 || rows.len().min(values.len()) < FEW || is_full(pivots) {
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
    if values.len() < FEW / 2 || values.len() + rank < FEW + GROUP || rank > 0 && is_full(pivots) {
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
            let tried = GROUP * (pivots.top_bit() + 1 - rank < GROUP) as usize;
            let (first, others) = values.split_at(tried);
            let (rank, pivots) = append_each(rows, 0..rank, pivots, first);
            if is_full(pivots) && others.iter().all(|&value| value <= pivots) {
                return (rank, pivots);
            }
            let rests: [W; BATCH] = minimized(&rows[..rank], others);
            append_each(rows, rank..rank, pivots, &rests)
        },
    )
}

/// Inserts `values` that have met all the rows before `unmet`, which ends at the rank.
#[inline(always)]
pub(super) fn append_each<W: AnyWord>(
    rows: &mut [W],
    mut unmet: Range<usize>,
    mut pivots: W,
    values: &[W],
) -> (usize, W) {
    for &value in values.iter().filter(|&&value| value != W::ZERO) {
        let row = eliminate_one(&rows[unmet.clone()], value);
        if row != W::ZERO {
            rows[unmet.end] = row;
            unmet.end += 1;
            pivots ^= W::ONE << row.top_bit();
        }
    }
    (unmet.end, pivots)
}

/// [`eliminated`] for a lone value.
#[inline(always)]
pub(super) fn eliminate_one<W: AnyWord>(rows: &[W], value: W) -> W {
    rows.iter().fold(value, |rest, &row| rest.min(rest ^ row))
}

/// Whether the span is every value up to its `pivots`.
#[inline(always)]
pub(super) fn is_full<W: AnyWord>(pivots: W) -> bool {
    pivots >> 1 & !pivots == W::ZERO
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
