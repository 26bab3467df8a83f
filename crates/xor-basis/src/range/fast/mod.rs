//! The fast path of the sweep. Long ranges often span as much as all the values, and need no
//! sweep. For the others, the sequence is cut into stretches that are swept side by side.

mod lanes;
mod questions;

use super::offline;
use crate::bounds::half_open;
use crate::{AnyWord, Basis};
use lanes::{Lanes, LANES};
use questions::Question;
pub(super) use questions::{fill_answers, maxima, memberships};
use std::ops::RangeBounds;

/// Fewer values would not repay the setup of the lanes.
const FEW: usize = 512;
/// So far apart, the search for the reach tests how soon the span is complete.
const PROBE_GAP: usize = 1024;

/// So many steps make a phase. Sorting ranges by phase, and then within it, stays in the cache.
const PHASE: usize = 256;
/// Memory is asked for so many queries ahead.
const LOOKAHEAD: usize = 16;

/// A range that waits for the sweep to reach its end.
#[derive(Clone, Copy, Default)]
struct Query {
    index: u32,
    start: u32,
    lane: u8,
    step_in_phase: u8,
}

/// [`offline::sweep`], in another order.
fn sweep<W: AnyWord>(
    values: &[W],
    ranges: &[impl RangeBounds<usize>],
    question: &mut impl Question<W>,
) {
    if values.len() < FEW || values.len().max(ranges.len()) > i32::MAX as usize {
        return offline::sweep(values, ranges, |index, basis| {
            question.by_basis(index, basis)
        });
    }
    let mut whole: Basis<W> = values.iter().copied().collect();
    let reach = reach(values, whole.rank());

    // Step `s` of the sweep inserts value `s` of every stretch. A range is due at the step that
    // inserts its last value. Until then it waits with the others of that phase.
    let steps = (values.len() + LANES - 1) / LANES;
    let mut phases = vec![Vec::new(); (steps + PHASE - 1) / PHASE];
    for (index, range) in ranges.iter().enumerate() {
        let range = half_open(range, values.len());
        if range.len() >= reach {
            whole.set_count(range.len());
            question.by_basis(index, &whole);
        } else if range.is_empty() {
            question.by_basis(index, &Basis::new());
        } else {
            let (index, start, last) = (index as u32, range.start as u32, range.end as u32 - 1);
            let (lane, step) = (last / steps as u32, (last % steps as u32) as usize);
            let (lane, step_in_phase) = (lane as u8, (step % PHASE) as u8);
            phases[step / PHASE].push(Query {
                index,
                start,
                lane,
                step_in_phase,
            });
        }
    }
    while matches!(phases.last(), Some(phase) if phase.is_empty()) {
        phases.pop();
    }
    if phases.is_empty() {
        return;
    }
    if whole.maximize(W::ZERO).as_u128() <= u32::MAX as u128 {
        let lanes = Lanes::<u32>::at_starts(values, steps, &whole);
        sweep_lanes(values, lanes, &phases, question);
    } else {
        let lanes = Lanes::<W>::at_starts(values, steps, &whole);
        sweep_lanes(values, lanes, &phases, question);
    }
}

/// A length from which every range has the full `rank`. Probes find disjoint runs of that rank,
/// and a range that holds none of them lies within two neighbours and the gap between them.
fn reach<W: AnyWord>(values: &[W], rank: usize) -> usize {
    let (mut longest, mut previous, mut start) = (0, 0, 0);
    while start < values.len() {
        let (mut basis, mut end) = (Basis::new(), start);
        while basis.rank() < rank && end < values.len() {
            basis.insert(values[end]);
            end += 1;
        }
        longest = longest.max(end - previous);
        if basis.rank() == rank {
            previous = start;
        }
        start = end.max(start + PROBE_GAP);
    }
    longest.max(values.len() - previous)
}

/// Sweeps in words of type `N`, which must hold every value.
fn sweep_lanes<W: AnyWord, N: AnyWord>(
    values: &[W],
    mut lanes: Lanes<N>,
    phases: &[Vec<Query>],
    question: &mut impl Question<W>,
) {
    let mut queries = Vec::new();
    for phase in phases {
        let mut start = 0;
        for &end in &sort_by_step(phase, &mut queries) {
            for query in queries.iter().skip(start + LOOKAHEAD).take(end - start) {
                question.prefetch(query.index as usize);
            }
            lanes.advance(values);
            question.by_lanes(&queries[start..end], &lanes);
            start = end;
        }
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

#[cfg(test)]
mod tests {
    use super::*;
    use rand::prelude::*;

    #[test]
    fn matches_the_plain_sweep() {
        for seed in 0..24 {
            let mut rng = StdRng::seed_from_u64(seed);
            let len = rng.random_range(FEW..3 * LANES * PHASE);
            let mask = [0, 0xf0f, u32::MAX as u64, u64::MAX][seed as usize % 4];
            let share = [1.0, 0.02, 0.002][seed as usize % 3];
            let value = |_| (rng.random::<u64>() & mask) * rng.random_bool(share) as u64;
            let values: Vec<u64> = (0..len).map(value).collect();
            let range = |_| {
                let (start, shift) = (rng.random_range(0..=len), rng.random_range(0..8));
                start..len.min(start + (rng.random_range(0..=len) >> shift))
            };
            let ranges: Vec<_> = (0..300).map(range).chain([0..0, 0..len]).collect();
            let target = |_| {
                values.choose(&mut rng).unwrap() ^ [0, 0, 1 << 40, 0x10][rng.random_range(0..4)]
            };
            let targets: Vec<u64> = (0..ranges.len()).map(target).collect();
            let (mut plain, mut fast) =
                (vec![Basis::new(); ranges.len()], vec![None; ranges.len()]);
            offline::sweep(&values, &ranges, |index, basis| {
                plain[index] = basis.clone()
            });
            fill_answers(&values, &ranges, &mut fast, |_, basis| {
                (basis.clone(), basis.nullity())
            });
            let (maxima, found) = (
                maxima(&values, &ranges),
                memberships(&values, &ranges, &targets),
            );
            for (index, basis) in plain.iter().enumerate() {
                let input = (seed, &ranges[index], targets[index], &values);
                assert_eq!(
                    fast[index],
                    Some((basis.clone(), basis.nullity())),
                    "{:?}",
                    input
                );
                assert_eq!(maxima[index], basis.maximize(0), "{:?}", input);
                assert_eq!(found[index], basis.contains(targets[index]), "{:?}", input);
            }
        }
    }

    #[test]
    fn every_range_as_long_as_the_reach_holds_the_rare_value() {
        for seed in 0..200 {
            let mut rng = StdRng::seed_from_u64(seed);
            let mut values = vec![0u32; rng.random_range(1..6 * PROBE_GAP)];
            for _ in 0..rng.random_range(1..12) {
                *values.choose_mut(&mut rng).unwrap() = 1;
            }
            let gaps = values.split(|&value| value == 1).map(<[u32]>::len);
            assert!(reach(&values, 1) > gaps.max().unwrap(), "seed {}", seed);
        }
    }
}
