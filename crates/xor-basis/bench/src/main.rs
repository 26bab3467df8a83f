//! The library beside the bit scan and the `min` list. Each module is one task, and
//! `scripts/bench library` restates the times as ratios.

mod delete_and_insert;
mod methods;

use divan::{black_box, Bencher};
use methods::Method;
use rand::prelude::*;

const STREAM: usize = 100_000;
/// Enough different small cases that the processor cannot learn their branches.
const CASES: usize = 1000;

fn main() {
    divan::main();
}

/// Seeded values from a span of `rank` rows of `bits` bits.
fn values(count: usize, bits: u32, rank: usize) -> Vec<u64> {
    let mut rng = StdRng::seed_from_u64(1);
    let rows = Vec::from_iter((0..rank).map(|_| rng.random::<u64>() >> (64 - bits)));
    let value = |_| {
        rows.iter()
            .filter(|_| rng.random())
            .fold(0, |xor, row| xor ^ row)
    };
    (0..count).map(value).collect()
}

fn small_bases<M: Method>(size: usize, bits: u32) -> Vec<M> {
    let values = values(CASES * size, bits, 70);
    values.chunks(size).map(M::of).collect()
}

/// One module per task, with a benchmark per method.
macro_rules! tasks {
    ($($task:ident = $run:ident($($size:ident in $sizes:expr)?);)*) => {$(
        mod $task {
            use crate::methods::{BitScan, MinList};
            use divan::Bencher;

            #[divan::bench($(args = $sizes)?)]
            fn ours(bencher: Bencher $(, $size: usize)?) {
                crate::$run::<xor_basis::Basis<u64>>(bencher $(, $size)?);
            }

            #[divan::bench($(args = $sizes)?)]
            fn min_list(bencher: Bencher $(, $size: usize)?) {
                crate::$run::<MinList>(bencher $(, $size)?);
            }

            #[divan::bench(max_time = 1 $(, args = $sizes)?)]
            fn bit_scan(bencher: Bencher $(, $size: usize)?) {
                crate::$run::<BitScan>(bencher $(, $size)?);
            }
        }
    )*};
}

tasks! {
    extend_long_stream = extend_stream();
    extend_fresh_bases = extend_fresh(size in [1, 4, 10, 30, 100]);
    insert_long_stream = insert_stream();
    insert_fresh_bases = insert_fresh(size in [1, 4, 10, 30, 100]);
    contains_in_fresh_bases = contains_fresh(size in [10, 50]);
    nth_in_fresh_bases = nth_fresh(size in [10, 50]);
    merge_fresh_bases = merge(size in [4, 25, 50]);
    intersect_fresh_bases = intersect(size in [10, 28]);
}

/// Builds `count` bases of `size` values each, from a span of rank `rank`.
fn build<M: Method>(
    bencher: Bencher,
    [count, size, rank]: [usize; 3],
    fill: impl Fn(&mut M, &[u64]),
) {
    let values = values(count * size, 60, rank);
    bencher.bench_local(|| {
        for case in black_box(&values).chunks(size) {
            let mut basis = M::default();
            fill(&mut basis, case);
            black_box(&basis);
        }
    });
}

fn extend_stream<M: Method>(bencher: Bencher) {
    build(bencher, [1, STREAM, 59], M::extend);
}

fn extend_fresh<M: Method>(bencher: Bencher, size: usize) {
    build(bencher, [CASES, size, 70], M::extend);
}

fn insert_stream<M: Method>(bencher: Bencher) {
    build(bencher, [1, STREAM, 59], M::insert_each);
}

fn insert_fresh<M: Method>(bencher: Bencher, size: usize) {
    build(bencher, [CASES, size, 70], M::insert_each);
}

fn count_contained<M: Method>(basis: &M, values: &[u64]) -> usize {
    values
        .iter()
        .filter(|&&value| basis.contains(value))
        .count()
}

fn contains_fresh<M: Method>(bencher: Bencher, size: usize) {
    let (bases, targets) = (small_bases::<M>(size, 60), values(10 * CASES, 60, 60));
    let cases = || black_box(&bases).iter().zip(targets.chunks(10));
    bencher.bench(|| {
        cases()
            .map(|(basis, ten)| count_contained(basis, ten))
            .sum::<usize>()
    });
}

fn nth_fresh<M: Method>(bencher: Bencher, size: usize) {
    let (bases, ks) = (
        small_bases::<M>(size, 60),
        values(10 * CASES, size as u32 - 2, 60),
    );
    let cases = || black_box(&bases).iter().zip(ks.chunks(10));
    bencher.bench(|| cases().fold(0, |xor, (basis, ten)| xor ^ basis.nth_all(ten)));
}

fn merge<M: Method>(bencher: Bencher, size: usize) {
    let bases = small_bases::<M>(size, 60);
    bencher.bench(|| {
        for pair in black_box(&bases).windows(2) {
            let mut merged = pair[0].clone();
            merged.merge(&pair[1]);
            black_box(&merged);
        }
    });
}

fn intersect<M: Method>(bencher: Bencher, size: usize) {
    let bases = small_bases::<M>(size, 30);
    let pairs = || black_box(&bases).windows(2);
    bencher.bench(|| {
        pairs()
            .map(|pair| pair[0].intersection_rank(&pair[1]))
            .sum::<usize>()
    });
}
