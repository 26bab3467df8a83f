//! The vector kernels of the searches among pairs. Near the leaves of a trie, comparing all pairs
//! in vectors is quicker than choosing between branches.

use crate::cpu::{has_avx2, vectorised};
use crate::word::{cast, AnyWord};

/// So many 32-bit values stay in registers.
const BLOCK: usize = 32;

/// Whether `values` make a block, when the pairs' XORs differ only up to the top bit of `open`.
#[inline]
pub(super) fn suit<W: AnyWord>(values: &[W], open: W) -> bool {
    values.len() <= BLOCK && open.as_u128() >> 32 == 0 && has_avx2()
}

/// The least `a ^ b ^ flip`, with `a` from the block `few` and `b` from `many`.
pub(super) fn least_across<W: AnyWord>(few: &[W], many: &[W], flip: W) -> W {
    let least = vectorised(
        #[inline(always)]
        || {
            let (block, mut nearest) = (padded(few), [u32::MAX; BLOCK]);
            for &value in many {
                approach(&mut nearest, &block, cast(value ^ flip));
            }
            least_lane(nearest)
        },
    );
    (few[0] ^ many[0] ^ flip) & !cast::<u32, W>(u32::MAX) | cast(least)
}

/// The sum of the lightest edges across each gap in a block of sorted, distinct values. Each gap
/// is a fork of the trie, and a pair from outside that fork differs in a higher bit.
pub(super) fn tree_weight<W: AnyWord>(values: &[W]) -> u128 {
    vectorised(
        #[inline(always)]
        || {
            let (block, mut nearest, mut weight) = (padded(values), [u32::MAX; BLOCK], 0);
            for &before_gap in &values[..values.len() - 1] {
                approach(&mut nearest, &block, cast(before_gap));
                // The values before the gap have met themselves. Their zeros wrap, and so lose.
                let mut lowered = nearest;
                lowered
                    .iter_mut()
                    .for_each(|xor| *xor = xor.wrapping_sub(1));
                weight += least_lane(lowered) as u128 + 1;
            }
            weight
        },
    )
}

/// The low 32 bits of the values, and then copies of the last, which change no minimum.
#[inline(always)]
fn padded<W: AnyWord>(values: &[W]) -> [u32; BLOCK] {
    let mut block = [cast(values[values.len() - 1]); BLOCK];
    for (lane, &value) in block.iter_mut().zip(values) {
        *lane = cast(value);
    }
    block
}

/// Lowers each lane's least XOR so far to its XOR with `value`, if that is less.
#[inline(always)]
fn approach(nearest: &mut [u32; BLOCK], block: &[u32; BLOCK], value: u32) {
    for lane in 0..BLOCK {
        nearest[lane] = nearest[lane].min(block[lane] ^ value);
    }
}

#[inline(always)]
fn least_lane(lanes: [u32; BLOCK]) -> u32 {
    lanes.iter().copied().fold(u32::MAX, u32::min)
}

#[cfg(test)]
mod tests {
    use super::super::least_in_all_pairs;
    use super::*;
    use rand::prelude::*;

    #[test]
    fn a_block_matches_the_portable_loop() {
        for seed in 0..300 {
            let mut rng = StdRng::seed_from_u64(seed);
            let [few, many, flip] = [BLOCK, 50, 1].map(|most| {
                let (base, len) = (rng.random::<u64>(), rng.random_range(1..=most));
                let value = |_| base ^ u64::from(rng.random::<u32>() >> (seed % 32));
                super::super::sorted_distinct((0..len).map(value).collect())
            });
            let input = (seed, &few, &many, flip[0]);
            let least = least_in_all_pairs(&few, &many, flip[0]);
            assert_eq!(least_across(&few, &many, flip[0]), least, "{:?}", input);
            let edge = |gap| least_in_all_pairs(&few[..gap], &few[gap..], 0) as u128;
            let weight = (1..few.len()).map(edge).sum();
            assert_eq!(tree_weight(&few), weight, "{:?}", input);
        }
    }
}
