//! One step of Gaussian elimination on many words at once, with AVX2 where the processor has it.

use crate::Word;

/// XORs the non-zero `row` into each of `values` that has the row's highest bit.
#[inline]
pub(crate) fn eliminate<W: Word>(values: &mut [W], row: W) {
    #[cfg(target_arch = "x86_64")]
    if is_x86_feature_detected!("avx2") {
        #[target_feature(enable = "avx2")]
        unsafe fn with_avx2<W: Word>(values: &mut [W], row: W) {
            eliminate_portably(values, row)
        }
        // SAFETY: the processor has AVX2.
        return unsafe { with_avx2(values, row) };
    }
    eliminate_portably(values, row)
}

#[inline(always)]
fn eliminate_portably<W: Word>(values: &mut [W], row: W) {
    let pivot = W::ONE << row.top_bit();
    for value in values {
        *value ^= row.only_if(*value & pivot != W::ZERO);
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use rand::prelude::*;

    fn both_paths_match_the_definition<W: Word>() {
        for seed in 0..200 {
            let mut rng = StdRng::seed_from_u64(seed);
            let values: Vec<W> = (0..seed).map(|_| W::truncate(rng.random())).collect();
            let pivot = seed as usize % W::WIDTH;
            let row = W::truncate((rng.random::<u128>() | 1 << 127) >> (127 - pivot));
            let expected: Vec<W> = (values.iter())
                .map(|&value| [value, value ^ row][(value.into() >> pivot & 1) as usize])
                .collect();
            for kernel in [eliminate::<W>, eliminate_portably::<W>] {
                let mut actual = values.clone();
                kernel(&mut actual, row);
                assert_eq!(actual, expected, "seed {}, values {:?}", seed, values);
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
