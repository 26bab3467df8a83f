//! The library and the two textbook bases, behind one interface.

use xor_basis::Basis;

pub trait Method: Clone + Default + Sync {
    fn insert(&mut self, value: u64);
    fn contains(&self, value: u64) -> bool;
    /// Independent rows with distinct highest bits.
    fn rows(&self) -> impl Iterator<Item = u64>;

    fn insert_each(&mut self, values: &[u64]) {
        values.iter().for_each(|&value| self.insert(value));
    }

    fn extend(&mut self, values: &[u64]) {
        self.insert_each(values);
    }

    fn of(values: &[u64]) -> Self {
        let mut basis = Self::default();
        basis.extend(values);
        basis
    }

    fn merge(&mut self, other: &Self) {
        other.rows().for_each(|row| self.insert(row));
    }

    /// The XOR of the k-th values. The rows are reduced once, for all of `ks`.
    fn nth_all(&self, ks: &[u64]) -> u64 {
        let mut rows = Vec::from_iter(self.rows());
        rows.sort_unstable();
        for high in 0..rows.len() {
            let lower = rows[..high].iter();
            rows[high] = lower.fold(rows[high], |row, low| row.min(row ^ low));
        }
        let nth = |k: u64| {
            let picked = rows
                .iter()
                .zip(0..)
                .map(|(row, bit)| row & (k >> bit & 1).wrapping_neg());
            picked.fold(0, |xor, row| xor ^ row)
        };
        ks.iter().fold(0, |xor, &k| xor ^ nth(k))
    }

    /// Zassenhaus's method, for values below 2^32.
    fn intersection_rank(&self, other: &Self) -> usize {
        let mut both = Self::default();
        self.rows().for_each(|row| both.insert(row << 32 | row));
        other.rows().for_each(|row| both.insert(row << 32));
        let shared = both.rows().filter(|row| row >> 32 == 0);
        shared.count()
    }
}

/// One slot per bit, tried from the top.
#[derive(Clone)]
pub struct BitScan([u64; 64]);

impl Default for BitScan {
    fn default() -> Self {
        BitScan([0; 64])
    }
}

impl BitScan {
    /// The first empty slot that `value` needs, and what is left of it there.
    fn reduce(&self, mut value: u64) -> Option<(usize, u64)> {
        for place in (0..64).rev() {
            if value >> place & 1 == 1 {
                if self.0[place] == 0 {
                    return Some((place, value));
                }
                value ^= self.0[place];
            }
        }
        None
    }
}

impl Method for BitScan {
    fn insert(&mut self, value: u64) {
        if let Some((place, rest)) = self.reduce(value) {
            self.0[place] = rest;
        }
    }

    fn contains(&self, value: u64) -> bool {
        self.reduce(value).is_none()
    }

    fn rows(&self) -> impl Iterator<Item = u64> {
        self.0.into_iter().filter(|&row| row != 0)
    }
}

/// `min(x, x ^ row)` over a list. The list is an array, so that it pays for no allocation.
#[derive(Clone)]
pub struct MinList([u64; 64], usize);

impl Default for MinList {
    fn default() -> Self {
        MinList([0; 64], 0)
    }
}

impl MinList {
    fn reduce(&self, value: u64) -> u64 {
        self.rows().fold(value, |rest, row| rest.min(rest ^ row))
    }
}

impl Method for MinList {
    fn insert(&mut self, value: u64) {
        let rest = self.reduce(value);
        if rest != 0 {
            self.0[self.1] = rest;
            self.1 += 1;
        }
    }

    fn contains(&self, value: u64) -> bool {
        self.reduce(value) == 0
    }

    fn rows(&self) -> impl Iterator<Item = u64> {
        self.0[..self.1].iter().copied()
    }
}

impl Method for Basis<u64> {
    fn insert(&mut self, value: u64) {
        self.insert(value);
    }

    fn contains(&self, value: u64) -> bool {
        self.contains(value)
    }

    fn rows(&self) -> impl Iterator<Item = u64> {
        self.rows()
    }

    fn extend(&mut self, values: &[u64]) {
        Extend::extend(self, values.iter().copied());
    }

    fn merge(&mut self, other: &Self) {
        self.merge(other);
    }

    fn nth_all(&self, ks: &[u64]) -> u64 {
        ks.iter().fold(0, |xor, &k| xor ^ self.nth(k).unwrap())
    }

    fn intersection_rank(&self, other: &Self) -> usize {
        self.intersection(other).rank()
    }
}
