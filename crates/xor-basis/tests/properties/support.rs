//! Random cases, and references that use nothing from the crate under test.

use rand::prelude::*;
use std::collections::BTreeSet;
use std::fmt::Debug;
use xor_basis::{Basis, Word};

/// Makes a test of each generic function `fn name<W: Width>(case: &mut Case)`, at every width.
macro_rules! at_every_width {
    ($($name:ident: $cases:expr),* $(,)?) => {
        mod at_every_width {$(
            #[test]
            fn $name() {
                crate::support::each_case($cases, super::$name::<u32>);
                crate::support::each_case($cases, super::$name::<u64>);
                crate::support::each_case($cases, super::$name::<u128>);
            }
        )*}
    };
}

pub trait Width: Word + TryFrom<u128> + From<u8> {
    const BITS: usize = 8 * size_of::<Self>();

    /// The low bits of `value`.
    fn of(value: u128) -> Self {
        let low = value & u128::MAX >> (128 - Self::BITS);
        Self::try_from(low).ok().unwrap()
    }
}

impl<W: Word + TryFrom<u128> + From<u8>> Width for W {}

/// One random case. If the test fails, it prints its seed and everything noted.
pub struct Case {
    pub rng: StdRng,
    seed: u64,
    notes: Vec<Box<dyn Debug>>,
}

pub fn each_case(count: u64, test: impl Fn(&mut Case)) {
    for seed in 0..count {
        let (rng, notes) = (StdRng::seed_from_u64(seed), Vec::new());
        test(&mut Case { rng, seed, notes });
    }
}

impl Case {
    pub fn note<T: Clone + Debug + 'static>(&mut self, input: T) -> T {
        self.notes.push(Box::new(input.clone()));
        input
    }

    pub fn up_to(&mut self, most: usize) -> usize {
        self.rng.random_range(0..=most)
    }

    /// Up to `most` values from a span of at most `rank` dimensions: dense, tiny, sparse or at
    /// the top of the word, with zeros and repeats.
    pub fn values<W: Width>(&mut self, most: usize, rank: usize) -> Vec<W> {
        let shape = self.up_to(3);
        let generator = |_| match (shape, self.rng.random::<u128>()) {
            (0, bits) => W::of(bits),
            (1, bits) => W::of(bits % 32),
            (2, bits) => W::of((bits % 32) << (W::BITS - 5)),
            (_, bits) => W::of((1 << (bits as usize % W::BITS)) ^ (bits >> 127)),
        };
        let generators: Vec<W> = (0..rank).map(generator).collect();
        let value = |rng: &mut StdRng| {
            let share = *[0.1, 0.5].choose(rng).unwrap();
            xor_of(
                generators
                    .iter()
                    .copied()
                    .filter(|_| rng.random_bool(share)),
            )
        };
        let values = (0..self.up_to(most)).map(|_| value(&mut self.rng));
        let values = values.collect();
        self.note(values)
    }

    /// A value to ask about: in the span of `values`, one bit away from it, or anywhere.
    pub fn target<W: Width>(&mut self, values: &[W]) -> W {
        let member = xor_of(values.iter().copied().filter(|_| self.rng.random()));
        let offset = [0, 0, 1 << self.up_to(W::BITS - 1), self.rng.random()][self.up_to(3)];
        self.note(member ^ W::of(offset))
    }
}

impl Drop for Case {
    fn drop(&mut self) {
        if std::thread::panicking() {
            println!("seed {}, input {:?}", self.seed, self.notes);
        }
    }
}

pub fn xor_of<W: Width>(values: impl IntoIterator<Item = W>) -> W {
    values.into_iter().fold(W::of(0), |xor, value| xor ^ value)
}

pub fn basis_of<W: Width>(values: &[W]) -> Basis<W> {
    values.iter().copied().collect()
}

/// The XOR of every subset: entry `s` takes the values whose bits are set in `s`.
pub fn subset_xors<W: Width>(values: &[W]) -> Vec<W> {
    let mut xors = vec![W::of(0)];
    for &value in values {
        xors.extend(xors.clone().into_iter().map(|xor| xor ^ value));
    }
    xors
}

/// The distinct subset XORs.
pub fn enumerate_span<W: Width>(values: &[W]) -> BTreeSet<W> {
    let mut span = BTreeSet::from([W::of(0)]);
    for &value in values {
        if !span.contains(&value) {
            span.extend(span.clone().into_iter().map(|xor| xor ^ value));
        }
    }
    span
}

/// The reduced echelon form by schoolbook elimination, for spans too large to enumerate.
pub fn schoolbook_rows<W: Width>(values: &[W]) -> Vec<W> {
    let mut rows: Vec<u128> = values.iter().map(|&value| value.into()).collect();
    let mut rank = 0;
    for bit in (0..W::BITS).rev().map(|place| 1 << place) {
        if let Some(found) = (rank..rows.len()).find(|&row| rows[row] & bit != 0) {
            let pivot_row = rows.remove(found);
            for row in rows.iter_mut().filter(|row| **row & bit != 0) {
                *row ^= pivot_row;
            }
            rows.insert(rank, pivot_row);
            rank += 1;
        }
    }
    rows[..rank].iter().map(|&row| W::of(row)).collect()
}

/// Checks that `basis` has the span of `values`, and has counted them.
#[track_caller]
pub fn assert_basis_of<W: Width>(basis: &Basis<W>, values: &[W]) {
    let rows = schoolbook_rows(values);
    assert_eq!(Vec::from_iter(basis.rows()), rows);
    assert_eq!(basis.nullity() as usize, values.len() - rows.len());
}
