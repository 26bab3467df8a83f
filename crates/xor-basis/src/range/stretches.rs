//! The sweep for many ranges. Long ranges often span as much as all the values, and need no sweep.
//! For the others, the sequence is cut into stretches that are swept side by side, in [`Lanes`].

use super::lanes::{Lanes, Query, LANES};
use crate::bounds::half_open;
use crate::cpu::prefetch;
use crate::{AnyWord, Basis};
use std::ops::RangeBounds;

/// Fewer values would not repay the setup of the lanes.
const FEW: usize = 8192;
/// Each block of so many values is probed for the whole span, in its first quarter.
const BLOCK: usize = 1024;
/// So many steps make a phase. Sorting ranges by phase, and then within it, stays in the cache.
const PHASE: usize = 256;

/// Whether the lanes can take `values`, and have enough ranges to answer. They meet every pivot,
/// where one insertion may meet few, and a range for every two values makes up for that.
pub(super) fn suit<W: AnyWord>(values: &[W], range_count: usize) -> bool {
    let fits = W::WIDTH <= 64 && values.len().max(range_count) <= i32::MAX as usize;
    fits && (FEW..=2 * range_count).contains(&values.len())
}

/// Calls `visit` once for each range, with its index and its basis.
#[track_caller]
pub(super) fn visit_all<W: AnyWord>(
    values: &[W],
    ranges: &[impl RangeBounds<usize>],
    mut visit: impl FnMut(usize, &Basis<W>),
) {
    let mut basis = Basis::new();
    Plan::new(values, ranges, &mut visit).sweep::<W, _>(|lanes, due| {
        for query in due {
            lanes.refill(query, &mut basis);
            visit(query.index as usize, &basis);
        }
    });
}

/// The largest XOR of each range, which lanes of 32 bits give without a basis.
#[track_caller]
pub(super) fn maxima<W: AnyWord>(values: &[W], ranges: &[impl RangeBounds<usize>]) -> Vec<W> {
    let mut maxima = vec![W::ZERO; ranges.len()];
    let by_basis = |index: usize, basis: &Basis<W>| maxima[index] = basis.maximize(W::ZERO);
    // Vectors have a quick maximum of 32 bits, and of no more.
    if values.iter().all(|value| value.as_u128() >> 32 == 0) {
        let plan = Plan::new(values, ranges, by_basis);
        plan.sweep::<u32, _>(|lanes, due| lanes.fill_maxima(due, &mut maxima));
    } else {
        visit_all(values, ranges, by_basis);
    }
    maxima
}

/// Whether each range spans its target, which the lanes tell without a basis.
#[track_caller]
pub(super) fn contain<W: AnyWord>(
    values: &[W],
    ranges: &[impl RangeBounds<usize>],
    targets: &[W],
) -> Vec<bool> {
    let mut found = vec![false; ranges.len()];
    let plan = Plan::new(values, ranges, |i, basis| {
        found[i] = basis.contains(targets[i])
    });
    plan.sweep::<W, _>(|lanes, due| {
        for query in due {
            prefetch(&targets[query.index as usize..][..1]);
        }
        for query in due {
            let index = query.index as usize;
            found[index] = lanes.contains(query, targets[index]);
        }
    });
    found
}

/// Step `s` of the sweep inserts value `s` of every stretch. A range is due at the step that
/// inserts its last value, and until then it waits with the others of that phase.
struct Plan<'a, W: AnyWord> {
    values: &'a [W],
    whole: Basis<W>,
    stretch: usize,
    phases: Vec<Vec<Query>>,
}

impl<'a, W: AnyWord> Plan<'a, W> {
    /// Gives `visit` the ranges that need no sweep.
    #[track_caller]
    fn new(
        values: &'a [W],
        ranges: &[impl RangeBounds<usize>],
        mut visit: impl FnMut(usize, &Basis<W>),
    ) -> Self {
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
        Plan {
            values,
            whole,
            stretch,
            phases,
        }
    }

    /// After each step, gives `answer` the lanes and the ranges that are due.
    fn sweep<N: AnyWord, F: FnMut(&Lanes<N>, &[Query])>(&self, mut answer: F) {
        let mut lanes = Lanes::at_starts(self.values, self.stretch, &self.whole);
        let mut sorted = Vec::new();
        for phase in &self.phases {
            let mut start = 0;
            for &end in &sort_by_step(phase, &mut sorted) {
                lanes.advance(self.values);
                answer(&lanes, &sorted[start..end]);
                start = end;
            }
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
