//! The XORs of pairs among fixed values. Sorted values are the leaves of their trie, and each
//! subtree is a slice, so no node is ever built.

use crate::fast::pairs::{
    least_in_all_pairs, small_tree_weight, sorted_contenders, sorted_distinct,
};
use crate::narrow::{cast, ByWidth};
use crate::AnyWord;

/// The greatest XOR of two of the values, or `None` if there are fewer than two.
/// O(n W) time, O(n) memory.
///
/// ```
/// assert_eq!(xor_basis::max_pair_xor([1u32, 2, 4]), Some(6)); // a basis would give 7
/// assert_eq!(xor_basis::max_pair_xor([5u32]), None);
/// ```
pub fn max_pair_xor<W: AnyWord>(values: impl IntoIterator<Item = W>) -> Option<W> {
    let mut count = 0usize;
    let greatest = match sorted_contenders(values.into_iter().inspect(|_| count += 1)) {
        ByWidth::Narrow(values) => cast(greatest_pair(&values)),
        ByWidth::Wide(values) => greatest_pair(&values),
    };
    (count >= 2).then(|| greatest)
}

/// The least XOR of two of the values, which is 0 if one repeats, or `None` if there are fewer
/// than two. O(n log n) time, O(n) memory.
///
/// ```
/// assert_eq!(xor_basis::min_pair_xor([7u32, 8, 4]), Some(3));
/// ```
pub fn min_pair_xor<W: AnyWord>(values: impl IntoIterator<Item = W>) -> Option<W> {
    let mut count = 0usize;
    match sorted_distinct(values.into_iter().inspect(|_| count += 1)) {
        ByWidth::Narrow(values) => least_pair(&values, count).map(cast),
        ByWidth::Wide(values) => least_pair(&values, count),
    }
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
    match sorted_distinct(values.into_iter()) {
        ByWidth::Narrow(values) => tree_weight(&values),
        ByWidth::Wide(values) => tree_weight(&values),
    }
}

/// The least XOR of two of `count` values, of which `sorted` lists each once.
fn least_pair<W: AnyWord>(sorted: &[W], count: usize) -> Option<W> {
    if count > sorted.len() {
        return Some(W::ZERO);
    }
    // The closest pair shares the longest prefix, so its values are neighbours.
    sorted.windows(2).map(|pair| pair[0] ^ pair[1]).min()
}

fn greatest_pair<W: AnyWord>(sorted: &[W]) -> W {
    if sorted.len() < 2 {
        return W::ZERO;
    }
    let (low, high) = split(sorted, varying(sorted).top_bit());
    // Flipping every bit reverses the order.
    !least_across(low, high, !W::ZERO, !W::ZERO)
}

/// The values must be sorted and distinct. Each call uses up a bit, so at most W are open.
#[track_caller]
fn tree_weight<W: AnyWord>(values: &[W]) -> u128 {
    if values.len() < 2 {
        return 0;
    }
    if let Some(weight) = small_tree_weight(values) {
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
    if let Some(least) = least_in_all_pairs(few, many, flip) {
        return best.min(least);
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
