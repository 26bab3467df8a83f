//! Values that fit in 32 bits travel in 32 bits, whatever their type. A whole basis of them fits in
//! four vector registers, and `min(x, x ^ row)` is two instructions for eight values.

use super::eliminate::{eliminate, BATCH};
use crate::{AnyWord, Basis};

pub(super) type Batch = [u32; BATCH];

#[inline]
pub(super) fn is_narrow<W: AnyWord>(bits: W) -> bool {
    bits.as_u128() <= u32::MAX as u128
}

/// The low 32 bits of the first [`BATCH`] values.
#[inline]
pub(super) fn narrowed<W: AnyWord>(values: &[W]) -> Batch {
    let mut batch = [0; BATCH];
    for (slot, value) in batch.iter_mut().zip(&values[..BATCH]) {
        *slot = value.as_u128() as u32;
    }
    batch
}

impl<W: AnyWord> Basis<W> {
    /// [`push_row`](Self::push_row) for each non-zero row. There must be no tables.
    #[inline]
    pub(super) fn push_narrow_rows(&mut self, rows: &[u32]) {
        let (mut rank, mut pivots) = (self.rank, 0u32);
        for &row in rows.iter().filter(|&&row| row != 0) {
            self.rows.as_mut()[rank] = W::truncate(row as u128);
            pivots |= 1 << (u32::BITS - 1 - row.leading_zeros());
            rank += 1;
        }
        self.rank = rank;
        self.cache.pivots ^= W::truncate(pivots as u128);
    }

    /// [`intersection`](Self::intersection) in the same steps, if both spans are narrow.
    pub(in crate::basis) fn narrow_intersection(&self, other: &Self) -> Option<Self> {
        if !is_narrow(self.pivots() | other.pivots()) {
            return None;
        }
        let mut rows = other.narrow_reduced_rows();
        let mut rests = rows;
        eliminate(&mut rests, &narrowed(self.rows.as_ref())[..self.rank]);
        cancel_rests(&mut rows, rests);
        let mut shared = Self::new();
        shared.push_narrow_rows(&rows[..other.rank]);
        Some(shared)
    }

    /// The reduced rows, largest first, and then zeros. Each is the value that has just one pivot.
    #[inline]
    fn narrow_reduced_rows(&self) -> Batch {
        let (mut rows, mut pivots) = ([0; BATCH], self.pivots().as_u128() as u32);
        for row in rows[..self.rank].iter_mut().rev() {
            *row = pivots & pivots.wrapping_neg();
            pivots &= pivots - 1;
        }
        let mut rests = rows;
        eliminate(&mut rests, &narrowed(self.rows.as_ref())[..self.rank]);
        for (row, rest) in rows.iter_mut().zip(&rests) {
            *row ^= rest;
        }
        rows
    }
}

/// Reduces each of the first `count` values by those before it, so that the non-zero ones become
/// the rows of a basis.
#[inline]
pub(super) fn triangulate(values: &mut Batch, count: usize) {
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
