//! The XORs of pairs among fixed values. Sorted values are the leaves of their trie, and each
//! subtree is a slice, so no node is ever built.

#[cfg(all(target_arch = "x86_64", not(feature = "small")))]
mod blocks;

use crate::word::{cast, AnyWord, Bits};

/// So few values are compared pair by pair.
const FEW: usize = 6;

/// The greatest XOR of two of the values, or `None` if there are fewer than two.
/// O(n W) time, O(n) memory.
///
/// ```
/// assert_eq!(xor_basis::max_pair_xor([1u32, 2, 4]), Some(6)); // a basis would give 7
/// assert_eq!(xor_basis::max_pair_xor([5u32]), None);
/// ```
pub fn max_pair_xor<W: AnyWord>(values: impl IntoIterator<Item = W>) -> Option<W> {
    let mut values = without_runs(values);
    if values.len() < 2 {
        return None;
    }
    keep_opposites(&mut values);
    let sorted = sorted_distinct(values);
    if sorted.len() == 1 {
        return Some(W::ZERO);
    }
    let (low, high) = split(&sorted, varying(&sorted).top_bit());
    // Flipping every bit reverses the order.
    Some(!least_across(low, high, !W::ZERO, !W::ZERO))
}

/// The least XOR of two of the values, which is 0 if one repeats, or `None` if there are fewer
/// than two. O(n log n) time, O(n) memory.
///
/// ```
/// assert_eq!(xor_basis::min_pair_xor([7u32, 8, 4]), Some(3));
/// ```
pub fn min_pair_xor<W: AnyWord>(values: impl IntoIterator<Item = W>) -> Option<W> {
    let mut values: Vec<W> = values.into_iter().collect();
    values.sort_unstable();
    // The closest pair shares the longest prefix, so its values are neighbours.
    values.windows(2).map(|pair| pair[0] ^ pair[1]).min()
}

/// The weight of a minimum spanning tree of the values, where every two are joined by an edge
/// that weighs their XOR. O(n W²) time at worst and O(n log n) for random values, O(n) memory.
///
/// Split the values at the highest bit where they differ. Any edge across is heavier than every
/// edge within, so the tree has just one: the closest pair.
///
/// # Panics
/// If the weight exceeds `u128::MAX`, which takes `u128` values.
///
/// ```
/// assert_eq!(xor_basis::xor_mst_weight([1u32, 2, 3, 4]), (2 ^ 3) + (1 ^ 3) + (1 ^ 4));
/// ```
#[track_caller]
pub fn xor_mst_weight<W: AnyWord>(values: impl IntoIterator<Item = W>) -> u128 {
    tree_weight(&sorted_distinct(without_runs(values)))
}

/// The values, except for any that repeats one of the last two that were kept. So a run of equal
/// values takes no room, and nor do its prefix XORs. The first two are always kept.
fn without_runs<W: AnyWord>(values: impl IntoIterator<Item = W>) -> Vec<W> {
    let mut kept = Vec::new();
    values.into_iter().for_each(|value| {
        if !matches!(kept[..], [.., a, b] if value == a || value == b) {
            kept.push(value);
        }
    });
    kept
}

fn sorted_distinct<W: AnyWord>(mut values: Vec<W>) -> Vec<W> {
    values.sort_unstable();
    values.dedup();
    values
}

/// No pair has a greater XOR than one whose *leads*, the highest bits that vary at all, are each
/// other's opposites. If there are such pairs, only their values are kept, and few need sorting.
fn keep_opposites<W: AnyWord>(values: &mut Vec<W>) {
    let varying = values
        .iter()
        .fold(W::ONE, |bits, &value| bits | (value ^ values[0]));
    let width = varying.top_bit() + 1;
    // With several leads for each value, few values find their opposite.
    let lead_bits = width.min(values.len().top_bit() + 3);
    let lead = |value: W| cast::<W, usize>(value >> (width - lead_bits)) % (1 << lead_bits);
    let mut seen = vec![0u64; (1 << lead_bits) / 64 + 1];
    for &value in values.iter() {
        seen[lead(value) / 64] |= 1 << (lead(value) % 64);
    }
    let has_opposite = |&value: &W| seen[lead(!value) / 64].has_bit(lead(!value));
    if values.iter().any(has_opposite) {
        values.retain(has_opposite);
    }
}

/// The values must be sorted and distinct. Each call uses up a bit, so at most W are open.
#[track_caller]
fn tree_weight<W: AnyWord>(values: &[W]) -> u128 {
    if values.len() < 2 {
        return 0;
    }
    #[cfg(all(target_arch = "x86_64", not(feature = "small")))]
    if let Some(weight) = blocks::tree_weight(values, varying(values)) {
        return weight;
    }
    let (low, high) = split(values, varying(values).top_bit());
    let bridge = least_across(low, high, W::ZERO, !W::ZERO);
    add(add(tree_weight(low), tree_weight(high)), bridge.as_u128())
}

#[track_caller]
fn add(weight: u128, more: u128) -> u128 {
    weight.checked_add(more).expect("the weight exceeds u128")
}

/// The least of `best` and every `a ^ b ^ flip`, with `a` from `left` and `b` from `right`.
/// Both are sorted and not empty. Each call uses up a bit, so at most W are open.
fn least_across<W: AnyWord>(left: &[W], right: &[W], flip: W, mut best: W) -> W {
    let (any_pair, open) = (left[0] ^ right[0] ^ flip, varying(left) | varying(right));
    if open == W::ZERO {
        return best.min(any_pair);
    }
    // Above `place` all pairs give the same bits, and those may already be too large.
    let place = open.top_bit();
    if any_pair >> place >> 1 << 1 << place >= best {
        return best;
    }
    let (few, many) = if left.len() <= right.len() {
        (left, right)
    } else {
        (right, left)
    };
    #[cfg(all(target_arch = "x86_64", not(feature = "small")))]
    if let Some(least) = blocks::least_across(few, many, flip, open) {
        return best.min(least);
    }
    if few.len() <= FEW {
        return best.min(least_in_all_pairs(few, many, flip));
    }
    let (left, mut right) = (split(left, place), split(right, place));
    if flip.has_bit(place) {
        right = (right.1, right.0);
    }
    // One side has values of both kinds, so some pair clears the bit, and no other pair counts.
    for &(left, right) in &[(left.0, right.0), (left.1, right.1)] {
        if !left.is_empty() && !right.is_empty() {
            best = least_across(left, right, flip, best);
        }
    }
    best
}

fn least_in_all_pairs<W: AnyWord>(left: &[W], right: &[W], flip: W) -> W {
    let with_right = |&a: &W| right.iter().map(move |&b| a ^ b ^ flip);
    left.iter().flat_map(with_right).fold(!W::ZERO, W::min)
}

/// A word whose highest bit is the highest where the sorted values differ.
#[inline]
fn varying<W: AnyWord>(sorted: &[W]) -> W {
    sorted[0] ^ sorted[sorted.len() - 1]
}

/// The values without bit `place`, and those with it. They must agree on all higher bits.
#[inline]
fn split<W: AnyWord>(sorted: &[W], place: usize) -> (&[W], &[W]) {
    sorted.split_at(sorted.partition_point(|value| !value.has_bit(place)))
}
