//! Many ranges at once. Long ranges often span as much as all the values, and need no sweep. For
//! the others, the sequence is cut into stretches that are swept side by side.

mod lanes;

use crate::basis::Basis;
use crate::bounds::half_open;
use crate::fast::cpu::{prefetch_line, vectorised};
use crate::narrow::{cast, is_narrow};
use crate::word::AnyWord;
use lanes::{Lanes, Query, LANES};
use std::ops::RangeBounds;

/// Fewer values would not repay the setup of the lanes.
const FEW: usize = 8192;
/// The lanes meet every pivot, where one insertion may meet few. With a range for so many values,
/// the ranges make up for that.
const MOST_VALUES_PER_RANGE: usize = 2;
/// Each block of so many values is probed for the whole span, in its first quarter.
const BLOCK: usize = 1024;
/// So many steps make a phase. Sorting ranges by phase, and then within it, stays in the cache.
const PHASE: usize = 256;
/// So many bases are made before any is visited. Answers may reach into memory at random, and
/// those that follow each other closely wait for it together.
const GROUP: usize = 16;

/// Calls `visit` with the index and the basis of each range, in any order, or returns `false`
/// where the plain sweep would be as quick.
#[track_caller]
pub(crate) fn visit_all<W: AnyWord>(
    values: &[W],
    ranges: &[impl RangeBounds<usize>],
    mut visit: impl FnMut(usize, &Basis<W>),
) -> bool {
    let plan = match Plan::new(values, ranges, &mut visit) {
        Some(plan) => plan,
        None => return false,
    };
    let mut bases = vec![Basis::new(); GROUP];
    plan.sweep::<W>(|lanes, due, _| {
        for group in due.chunks(GROUP) {
            for (query, basis) in group.iter().zip(&mut bases) {
                lanes.refill(query, basis);
            }
            for (query, basis) in group.iter().zip(&bases) {
                visit(query.index as usize, basis);
            }
        }
    });
    true
}

/// [`visit_all`] for the largest XOR of each range, which the lanes give without a basis.
#[track_caller]
pub(crate) fn fill_maxima<W: AnyWord>(
    values: &[W],
    ranges: &[impl RangeBounds<usize>],
    maxima: &mut [W],
) -> bool {
    let by_basis = |index: usize, basis: &Basis<W>| maxima[index] = basis.maximize(W::ZERO);
    let plan = match Plan::new(values, ranges, by_basis) {
        Some(plan) => plan,
        None => return false,
    };
    // Vectors have a quick maximum of 32 bits, and of no more.
    if is_narrow(plan.whole.maximize(W::ZERO)) {
        plan.sweep::<u32>(|lanes, due, soon| {
            prefetch_entries(maxima, soon);
            lanes.maxima(due, |index, best| maxima[index] = cast(best));
        });
    } else {
        plan.sweep::<W>(|lanes, due, _| {
            for query in due {
                maxima[query.index as usize] = lanes.maximum(query);
            }
        });
    }
    true
}

/// [`visit_all`] for whether each range spans its target, again without a basis.
#[track_caller]
pub(crate) fn fill_found<W: AnyWord>(
    values: &[W],
    ranges: &[impl RangeBounds<usize>],
    targets: &[W],
    found: &mut [bool],
) -> bool {
    let plan = match Plan::new(values, ranges, |i, basis| {
        found[i] = basis.contains(targets[i])
    }) {
        Some(plan) => plan,
        None => return false,
    };
    plan.sweep::<W>(|lanes, due, soon| {
        prefetch_entries(targets, soon);
        // Each step waits for the search for a highest bit, which newer instructions do sooner.
        vectorised(
            #[inline(always)]
            || {
                for query in due {
                    let index = query.index as usize;
                    found[index] = lanes.contains(query, targets[index]);
                }
            },
        );
    });
    true
}

#[inline]
fn prefetch_entries<T>(entries: &[T], queries: &[Query]) {
    for query in queries {
        prefetch_line(&entries[query.index as usize]);
    }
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
    ) -> Option<Self> {
        let is_worthwhile = (FEW..=ranges.len() * MOST_VALUES_PER_RANGE).contains(&values.len());
        if !is_worthwhile || W::WIDTH > 64 || values.len().max(ranges.len()) > i32::MAX as usize {
            return None;
        }
        let mut whole: Basis<W> = values.iter().copied().collect();
        let (reach, stretch) = (reach(values, whole.rank()), values.len() / LANES + 1);
        let mut phases = vec![Vec::new(); stretch / PHASE + 1];
        for (index, range) in ranges.iter().enumerate() {
            let range = half_open(range, values.len());
            if range.len() >= reach.unwrap_or(usize::MAX) {
                whole.set_count(range.len());
                visit(index, &whole);
            } else if range.is_empty() {
                visit(index, &Basis::new());
            } else {
                let last = range.end as u32 - 1;
                let step = (last % stretch as u32) as usize;
                phases[step / PHASE].push(Query {
                    index: index as u32,
                    start: range.start as u32,
                    lane: (last / stretch as u32) as u8,
                    step_in_phase: (step % PHASE) as u8,
                });
            }
        }
        while matches!(phases.last(), Some(phase) if phase.is_empty()) {
            phases.pop();
        }
        Some(Plan {
            values,
            whole,
            stretch,
            phases,
        })
    }

    /// After each step, gives `answer` the lanes, the ranges that are due, and as many later ones.
    /// Words of type `N` must hold every value.
    fn sweep<N: AnyWord>(&self, mut answer: impl FnMut(&Lanes<N>, &[Query], &[Query])) {
        if self.phases.is_empty() {
            return;
        }
        let mut lanes = Lanes::at_starts(self.values, self.stretch, &self.whole);
        let mut sorted = Vec::new();
        for phase in &self.phases {
            let mut start = 0;
            for &end in &sort_by_step(phase, &mut sorted) {
                lanes.advance(self.values);
                let soon = sorted.get(start + GROUP..end + GROUP).unwrap_or(&[]);
                answer(&lanes, &sorted[start..end], soon);
                start = end;
            }
        }
    }
}

/// A length from which every range has the full `rank`, since it holds a block that has.
fn reach<W: AnyWord>(values: &[W], rank: usize) -> Option<usize> {
    let spans_all = |block: &[W]| {
        let mut basis = Basis::new();
        block[..BLOCK / 4].iter().any(|&value| {
            basis.insert(value);
            basis.rank() == rank
        })
    };
    values.chunks_exact(BLOCK).all(spans_all).then(|| 2 * BLOCK)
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
