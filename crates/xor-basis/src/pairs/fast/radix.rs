//! Sorting values that fit in 32 bits, digit by digit.

use crate::pairs::{plain, Sorted};
use crate::AnyWord;

/// Three digits cover 32 bits, and the places for one digit fit in the first-level cache.
const DIGIT_BITS: usize = 11;
const DIGITS: usize = 3;
const RADIX: usize = 1 << DIGIT_BITS;

/// Keeps the values in 32 bits, until one comes that does not fit.
#[inline]
pub(in crate::pairs) fn sorted<W: AnyWord>(mut values: impl Iterator<Item = W>) -> Sorted<W> {
    let mut narrow = Vec::new();
    while let Some(value) = values.next() {
        if value.as_u128() > u32::MAX as u128 {
            let earlier = narrow.into_iter().map(|value| W::truncate(value as u128));
            return plain::sorted(earlier.chain(Some(value)).chain(values));
        }
        narrow.push(value.as_u128() as u32);
    }
    radix_sort(&mut narrow);
    Sorted::Narrow(narrow)
}

fn radix_sort(values: &mut Vec<u32>) {
    // A comparison sort is quicker for few values, and passes once over sorted ones.
    if values.len() < RADIX / 4 || values.windows(2).all(|pair| pair[0] <= pair[1]) {
        return values.sort_unstable();
    }
    let digit = |value: u32, pass: usize| (value as usize >> (pass * DIGIT_BITS)) % RADIX;
    let mut places = [[0usize; RADIX]; DIGITS];
    for &value in values.iter() {
        for (pass, counts) in places.iter_mut().enumerate() {
            counts[digit(value, pass)] += 1;
        }
    }
    let mut moved = vec![0; values.len()];
    for (pass, places) in places.iter_mut().enumerate() {
        if places[digit(values[0], pass)] == values.len() {
            continue;
        }
        let mut total = 0;
        for place in places.iter_mut() {
            total += std::mem::replace(place, total);
        }
        for &value in values.iter() {
            let place = &mut places[digit(value, pass)];
            moved[*place] = value;
            *place += 1;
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
            let len = rng.random_range(0..RADIX);
            let value = |_| (rng.random::<u32>() & mask) as u64;
            let mut values: Vec<u64> = (0..len).map(value).collect();
            if seed % 4 == 0 {
                values.insert(len / 2, 1 << 32);
            }
            let expected = widened(plain::sorted(values.iter().copied()));
            let actual = widened(sorted(values.iter().copied()));
            assert_eq!(actual, expected, "seed {}, {:?}", seed, values);
        }
    }
}
