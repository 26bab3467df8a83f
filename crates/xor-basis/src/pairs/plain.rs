//! The definitions of what `fast` does in vectors.

use super::Sorted;
use crate::AnyWord;

/// So few values are compared pair by pair.
pub(super) const FEW: usize = 4;

pub(super) fn sorted<W: AnyWord>(values: impl Iterator<Item = W>) -> Sorted<W> {
    let mut values: Vec<W> = values.collect();
    values.sort_unstable();
    Sorted::Wide(values)
}

/// The least `a ^ b ^ flip`, with `a` from `left` and `b` from `right`.
pub(super) fn least_in_all_pairs<W: AnyWord>(left: &[W], right: &[W], flip: W) -> W {
    let with_right = |&a: &W| right.iter().map(move |&b| a ^ b ^ flip);
    left.iter().flat_map(with_right).fold(!W::ZERO, W::min)
}

/// Each gap between sorted, distinct values is a fork of their trie, and the fork's edge is the
/// lightest across the gap: a pair from outside the fork differs in a higher bit.
pub(super) fn small_tree_weight<W: AnyWord>(values: &[W]) -> u128 {
    let lightest = |gap| least_in_all_pairs(&values[..gap], &values[gap..], W::ZERO).as_u128();
    (1..values.len()).map(lightest).fold(0, super::add)
}
