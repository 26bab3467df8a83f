//! A hundred times: remove one of 100,000 live values, insert another, and ask for the rank.

use crate::{values, STREAM};
use divan::Bencher;
use xor_basis::{Basis, DynamicBasis};

/// With "essential", the value removed is the only one with its top bit, so that the whole span
/// changes each time. That is the worst case.
const KINDS: [&str; 2] = ["random", "essential"];

/// The index to replace, and the new value.
fn changes(kind: &str) -> Vec<(usize, u64)> {
    let changes = values(100, 60, 59).into_iter();
    match kind {
        "random" => changes.map(|new| (new as usize % STREAM, new)).collect(),
        _ => changes.map(|new| (0, new | 1 << 63)).collect(),
    }
}

#[divan::bench(args = KINDS)]
fn ours(bencher: Bencher, kind: &str) {
    let (mut set, changes) = (DynamicBasis::new(), changes(kind));
    let mut handles = Vec::from_iter(values(STREAM, 60, 59).into_iter().map(|v| set.insert(v)));
    bencher.bench_local(|| {
        for &(index, new) in &changes {
            set.remove(handles[index]);
            handles[index] = set.insert(new);
            divan::black_box(set.basis().rank());
        }
    });
}

#[divan::bench(args = KINDS, max_time = 1)]
fn rebuilding(bencher: Bencher, kind: &str) {
    let (mut live, changes) = (values(STREAM, 60, 59), changes(kind));
    bencher.bench_local(|| {
        for &(index, new) in &changes {
            live[index] = new;
            divan::black_box(Basis::from_iter(live.iter().copied()).rank());
        }
    });
}
