//! Keyed bases side by side. The steps of one insertion wait for each other, but the same step of
//! many bases runs in vector instructions.

use super::Query;
use crate::basis::word_of;
use crate::fast::cpu::vectorised;
use crate::{AnyWord, Basis, KeyedBasis};

pub(super) const LANES: usize = 16;
/// So many queries are seated at once. All of them may want the same lane.
const MOST_ROUNDS: usize = 24;

/// One slot of every basis. Keys are positions from 1, so an empty slot's 0 loses to all. They are
/// as wide as the rows, so that one mask serves both.
#[derive(Clone, Copy)]
#[repr(align(32))]
struct Slot<N> {
    rows: [N; LANES],
    keys: [N; LANES],
}

/// Lane `i` is the keyed basis of a prefix that ends in stretch `i` of a sequence.
pub(super) struct Lanes<N> {
    slots: Vec<Slot<N>>,
    /// The pivots of the whole sequence, highest first. No other slot is ever filled.
    pivots: Vec<usize>,
    stretch: usize,
    /// So many values of each stretch have gone in.
    inserted: usize,
}

impl<N: AnyWord> Lanes<N> {
    /// The bases of all that comes before each `stretch` of the values, whose span is `whole`.
    pub(super) fn at_starts<W: AnyWord>(values: &[W], stretch: usize, whole: &Basis<W>) -> Self {
        let mut pivots: Vec<usize> = whole
            .stored_rows()
            .iter()
            .map(|row| row.top_bit())
            .collect();
        pivots.sort_unstable_by(|a, b| b.cmp(a));
        let empty = Slot {
            rows: [N::ZERO; LANES],
            keys: [N::ZERO; LANES],
        };
        let mut slots = vec![empty; pivots.first().map_or(0, |top| top + 1)];
        let mut prefix = KeyedBasis::new();
        for lane in 1..LANES {
            // A value that the later ones span would be displaced, so it need not go in.
            let mut later = Basis::new();
            for index in ((lane - 1) * stretch..values.len().min(lane * stretch)).rev() {
                if later.insert(values[index]) {
                    prefix.insert(values[index], index + 1);
                } else if later.rank() == whole.rank() {
                    break;
                }
            }
            for (slot, &(row, key)) in slots.iter_mut().zip(&prefix.slots) {
                slot.rows[lane] = N::truncate(row.as_u128());
                slot.keys[lane] = N::truncate(key as u128).only_if(row != W::ZERO);
            }
        }
        Lanes {
            slots,
            pivots,
            stretch,
            inserted: 0,
        }
    }

    /// Inserts the next value of each stretch into its lane.
    #[inline]
    pub(super) fn advance<W: AnyWord>(&mut self, values: &[W]) {
        let (mut rests, mut keys) = ([N::ZERO; LANES], [N::ZERO; LANES]);
        for lane in 0..LANES {
            let index = lane * self.stretch + self.inserted;
            rests[lane] = N::truncate(values.get(index).map_or(0, |value| value.as_u128()));
            keys[lane] = N::truncate(index as u128 + 1);
        }
        self.inserted += 1;
        vectorised(
            #[inline(always)]
            || insert(&mut self.slots, &self.pivots, rests, keys),
        );
    }

    /// Makes `basis` that of the query's range.
    #[inline]
    pub(super) fn refill<W: AnyWord>(&self, query: &Query, basis: &mut Basis<W>) {
        let (slots, (lane, start)) = (&self.slots[..], self.locate(query));
        let pivots = word_of(slots.iter().map(|slot| slot.keys[lane] > start));
        basis.refill(pivots, |pivot| {
            W::truncate(slots[pivot].rows[lane].as_u128())
        });
        basis.set_count(lane * self.stretch + self.inserted - query.start as usize);
    }

    /// Calls `found` with each query's largest subset XOR. A round serves one query in each lane.
    #[inline]
    pub(super) fn maxima(&self, queries: &[Query], mut found: impl FnMut(&Query, N)) {
        for group in queries.chunks(MOST_ROUNDS) {
            let mut rounds = [[N::ZERO; LANES]; MOST_ROUNDS];
            let (mut seats, mut taken) = ([(0, 0); MOST_ROUNDS], [0u8; LANES]);
            for (query, seat) in group.iter().zip(&mut seats) {
                let (lane, start) = self.locate(query);
                *seat = (taken[lane], lane as u8);
                rounds[taken[lane] as usize][lane] = start;
                taken[lane] += 1;
            }
            let busiest = taken.iter().copied().fold(0, u8::max);
            for round in &mut rounds[..busiest as usize] {
                *round = vectorised(
                    #[inline(always)]
                    || maximize(&self.slots, &self.pivots, round),
                );
            }
            for (query, &(round, lane)) in group.iter().zip(&seats) {
                found(query, rounds[round as usize][lane as usize]);
            }
        }
    }

    /// Whether the query's range spans `target`. It stops at the first bit that no row clears.
    #[inline]
    pub(super) fn contains<W: AnyWord>(&self, query: &Query, mut target: W) -> bool {
        let (lane, start) = self.locate(query);
        while target != W::ZERO {
            match self.slots.get(target.top_bit()) {
                Some(slot) if slot.keys[lane] > start => {
                    target ^= W::truncate(slot.rows[lane].as_u128())
                }
                _ => return false,
            }
        }
        true
    }

    /// The lane where the query's range ends, and the key that all of its values exceed.
    #[inline]
    fn locate(&self, query: &Query) -> (usize, N) {
        (
            query.lane as usize % LANES,
            N::truncate(query.start as u128),
        )
    }
}

/// [`KeyedBasis::insert`] in every lane, with masks in place of branches. A value that fills an
/// empty slot goes on with the key 0, and so changes nothing more.
#[inline(always)]
fn insert<N: AnyWord>(
    slots: &mut [Slot<N>],
    pivots: &[usize],
    mut rests: [N; LANES],
    mut keys: [N; LANES],
) {
    for &pivot in pivots {
        let (slot, bit) = (&mut slots[pivot], N::ONE << pivot);
        let mut remaining = N::ZERO;
        for lane in 0..LANES {
            let (row, held) = (slot.rows[lane], slot.keys[lane]);
            let meets = (!N::ZERO).only_if(rests[lane] & bit != N::ZERO);
            let wins = meets.only_if(keys[lane] > held);
            let key_swap = (held ^ keys[lane]) & wins;
            slot.rows[lane] = row ^ ((row ^ rests[lane]) & wins);
            slot.keys[lane] = held ^ key_swap;
            keys[lane] ^= key_swap;
            rests[lane] ^= row & meets;
            remaining = remaining | rests[lane];
        }
        if remaining == N::ZERO {
            return;
        }
    }
}

/// In every lane, the largest XOR of the rows whose keys exceed that lane's start.
#[inline(always)]
fn maximize<N: AnyWord>(slots: &[Slot<N>], pivots: &[usize], starts: &[N; LANES]) -> [N; LANES] {
    let mut best = [N::ZERO; LANES];
    for &pivot in pivots {
        let slot = &slots[pivot];
        for lane in 0..LANES {
            let row = slot.rows[lane].only_if(slot.keys[lane] > starts[lane]);
            best[lane] = best[lane].max(best[lane] ^ row);
        }
    }
    best
}

#[cfg(test)]
mod tests {
    use super::*;
    use rand::prelude::*;

    /// Called directly, the kernels keep to the portable instructions.
    #[test]
    fn portable_lanes_match_keyed_bases() {
        for seed in 0..20 {
            let mut rng = StdRng::seed_from_u64(seed);
            let (rows, keys) = ([0; LANES], [0; LANES]);
            let mut slots = [Slot { rows, keys }; 12];
            let pivots: Vec<usize> = (0..slots.len()).rev().collect();
            let mut bases = vec![KeyedBasis::new(); LANES];
            for key in 1..40u32 {
                let values = [(); LANES].map(|_| rng.random_range(0..1u32 << (seed % 13)));
                let starts = [(); LANES].map(|_| rng.random_range(0..=key));
                insert(&mut slots, &pivots, values, [key; LANES]);
                let maxima = maximize(&slots, &pivots, &starts);
                for (lane, basis) in bases.iter_mut().enumerate() {
                    basis.insert(values[lane], key);
                    let expected = basis.maximize(starts[lane] + 1, 0);
                    assert_eq!(maxima[lane], expected, "seed {}, {:?}", seed, basis);
                }
            }
        }
    }
}
