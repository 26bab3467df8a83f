//! Ordinary uses that keep very many small structures, or a very large one.

use crate::{mix, Row, Trial};
use xor_basis::{Basis, BasisHistory, BitVector, CycleSpace, DynamicBasis, KeyedBasis};
use xor_basis::{RangeBasis, WideBasis, WideCycleSpace, XorTrie};

#[rustfmt::skip]
pub const ROWS: &[Row] = &[
    ("Basis: 100,000 in a DP that merges four into each", merging_dp),
    ("BasisHistory: 100,000 of three values", |t| many(t, |b: &BasisHistory<u64>| b.maximize(2, 0))),
    ("DynamicBasis: 100,000 of three values", |t| many(t, |b: &DynamicBasis<u64>| b.maximize(0))),
    ("RangeBasis: 100,000 of three values", |t| many(t, |b: &RangeBasis<u64>| b.maximize(1.., 0))),
    ("XorTrie: 100,000 of three values", |t| many(t, |b: &XorTrie<u64>| b.maximize(0).unwrap_or(0))),
    ("KeyedBasis: one for each of 100,000 prefixes", keyed_prefixes),
    ("CycleSpace: 100,000 of one edge to the last vertex", far_edges),
    ("WideCycleSpace: 100,000 of one edge to the last vertex", wide_far_edges),
    ("WideBasis: 2,000 of one bit in 100,000", far_bits),
];

const MANY: usize = 100_000;

/// Keeps `count` structures at once, and then asks each of them.
fn keep<S>(count: usize, make: impl FnMut(usize) -> S, ask: impl Fn(&S) -> u64) -> u64 {
    Vec::from_iter((0..count).map(make))
        .iter()
        .map(ask)
        .fold(0, mix)
}

fn many<S: FromIterator<u64>>(trial: &mut Trial, ask: fn(&S) -> u64) -> u64 {
    keep(
        trial.size(MANY),
        |_| (0..3).map(|_| trial.value(60)).collect(),
        ask,
    )
}

fn merging_dp(trial: &mut Trial) -> u64 {
    let mut bases: Vec<Basis<u64>> = Vec::new();
    for index in 0..trial.size(MANY) {
        let mut basis = Basis::from_slice(&[trial.value(30) << 1]);
        for earlier in &bases[index.saturating_sub(4)..] {
            basis.merge(earlier);
        }
        bases.push(basis);
    }
    bases.iter().map(|basis| basis.maximize(0)).fold(0, mix)
}

fn keyed_prefixes(trial: &mut Trial) -> u64 {
    let (count, mut prefix) = (trial.size(MANY), KeyedBasis::new());
    let longer = |index| {
        prefix.insert(trial.value(30), index);
        prefix.clone()
    };
    keep(count, longer, |basis| basis.maximize(count / 2, 0))
}

fn far_edges(trial: &mut Trial) -> u64 {
    let count = trial.size(MANY);
    let graph = |_| CycleSpace::from_iter([(0, MANY, trial.value(60))]);
    keep(count, graph, |graph| graph.min_walk(0, MANY).unwrap_or(0))
}

fn wide_far_edges(trial: &mut Trial) -> u64 {
    let graph = |index| {
        let mut graph = WideCycleSpace::new(MANY + 1, 200);
        graph.add_edge(0, MANY, &BitVector::from_ones(200, [index % 200]));
        graph
    };
    keep(trial.size(MANY), graph, |graph| {
        graph.min_walk(0, MANY).map_or(0, |walk| &walk % u64::MAX)
    })
}

fn far_bits(trial: &mut Trial) -> u64 {
    let basis = |index| WideBasis::from_iter([BitVector::from_ones(MANY, [MANY - 1 - index])]);
    keep(trial.size(2000), basis, |basis| {
        basis.min_nonzero().map_or(0, |least| &least % u64::MAX)
    })
}
