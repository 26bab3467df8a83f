//! Near the leaves of a trie, comparing all pairs in vectors beats choosing between branches.

use crate::pairs::add;
use crate::vectorise::vectorised;
use crate::AnyWord;

/// So few values make one block, which stays in registers.
pub(in crate::pairs) const FEW: usize = 32;

/// The least `a ^ b ^ flip`, with `a` from `left` and `b` from `right`. The shorter of the two must
/// have from 1 to [`FEW`] values.
pub(in crate::pairs) fn least_in_all_pairs<W: AnyWord>(left: &[W], right: &[W], flip: W) -> W {
    let (few, many) = if left.len() <= right.len() {
        (left, right)
    } else {
        (right, left)
    };
    vectorised(
        #[inline(always)]
        || {
            let (block, mut nearest) = (padded(few), [!W::ZERO; FEW]);
            for &value in many {
                approach(&mut nearest, &block, value ^ flip);
            }
            nearest.iter().copied().fold(!W::ZERO, W::min)
        },
    )
}

/// The sum of the lightest edges across each gap between at most [`FEW`] sorted, distinct values.
pub(in crate::pairs) fn small_tree_weight<W: AnyWord>(values: &[W]) -> u128 {
    if values.is_empty() {
        return 0;
    }
    vectorised(
        #[inline(always)]
        || {
            let (block, mut nearest, mut weight) = (padded(values), [!W::ZERO; FEW], 0);
            for &before_gap in &values[..values.len() - 1] {
                approach(&mut nearest, &block, before_gap);
                let mut lightest = !W::ZERO;
                for lane in 0..FEW {
                    let is_behind = block[lane] <= before_gap;
                    lightest = lightest.min(nearest[lane] | (!W::ZERO).only_if(is_behind));
                }
                weight = add(weight, lightest.as_u128());
            }
            weight
        },
    )
}

/// The values, and then copies of the last, which change no minimum.
#[inline(always)]
fn padded<W: AnyWord>(values: &[W]) -> [W; FEW] {
    let mut block = [values[values.len() - 1]; FEW];
    block[..values.len()].copy_from_slice(values);
    block
}

/// Lowers each lane's least XOR so far to its XOR with `value`, if that is less.
#[inline(always)]
fn approach<W: AnyWord>(nearest: &mut [W; FEW], block: &[W; FEW], value: W) {
    for lane in 0..FEW {
        nearest[lane] = nearest[lane].min(block[lane] ^ value);
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::pairs::plain;
    use rand::prelude::*;

    fn blocks_match_the_plain_loops<W: AnyWord>() {
        for seed in 0..200 {
            let mut rng = StdRng::seed_from_u64(seed);
            let (len, shift) = (rng.random_range(1..=FEW), rng.random_range(8..128));
            let mut word = |_| W::truncate(rng.random::<u128>() >> shift);
            let mut few: Vec<W> = (0..len).map(&mut word).collect();
            let many: Vec<W> = (0..=seed as usize).map(&mut word).collect();
            few.sort_unstable();
            few.dedup();
            let (flip, input) = (word(0), (seed, &few, &many));
            let expected = plain::least_in_all_pairs(&few, &many, flip);
            assert_eq!(
                least_in_all_pairs(&few, &many, flip),
                expected,
                "{:?}",
                input
            );
            for part in [&few[..], &few[..few.len().min(plain::FEW)], &[]] {
                let expected = plain::small_tree_weight(part);
                assert_eq!(small_tree_weight(part), expected, "{:?}", input);
            }
        }
    }

    #[test]
    fn narrow_and_wide() {
        blocks_match_the_plain_loops::<u32>();
        blocks_match_the_plain_loops::<u64>();
    }
}
