//! Traps for the wide structures.

use crate::{mix, Row, Trial};
use xor_basis::{BitMatrix, BitVector, WideBasis, WideCycleSpace, WideKeyedBasis};

pub const ROWS: &[Row] = &[
    ("WideBasis: a DP that merges four into each", merging_dp),
    ("WideBasis: many, each of one far bit", far_bits),
    ("WideBasis: clone, insert and clear", clones),
    ("WideKeyedBasis: one for each prefix", keyed_prefixes),
    ("WideCycleSpace: clear and one far edge", cleared_graphs),
    ("WideCycleSpace: many, each of one far edge", many_graphs),
    ("WideCycleSpace: an edge tried and undone", tried_edges),
    ("BitMatrix: many of 4 by 4", matrices::<4, 500_000>),
    ("BitMatrix: many of 65 by 65", matrices::<65, 2_000>),
    ("BitMatrix: one column, asked as it grows", one_column),
    ("BitVector: many short ones parsed", short_digits),
];

const VERTICES: usize = 200_000;

fn vector(trial: &mut Trial, width: usize) -> BitVector {
    (0..width).map(|_| trial.value(1) == 1).collect()
}

fn digest(vector: &BitVector) -> u64 {
    vector % u64::MAX
}

fn merging_dp(trial: &mut Trial) -> u64 {
    let pool = [(); 8].map(|_| vector(trial, 200));
    let mut bases: Vec<WideBasis> = Vec::new();
    for index in 0..trial.size(50_000) {
        let mut basis = WideBasis::from_iter([&pool[trial.value(3) as usize]]);
        for earlier in &bases[index.saturating_sub(4)..] {
            basis.merge(earlier);
        }
        bases.push(basis);
    }
    let least = |basis: &WideBasis| digest(&basis.minimize(&pool[0]));
    bases.iter().map(least).fold(0, mix)
}

fn far_bits(trial: &mut Trial) -> u64 {
    let one_bit = |index| BitVector::from_ones(100_000, [99_999 - index]);
    let bases = (0..trial.size(2_000)).map(|index| WideBasis::from_iter([one_bit(index)]));
    let first_one = |basis: &WideBasis| basis.min_nonzero()?.first_one();
    let bases = Vec::from_iter(bases);
    let places = bases.iter().filter_map(first_one);
    places.fold(0, |sum, place| mix(sum, place as u64))
}

fn clones(trial: &mut Trial) -> u64 {
    let pool = [(); 16].map(|_| vector(trial, 1000));
    let base = WideBasis::from_iter(&pool[..4]);
    (0..trial.size(200_000)).fold(0, |sum, _| {
        let mut basis = base.clone();
        let grew = basis.insert(&pool[trial.value(4) as usize]);
        basis.clear();
        mix(sum, grew as u64)
    })
}

fn keyed_prefixes(trial: &mut Trial) -> u64 {
    let pool = [(); 8].map(|_| vector(trial, 200));
    let mut prefixes = vec![WideKeyedBasis::new(200)];
    for index in 0..trial.size(100_000) {
        let mut basis = prefixes[index].clone();
        basis.insert(&pool[trial.value(3) as usize], index);
        prefixes.push(basis);
    }
    let ends = prefixes.iter().enumerate();
    let best = ends.map(|(end, basis)| basis.maximize(end.saturating_sub(5), &pool[0]));
    best.fold(0, |sum, best| mix(sum, digest(&best)))
}

fn far_walk(graph: &WideCycleSpace, from: usize) -> u64 {
    let walk = graph.min_walk(from, VERTICES - 1);
    walk.as_ref().map_or(0, digest)
}

fn cleared_graphs(trial: &mut Trial) -> u64 {
    let (mut graph, weight) = (WideCycleSpace::new(VERTICES, 200), vector(trial, 200));
    (0..trial.size(100_000)).fold(0, |sum, vertex| {
        graph.clear();
        graph.add_edge(vertex, VERTICES - 1, &weight);
        mix(sum, far_walk(&graph, vertex))
    })
}

fn many_graphs(trial: &mut Trial) -> u64 {
    let mut graphs = vec![WideCycleSpace::new(VERTICES, 200); trial.size(50_000)];
    for graph in &mut graphs {
        graph.add_edge(0, VERTICES - 1, &vector(trial, 200));
    }
    graphs.iter().map(|graph| far_walk(graph, 0)).fold(0, mix)
}

/// Each edge joins a component with many cycles to one with a single cycle.
fn tried_edges(trial: &mut Trial) -> u64 {
    let mut graph = WideCycleSpace::new(VERTICES, 200);
    graph.extend((0..100).map(|_| (VERTICES - 1, VERTICES - 1, vector(trial, 200))));
    let pool = [(); 8].map(|_| vector(trial, 200));
    (0..trial.size(100_000)).fold(0, |sum, vertex| {
        let before = graph.checkpoint();
        graph.add_edge(vertex, vertex, &pool[trial.value(3) as usize]);
        graph.add_edge(vertex, VERTICES - 1, &pool[trial.value(3) as usize]);
        let walk = far_walk(&graph, vertex);
        graph.rollback(before);
        mix(sum, walk)
    })
}

fn matrices<const SIDE: usize, const COUNT: usize>(trial: &mut Trial) -> u64 {
    let count = trial.size(COUNT);
    let random = |_| BitMatrix::from_fn(SIDE, SIDE, |_, _| trial.value(1) == 1);
    let matrices = Vec::from_iter((0..count).map(random));
    matrices.windows(2).fold(0, |sum, pair| {
        let product = &pair[0] * pair[1].transpose();
        let answer = product.inverse().unwrap_or(product);
        mix(mix(sum, answer.rank() as u64), digest(&answer.row(0)))
    })
}

fn one_column(trial: &mut Trial) -> u64 {
    let mut matrix = BitMatrix::new(1);
    (0..trial.size(20_000)).fold(0, |sum, row| {
        matrix.push_digits(if row == 10_000 { "1" } else { "0" });
        mix(sum, matrix.rank() as u64)
    })
}

fn short_digits(trial: &mut Trial) -> u64 {
    let digits = vector(trial, 80).to_string();
    let lengths = (0..trial.size(2_000_000)).map(|index| index % 80);
    let vectors = lengths.map(|len| BitVector::from_digits(&digits[..len]));
    vectors.fold(0, |sum, vector| mix(sum, vector.count_ones() as u64))
}
