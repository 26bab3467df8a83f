//! Keyed bases side by side. The steps of one insertion wait for each other, but the same step of
//! many bases runs in vector instructions.

use crate::cpu::vectorised;
use crate::word::{cast, word_of, Bits};
use crate::{AnyWord, Basis, KeyedBasis};

pub(super) const LANES: usize = 16;

/// A range that waits for the sweep to reach its end.
#[derive(Clone, Copy, Default)]
pub(super) struct Query {
    pub(super) index: u32,
    pub(super) start: u32,
    pub(super) lane: u8,
    pub(super) step_in_phase: u8,
}

impl Query {
    /// The lane where the range ends, and the key that all of its values exceed.
    #[inline]
    fn place<N: AnyWord>(&self) -> (usize, N) {
        (self.lane as usize % LANES, cast(self.start))
    }
}

/// One slot of every basis. Keys are positions from 1, so an empty slot's 0 loses to all. They are
/// as wide as the rows, so that one mask serves both.
#[derive(Clone, Copy)]
#[repr(align(32))]
struct Slot<N> {
    rows: [N; LANES],
    keys: [N; LANES],
}

/// Lane `i` is the keyed basis of a prefix that ends in stretch `i` of a sequence. Words of type `N`
/// must hold every value.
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
        let rows = whole.stored_rows().iter();
        let mut pivots: Vec<usize> = rows.map(|row| row.top_bit()).collect();
        pivots.sort_unstable_by(|a, b| b.cmp(a));
        let (rows, keys) = ([N::ZERO; LANES], [N::ZERO; LANES]);
        let mut slots = vec![Slot { rows, keys }; pivots.first().map_or(0, |top| top + 1)];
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
                slot.rows[lane] = cast(row);
                slot.keys[lane] = cast(key.only_if(row != W::ZERO));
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
            rests[lane] = values.get(index).map_or(N::ZERO, |&value| cast(value));
            keys[lane] = cast(index + 1);
        }
        self.inserted += 1;
        vectorised(
            #[inline(always)]
            || insert(&mut self.slots, &self.pivots, rests, keys),
        );
    }

    /// Makes `basis` that of the query's range.
    #[inline]
    pub(super) fn refill(&self, query: &Query, basis: &mut Basis<N>) {
        let (slots, (lane, start)) = (&self.slots[..], query.place());
        let pivots = word_of(slots.iter().map(|slot| slot.keys[lane] > start));
        basis.refill(pivots, |pivot| slots[pivot].rows[lane]);
        basis.set_count(lane * self.stretch + self.inserted - query.start as usize);
    }

    /// Whether the query's range spans `target`. It stops at the first bit that no row clears.
    #[inline]
    pub(super) fn contains(&self, query: &Query, mut target: N) -> bool {
        let (lane, start) = query.place();
        vectorised(
            #[inline(always)]
            move || {
                while target != N::ZERO {
                    match self.slots.get(target.top_bit()) {
                        Some(slot) if slot.keys[lane] > start => target ^= slot.rows[lane],
                        _ => return false,
                    }
                }
                true
            },
        )
    }

    /// In every lane, the largest XOR of the rows whose keys exceed that lane's start.
    #[inline(always)]
    fn maximize(&self, starts: [N; LANES]) -> [N; LANES] {
        let mut best = [N::ZERO; LANES];
        for slot in self.slots.iter().rev() {
            for lane in 0..LANES {
                let row = slot.rows[lane].only_if(slot.keys[lane] > starts[lane]);
                best[lane] = best[lane].max(best[lane] ^ row);
            }
        }
        best
    }

    /// Puts the largest XOR of each query's range at its index. A round takes queries until two
    /// want the same lane.
    #[inline]
    pub(super) fn fill_maxima<W: AnyWord>(&self, mut queries: &[Query], maxima: &mut [W]) {
        while !queries.is_empty() {
            let (mut starts, mut taken) = ([N::ZERO; LANES], [false; LANES]);
            let is_free =
                |query: &&Query| !std::mem::replace(&mut taken[query.lane as usize], true);
            let (round, later) = queries.split_at(queries.iter().take_while(is_free).count());
            for (lane, start) in round.iter().map(Query::place) {
                starts[lane] = start;
            }
            let best = vectorised(
                #[inline(always)]
                || self.maximize(starts),
            );
            for query in round {
                maxima[query.index as usize] = cast(best[query.lane as usize]);
            }
            queries = later;
        }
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

#[cfg(test)]
mod tests {
    use super::*;
    use rand::prelude::*;

    #[test]
    fn every_lane_matches_the_basis_of_its_range() {
        for seed in 0..40 {
            let (mut rng, stretch) = (StdRng::seed_from_u64(seed), 1 + seed as usize % 9);
            let value = |_| rng.random::<u32>() >> rng.random_range(seed % 32..32);
            let values = Vec::from_iter((0..stretch * LANES).map(value));
            let mut basis = Basis::from_slice(&values);
            let mut lanes = Lanes::at_starts(&values, stretch, &basis);
            for step in 1..=stretch {
                lanes.advance(&values);
                for lane in 0..LANES {
                    let end = lane * stretch + step;
                    let start = rng.random_range(0..=end);
                    let query = Query {
                        lane: lane as u8,
                        start: start as u32,
                        ..Query::default()
                    };
                    lanes.refill(&query, &mut basis);
                    let expected = Basis::from_slice(&values[start..end]);
                    let (target, mut maxima) = (values[step], [0]);
                    lanes.fill_maxima(&[query], &mut maxima);
                    let found = (&basis, maxima[0], lanes.contains(&query, target));
                    let wanted = (&expected, expected.maximize(0), expected.contains(target));
                    assert_eq!(found, wanted, "seed {}, {:?}", seed, &values[start..end]);
                }
            }
        }
    }
}
