//! The sweep for many ranges. Long ranges often span as much as all the values, and need no sweep.
//! For the others, the sequence is cut into stretches that are swept side by side, in [`Lanes`].

use super::lanes::{Lanes, LANES};
use crate::bounds::half_open;
use crate::{AnyWord, Basis};
use std::ops::RangeBounds;

/// Fewer values would not repay the setup of the lanes.
const FEW: usize = 8192;
/// Each block of so many values is probed for the whole span, in its first quarter.
const BLOCK: usize = 1024;
/// So many steps make a phase. Sorting ranges by phase, and then within it, stays in the cache.
const PHASE: usize = 256;

/// A range that waits for its last value. Step `s` inserts value `s` of every stretch.
#[derive(Clone, Copy, Default)]
struct Query {
    index: u32,
    start: u32,
    lane: u8,
    step_in_phase: u8,
}

/// Whether the lanes can take `values`, and have enough ranges to answer. They meet every pivot,
/// where one insertion may meet few, and a range for every two values makes up for that.
pub(super) fn suit<W: AnyWord>(values: &[W], range_count: usize) -> bool {
    let fits = W::WIDTH <= 64 && values.len().max(range_count) <= i32::MAX as usize;
    fits && (FEW..=2 * range_count).contains(&values.len())
}

/// Calls `visit` once for each range, with its index and its basis.
#[track_caller]
pub(super) fn sweep<W: AnyWord>(
    values: &[W],
    ranges: &[impl RangeBounds<usize>],
    mut visit: impl FnMut(usize, &Basis<W>),
) {
    let mut whole = Basis::from_slice(values);
    let (reach, stretch) = (reach(values, whole.rank()), values.len() / LANES + 1);
    let mut phases = Vec::new();
    for (index, range) in ranges.iter().enumerate() {
        let range = half_open(range, values.len());
        if range.len() >= reach {
            whole.set_count(range.len());
            visit(index, &whole);
        } else if range.is_empty() {
            visit(index, &Basis::new());
        } else {
            let last = range.end as u32 - 1;
            let step = (last % stretch as u32) as usize;
            if step / PHASE >= phases.len() {
                phases.resize(step / PHASE + 1, Vec::new());
            }
            phases[step / PHASE].push(Query {
                index: index as u32,
                start: range.start as u32,
                lane: (last / stretch as u32) as u8,
                step_in_phase: (step % PHASE) as u8,
            });
        }
    }
    // A vector holds twice as many values of 32 bits.
    match whole.maximize(W::ZERO).as_u128() >> 32 {
        0 => answer(Lanes::<W, u32>::new(values, stretch, &whole), phases, visit),
        _ => answer(Lanes::<W, W>::new(values, stretch, &whole), phases, visit),
    }
}

fn answer<W: AnyWord, N: AnyWord>(
    mut lanes: Lanes<'_, W, N>,
    phases: Vec<Vec<Query>>,
    mut visit: impl FnMut(usize, &Basis<W>),
) {
    let (mut sorted, mut basis) = (Vec::new(), Basis::new());
    for phase in phases {
        let mut start = 0;
        for &end in &sort_by_step(&phase, &mut sorted) {
            lanes.advance();
            for query in &sorted[start..end] {
                lanes.refill(query.lane as usize, query.start, &mut basis);
                visit(query.index as usize, &basis);
            }
            start = end;
        }
    }
}

/// A length from which every range has the full `rank`, since it holds a block that has.
fn reach<W: AnyWord>(values: &[W], rank: usize) -> usize {
    let spans_all = |block: &[W]| {
        let mut basis = Basis::new();
        block[..BLOCK / 4].iter().any(|&value| {
            basis.insert(value);
            basis.rank() == rank
        })
    };
    match values.chunks_exact(BLOCK).all(spans_all) {
        true => 2 * BLOCK,
        false => values.len(),
    }
}

/// A counting sort of `phase` into `sorted`. Returns where the queries of each step end.
fn sort_by_step(phase: &[Query], sorted: &mut Vec<Query>) -> [usize; PHASE] {
    let (mut places, mut total) = ([0; PHASE], 0);
    for query in phase {
        places[query.step_in_phase as usize] += 1;
    }
    for place in &mut places {
        total += std::mem::replace(place, total);
    }
    sorted.resize(total, Query::default());
    for &query in phase {
        let place = &mut places[query.step_in_phase as usize];
        sorted[*place] = query;
        *place += 1;
    }
    places
}
