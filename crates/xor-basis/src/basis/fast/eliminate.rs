//! Gaussian elimination on many words at once, with AVX2 where the processor has it.

use crate::fast::cpu::vectorised;
use crate::AnyWord;

/// So many words go through the rows together, and stay in registers meanwhile.
pub(super) const BATCH: usize = 32;

/// For each of the non-zero `rows` in turn, XORs it into the `values` that have its highest bit.
/// The values must come in whole batches.
#[inline]
pub(super) fn eliminate<W: AnyWord>(values: &mut [W], rows: &[W]) {
    vectorised(
        #[inline(always)]
        || eliminate_portably(values, rows),
    )
}

#[inline(always)]
fn eliminate_portably<W: AnyWord>(values: &mut [W], rows: &[W]) {
    for batch in values.chunks_exact_mut(BATCH) {
        for &row in rows {
            let pivot = W::ONE << row.top_bit();
            for value in &mut *batch {
                // The two mean the same, and AVX2 has a minimum for 32-bit lanes only.
                *value = match W::WIDTH {
                    32 => (*value).min(*value ^ row),
                    _ => *value ^ row.only_if(*value & pivot != W::ZERO),
                };
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use rand::prelude::*;

    fn both_paths_match_the_definition<W: AnyWord>() {
        for seed in 0..200 {
            let mut rng = StdRng::seed_from_u64(seed);
            let mut word = |_| W::truncate(rng.random::<u128>() >> rng.random_range(0..128) | 1);
            let values: Vec<W> = (0..BATCH as u64 * (seed % 3)).map(&mut word).collect();
            let rows: Vec<W> = (0..seed % 20).map(word).collect();
            let reduce = |&value: &W| rows.iter().fold(value, |rest, &row| rest.min(rest ^ row));
            let expected: Vec<W> = values.iter().map(reduce).collect();
            for kernel in [eliminate::<W>, eliminate_portably::<W>] {
                let mut actual = values.clone();
                kernel(&mut actual, &rows);
                assert_eq!(
                    actual, expected,
                    "seed {}, {:?} by {:?}",
                    seed, values, rows
                );
            }
        }
    }

    #[test]
    fn at_every_width() {
        both_paths_match_the_definition::<u32>();
        both_paths_match_the_definition::<u64>();
        both_paths_match_the_definition::<u128>();
    }
}
