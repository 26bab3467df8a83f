//! Traps for `Basis` and the structures made of it.

use crate::{mix, Row, Trial};
use std::hint::black_box;
use xor_basis::{Basis, BasisHistory, DynamicBasis, KeyedBasis, SegmentTree, WitnessBasis};

pub const ROWS: &[Row] = &[
    ("Basis: a DP that merges four into each", merging_dp),
    ("Basis: 128 zeros, then rows", zeros_then_rows),
    (
        "Basis: a new row as each table is built",
        row_after_each_table,
    ),
    ("Basis: tables built, then rolled back", undone_tables),
    ("Basis: many with tables, asked in turn", |trial| {
        tables_in_turn(trial, 60, 24)
    }),
    ("Basis: the same in 30 bits", |trial| {
        tables_in_turn(trial, 30, 12)
    }),
    ("Basis: clone and clear", clone_and_clear),
    ("Basis: streams of 2 that hide their length", |trial| {
        short_streams(trial, 2)
    }),
    ("Basis: streams of 5 that hide their length", |trial| {
        short_streams(trial, 5)
    }),
    ("Basis: a long stream of rank 1", |trial| {
        low_rank_stream(trial, 1)
    }),
    ("Basis: a long stream of rank 4", |trial| {
        low_rank_stream(trial, 4)
    }),
    ("Basis: tables for 24 rows of 128 bits", sparse_tables),
    ("Basis: merges into a span that is nearly full", nearly_full),
    ("Basis: intersections at rank 1", tiny_intersections),
    (
        "BasisHistory, WitnessBasis: many of 200 values",
        many_histories,
    ),
    ("KeyedBasis: many, with rising bits", many_keyed),
    ("SegmentTree: short ranges of low rank", short_ranges),
    ("DynamicBasis: many of three values", many_dynamic),
];

/// So many dependent values buy a `Basis<u64>` its tables.
const PRICE: usize = 2048;

/// `count` values from a span of `rank` rows of `bits` bits, which is never full.
fn spanned(trial: &mut Trial, count: usize, bits: u32, rank: usize) -> Vec<u64> {
    let rows = Vec::from_iter((0..rank).map(|_| trial.value(bits - 1) << 1));
    let mut value = 0;
    let step = |_| {
        value ^= rows[trial.value(16) as usize % rank];
        value
    };
    (0..count).map(step).collect()
}

/// A digest of `rounds` answers.
fn repeat(rounds: usize, answer: impl FnMut(usize) -> u64) -> u64 {
    (0..rounds).map(answer).fold(0, mix)
}

fn merging_dp(trial: &mut Trial) -> u64 {
    let mut bases: Vec<Basis<u64>> = Vec::new();
    for index in 0..trial.size(50_000) {
        let mut basis = Basis::from_iter([trial.value(60) << 1]);
        for earlier in &bases[index.saturating_sub(4)..] {
            basis.merge(earlier);
        }
        bases.push(basis);
    }
    bases.iter().map(|basis| basis.maximize(0)).fold(0, mix)
}

fn zeros_then_rows(trial: &mut Trial) -> u64 {
    let rows = (1..128).map(|bit| 1u128 << bit);
    let case = Vec::from_iter([0; 128].into_iter().chain(rows));
    repeat(trial.size(4000), |_| {
        let mut basis = Basis::new();
        let is_new = |&&value: &&u128| basis.insert(value);
        black_box(&case).iter().filter(is_new).count() as u64
    })
}

fn row_after_each_table(trial: &mut Trial) -> u64 {
    repeat(trial.size(20), |_| {
        let mut basis = Basis::new();
        for _ in 0..60 {
            basis.extend(std::iter::repeat_n(trial.value(63) << 1, PRICE + 1));
        }
        basis.maximize(0)
    })
}

fn undone_tables(trial: &mut Trial) -> u64 {
    let (values, mut basis) = (spanned(trial, PRICE + 32, 30, 12), Basis::new());
    let empty = basis.checkpoint();
    repeat(trial.size(2000), |_| {
        basis.rollback(empty);
        basis.extend(black_box(&values).iter().copied());
        basis.maximize(0)
    })
}

/// The tables of all the bases overflow the processor's caches, and their rows would not.
fn tables_in_turn(trial: &mut Trial, bits: u32, rank: usize) -> u64 {
    let values = spanned(trial, PRICE + 100, bits, rank);
    let fed = |_| Basis::from_iter(values.iter().copied());
    let bases = Vec::from_iter((0..trial.size(1000)).map(fed));
    repeat(trial.size(5_000_000), |_| {
        bases[trial.value(32) as usize % bases.len()].minimize(trial.value(bits))
    })
}

fn clone_and_clear(trial: &mut Trial) -> u64 {
    let fed = Basis::from_iter(spanned(trial, 2 * PRICE, 60, 30));
    let mut basis = Basis::new();
    repeat(trial.size(1_000_000), |_| {
        black_box(&mut basis).clone_from(&fed);
        basis.clear();
        basis.insert(trial.value(60));
        basis.maximize(0)
    })
}

fn short_streams(trial: &mut Trial, len: usize) -> u64 {
    repeat(trial.size(4_000_000) / len, |_| {
        let (mut left, bits) = (0..len, black_box(30));
        let values = std::iter::from_fn(|| left.next().map(|_| trial.value(bits)));
        Basis::from_iter(values).maximize(0)
    })
}

fn low_rank_stream(trial: &mut Trial, rank: usize) -> u64 {
    let values = spanned(trial, 10_000, 60, rank);
    repeat(trial.size(2000), |_| {
        Basis::from_iter(black_box(&values).iter().copied()).maximize(0)
    })
}

fn sparse_tables(trial: &mut Trial) -> u64 {
    let values = spanned(trial, 3 * PRICE, 64, 24);
    let basis = Basis::from_iter(values.iter().map(|&value| (value as u128) << 64));
    repeat(trial.size(3_000_000), |_| {
        (basis.minimize((trial.value(64) as u128) << 64) >> 64) as u64
    })
}

fn nearly_full(trial: &mut Trial) -> u64 {
    let mut uniform = |rank| Basis::from_iter((0..rank).map(|_| trial.value(60)));
    let bases = Vec::from_iter((0..64).map(|index| (uniform(56 + index % 4), uniform(32))));
    repeat(trial.size(200_000), |round| {
        let (mut merged, other) = (bases[round % 64].0.clone(), &bases[round % 61].1);
        merged.merge(other);
        merged.maximize(0)
    })
}

fn tiny_intersections(trial: &mut Trial) -> u64 {
    let bases = Vec::from_iter((0..64).map(|_| Basis::from_iter([trial.value(3) as u32])));
    repeat(trial.size(1_000_000), |_| {
        let [left, right] = [(); 2].map(|_| &bases[trial.value(6) as usize]);
        left.intersection(right).rank() as u64
    })
}

fn many_histories(trial: &mut Trial) -> u64 {
    let both = Vec::from_iter((0..trial.size(5000)).map(|_| {
        let values = spanned(trial, 200, 60, 30);
        let history = BasisHistory::from_iter(values.iter().copied());
        (history, WitnessBasis::from_iter(values))
    }));
    repeat(both.len(), |at| {
        both[at].0.maximize(100, both[at].1.maximize(0))
    })
}

fn many_keyed(trial: &mut Trial) -> u64 {
    let count = trial.size(20_000);
    let rising = |_| KeyedBasis::from_iter((1..=30).map(|bits| (trial.value(bits), bits)));
    let bases = Vec::from_iter((0..count).map(rising));
    bases.iter().map(|basis| basis.maximize(9, 0)).fold(0, mix)
}

fn short_ranges(trial: &mut Trial) -> u64 {
    let values = spanned(trial, 10_000, 60, 3);
    let mut tree = SegmentTree::from_iter(values.iter().copied().chain([1]));
    repeat(trial.size(200_000), |_| {
        let start = trial.value(13) as usize;
        tree.set(start, values[trial.value(13) as usize]);
        tree.maximize(start..start + trial.value(5) as usize, 0)
    })
}

fn many_dynamic(trial: &mut Trial) -> u64 {
    let mut sets = vec![DynamicBasis::new(); trial.size(50_000)];
    repeat(sets.len(), |at| {
        let handles = [(); 3].map(|_| sets[at].insert(trial.value(60)));
        sets[at].remove(handles[1]);
        sets[at].maximize(0)
    })
}
