//! Values that fit in 32 bits travel in 32 bits, whatever their type. A whole basis of them fits in
//! four vector registers, and `min(x, x ^ row)` is two instructions for eight values.

use super::eliminate::BATCH;
use crate::fast::cpu::vectorised;
use crate::narrow::is_narrow;
use crate::{AnyWord, Basis};

pub(super) type Batch = [u32; BATCH];

#[inline(always)]
fn batch_of(value_of_lane: impl Fn(usize) -> u32) -> Batch {
    let mut batch = [0; BATCH];
    for (lane, value) in batch.iter_mut().enumerate() {
        *value = value_of_lane(lane);
    }
    batch
}

/// The highest set bit alone, or 0. AVX2 cannot count leading zeros, so the bit is smeared down.
#[inline(always)]
fn highest_bit(mut value: u32) -> u32 {
    for shift in [1, 2, 4, 8, 16] {
        value |= value >> shift;
    }
    value ^ value >> 1
}

impl<W: AnyWord> Basis<W> {
    /// Whether the span fits in 32 bits.
    #[inline]
    pub(in crate::basis) fn is_narrow(&self) -> bool {
        is_narrow(self.pivots())
    }

    /// Inserts the first `count` values, and leaves the nullity to the caller.
    #[inline(always)]
    pub(super) fn insert_narrow_batch(&mut self, values: &[W; BATCH], count: usize) {
        let mut rests = self.minimize_narrow(batch_of(|lane| values[lane].as_u128() as u32));
        triangulate(&mut rests, count);
        self.push_narrow_rows(&rests, count);
    }

    /// [`intersection`](Self::intersection) in the same steps, for two narrow spans.
    #[inline]
    pub(in crate::basis) fn narrow_intersection(&self, other: &Self) -> Self {
        let mut shared = Self::new();
        vectorised(
            #[inline(always)]
            || {
                // A lane for each bit, highest first. That of a pivot gets its reduced row.
                let pivots = other.pivots().as_u128() as u32;
                let units = batch_of(|lane| pivots & 1 << (BATCH - 1 - lane));
                let below_pivots = other.minimize_narrow(units);
                let mut rows = batch_of(|lane| units[lane] ^ below_pivots[lane]);
                let rests = self.minimize_narrow(rows);
                cancel_rests(&mut rows, rests);
                shared.push_narrow_rows(&rows, BATCH);
            },
        );
        shared
    }

    #[inline(always)]
    fn minimize_narrow(&self, mut values: Batch) -> Batch {
        for row in self.stored_rows() {
            let row = row.as_u128() as u32;
            for value in &mut values {
                *value = (*value).min(*value ^ row);
            }
        }
        values
    }

    /// [`push_row`](Self::push_row) for each non-zero row, all among the first `count`. There must
    /// be no tables.
    #[inline(always)]
    fn push_narrow_rows(&mut self, rows: &Batch, count: usize) {
        let mut rank = self.rank;
        // No branch could predict the zeros, so each row is written, and a zero overwritten.
        for &row in &rows[..count] {
            if let Some(slot) = self.rows.as_mut().get_mut(rank) {
                *slot = W::truncate(row as u128);
            }
            rank += (row != 0) as usize;
        }
        self.rank = rank;
        let pivots = rows.iter().fold(0, |bits, &row| bits | highest_bit(row));
        self.cache.pivots ^= W::truncate(pivots as u128);
    }
}

/// Reduces each of the first `count` values by those before it, so that the non-zero ones become
/// the rows of a basis. The others must be zero.
#[inline]
fn triangulate(values: &mut Batch, count: usize) {
    #[cfg(target_arch = "x86_64")]
    if is_x86_feature_detected!("avx2") {
        // SAFETY: the processor has AVX2.
        return unsafe { super::narrow_avx2::triangulate(values, count) };
    }
    triangulate_portably(values, count)
}

fn triangulate_portably(values: &mut Batch, count: usize) {
    for index in 0..count {
        let row = values[index];
        for value in &mut values[index + 1..count] {
            *value = (*value).min(*value ^ row);
        }
    }
}

/// From the last rest to the first, clears its highest bit from all rests by XOR, and does to
/// the `rows` what it does to their rests. So a row either ends with no rest, or becomes zero.
#[inline]
fn cancel_rests(rows: &mut Batch, rests: Batch) {
    #[cfg(target_arch = "x86_64")]
    if is_x86_feature_detected!("avx2") {
        // SAFETY: the processor has AVX2.
        return unsafe { super::narrow_avx2::cancel_rests(rows, rests) };
    }
    cancel_rests_portably(rows, rests)
}

fn cancel_rests_portably(rows: &mut Batch, mut rests: Batch) {
    while let Some(last) = rests.iter().rposition(|&rest| rest != 0) {
        let (row, rest) = (rows[last], rests[last]);
        for (other, its_rest) in rows.iter_mut().zip(rests.iter_mut()) {
            let has_pivot = *its_rest ^ rest < *its_rest;
            *other ^= row * has_pivot as u32;
            *its_rest ^= rest * has_pivot as u32;
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use rand::prelude::*;

    /// Dense, sparse and zero values, of any size.
    fn batch(rng: &mut StdRng, count: usize) -> Batch {
        let (mut values, shift) = ([0; BATCH], rng.random_range(0..32));
        for value in &mut values[..count] {
            *value = rng.random::<u32>() >> shift << rng.random_range(0..=shift);
        }
        values
    }

    #[test]
    fn triangulating_gives_the_rows_of_the_min_list() {
        for seed in 0..500 {
            let count = seed as usize % (BATCH + 1);
            let values = batch(&mut StdRng::seed_from_u64(seed), count);
            let mut expected = values;
            for index in 0..count {
                expected[index] = crate::basis::minimize_by(&expected[..index], values[index]);
            }
            for kernel in [triangulate, triangulate_portably] {
                let mut actual = values;
                kernel(&mut actual, count);
                assert_eq!(actual, expected, "seed {}, {:?}", seed, values);
            }
        }
    }

    #[test]
    fn both_paths_cancel_rests_alike() {
        for seed in 0..500 {
            let (rng, count) = (
                &mut StdRng::seed_from_u64(seed),
                seed as usize % (BATCH + 1),
            );
            let (rows, rests) = (batch(rng, count), batch(rng, count));
            let [actual, expected] = [cancel_rests, cancel_rests_portably].map(|kernel| {
                let mut left = rows;
                kernel(&mut left, rests);
                left
            });
            assert_eq!(actual, expected, "seed {}, {:?}, {:?}", seed, rows, rests);
        }
    }
}
