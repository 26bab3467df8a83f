//! The fast paths of the searches among pairs, for 32-bit values. `plain` defines what each returns.

#[cfg(target_arch = "x86_64")]
mod avx2;
mod radix;
mod sieve;

use super::{plain, Sorted};
use crate::AnyWord;

#[inline]
pub(super) fn sorted_distinct<W: AnyWord>(values: impl Iterator<Item = W>) -> Sorted<W> {
    radix::sort_if_narrow(values, |_| {})
}

#[inline]
pub(super) fn sorted_contenders<W: AnyWord>(values: impl Iterator<Item = W>) -> Sorted<W> {
    radix::sort_if_narrow(values, sieve::keep_opposites)
}

#[cfg(target_arch = "x86_64")]
#[inline]
fn has_kernels<W: AnyWord>() -> bool {
    W::WIDTH == u32::BITS as usize && is_x86_feature_detected!("avx2")
}

#[inline]
pub(super) fn least_in_all_pairs<W: AnyWord>(few: &[W], many: &[W], flip: W) -> Option<W> {
    #[cfg(target_arch = "x86_64")]
    if few.len() <= avx2::BLOCK && has_kernels::<W>() {
        // SAFETY: the processor has AVX2.
        let least = unsafe { avx2::least_in_all_pairs(few, many, flip) };
        return Some(W::truncate(least as u128));
    }
    plain::least_in_all_pairs(few, many, flip)
}

#[inline]
pub(super) fn small_tree_weight<W: AnyWord>(values: &[W]) -> Option<u128> {
    #[cfg(target_arch = "x86_64")]
    if (1..=avx2::BLOCK).contains(&values.len()) && has_kernels::<W>() {
        // SAFETY: the processor has AVX2.
        return Some(unsafe { avx2::small_tree_weight(values) } as u128);
    }
    plain::small_tree_weight(values)
}

#[cfg(test)]
mod tests {
    use super::*;
    use rand::prelude::*;

    #[test]
    fn both_paths_match_all_pairs() {
        for seed in 0..300 {
            let mut rng = StdRng::seed_from_u64(seed);
            let (len, shift) = (rng.random_range(1..=32), rng.random_range(0..32));
            let mut word = |_| rng.random::<u32>() >> shift;
            let mut few: Vec<u32> = (0..len).map(&mut word).collect();
            let many: Vec<u32> = (0..=seed as usize % 50).map(&mut word).collect();
            few.sort_unstable();
            few.dedup();
            let (flip, input) = (word(0), (seed, &few, &many));
            let least = |left: &[u32], right: &[u32], flip: u32| {
                let xors = left
                    .iter()
                    .flat_map(|a| right.iter().map(move |b| a ^ b ^ flip));
                xors.min().unwrap()
            };
            for search in [least_in_all_pairs::<u32>, plain::least_in_all_pairs] {
                if let Some(actual) = search(&few, &many, flip) {
                    assert_eq!(actual, least(&few, &many, flip), "{:?}", input);
                }
            }
            let edges = (1..few.len()).map(|gap| least(&few[..gap], &few[gap..], 0) as u128);
            for weigh in [small_tree_weight::<u32>, plain::small_tree_weight] {
                if let Some(actual) = weigh(&few) {
                    assert_eq!(actual, edges.clone().sum(), "{:?}", input);
                }
            }
        }
    }
}
