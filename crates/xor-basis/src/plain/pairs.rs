//! The portable steps of the searches among pairs.

use crate::narrow::ByWidth;
use crate::word::AnyWord;

/// So few values are compared pair by pair.
const FEW: usize = 6;

/// Each of the values once, in ascending order.
pub(crate) fn sorted_distinct<W: AnyWord>(
    values: impl Iterator<Item = W>,
) -> ByWidth<Vec<u32>, Vec<W>> {
    let mut values: Vec<W> = values.collect();
    values.sort_unstable();
    values.dedup();
    ByWidth::Wide(values)
}

/// [`sorted_distinct`] of values that include a pair with the greatest XOR.
pub(crate) fn sorted_contenders<W: AnyWord>(
    values: impl Iterator<Item = W>,
) -> ByWidth<Vec<u32>, Vec<W>> {
    sorted_distinct(values)
}

/// The least `a ^ b ^ flip`, with `a` from `few` and `b` from `many`, or `None` if there are too
/// many pairs to try them all. Neither may be empty.
#[inline]
pub(crate) fn least_in_all_pairs<W: AnyWord>(few: &[W], many: &[W], flip: W) -> Option<W> {
    let with_many = |&a: &W| many.iter().map(move |&b| a ^ b ^ flip);
    (few.len() <= FEW).then(|| few.iter().flat_map(with_many).fold(!W::ZERO, W::min))
}

/// The weight of the tree of sorted, distinct values, or `None` if they are too many to see it.
#[inline]
pub(crate) fn small_tree_weight<W: AnyWord>(values: &[W]) -> Option<u128> {
    match *values {
        [a, b] => Some((a ^ b).as_u128()),
        _ => None,
    }
}
