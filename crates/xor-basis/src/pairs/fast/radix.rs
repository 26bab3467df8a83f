//! Sorting values that fit in 32 bits, digit by digit.

use crate::pairs::{plain, Sorted};
use crate::word::Bits;
use crate::AnyWord;

/// Three digits cover 32 bits, and the places for one digit fit in the first-level cache.
const DIGITS: usize = 3;
const MOST_RADIX: usize = 1 << 11;
/// A comparison sort is quicker for fewer values.
const FEW: usize = 512;

/// Keeps the values in 32 bits, until one comes that does not fit. If none does, `thin_out` may
/// drop some before the sort.
#[inline]
pub(super) fn sort_if_narrow<W: AnyWord>(
    mut values: impl Iterator<Item = W>,
    thin_out: impl FnOnce(&mut Vec<u32>),
) -> Sorted<W> {
    let mut narrow: Vec<u32> = Vec::new();
    let wide = values.find(|value| {
        let fits = value.as_u128() <= u32::MAX as u128;
        // Runs of one value, or of two in turn, would make each count wait for the one before.
        let value = value.as_u128() as u32;
        if fits && !matches!(narrow[..], [.., a, b] if value == a || value == b) {
            narrow.push(value);
        }
        !fits
    });
    if wide.is_some() {
        let earlier = narrow.into_iter().map(|value| W::truncate(value as u128));
        return plain::sorted_distinct(earlier.chain(wide).chain(values));
    }
    thin_out(&mut narrow);
    if !narrow.windows(2).all(|pair| pair[0] < pair[1]) {
        radix_sort(&mut narrow);
        narrow.dedup();
    }
    Sorted::Narrow(narrow)
}

fn radix_sort(values: &mut Vec<u32>) {
    if !(FEW..=u32::MAX as usize).contains(&values.len()) {
        return values.sort_unstable();
    }
    // The narrower the digits, the fewer places are written to at once.
    let used = values.iter().fold(1, |bits, &value| bits | value);
    let digit_bits = used.top_bit() / DIGITS + 1;
    let mask = ((1 << digit_bits) - 1) % MOST_RADIX;
    let digit = |value: u32, pass: usize| value as usize >> (pass * digit_bits) & mask;
    let mut places = [[0u32; MOST_RADIX]; DIGITS];
    for &value in values.iter() {
        for (pass, counts) in places.iter_mut().enumerate() {
            counts[digit(value, pass)] += 1;
        }
    }
    let mut moved = vec![0; values.len()];
    for (pass, places) in places.iter_mut().enumerate() {
        let mut total = 0;
        for place in places.iter_mut() {
            total += std::mem::replace(place, total);
        }
        for &value in values.iter() {
            let place = &mut places[digit(value, pass)];
            *place += 1;
            moved[*place as usize - 1] = value;
        }
        std::mem::swap(values, &mut moved);
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use rand::prelude::*;

    fn widened(sorted: Sorted<u64>) -> Vec<u64> {
        match sorted {
            Sorted::Narrow(values) => values.into_iter().map(u64::from).collect(),
            Sorted::Wide(values) => values,
        }
    }

    #[test]
    fn matches_a_comparison_sort() {
        for seed in 0..60 {
            let mut rng = StdRng::seed_from_u64(seed);
            let mask = [u32::MAX, 0x7ff, 0xffc0_07ff, 1 << 31, 0][seed as usize % 5];
            let len = rng.random_range(0..4 * FEW);
            let value = |_| (rng.random::<u32>() & mask) as u64;
            let mut values: Vec<u64> = (0..len).map(value).collect();
            if seed % 4 == 0 {
                values.insert(len / 2, 1 << 32);
            }
            let expected = widened(plain::sorted_distinct(values.iter().copied()));
            let actual = widened(sort_if_narrow(values.iter().copied(), |_| {}));
            assert_eq!(actual, expected, "seed {}, {:?}", seed, values);
        }
    }
}
