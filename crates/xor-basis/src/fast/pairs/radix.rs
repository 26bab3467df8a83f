//! Sorting values that fit in 32 bits, digit by digit.

use crate::word::Bits;

/// Three digits cover 32 bits, and the places for one digit fit in the first-level cache.
const DIGITS: usize = 3;
const MOST_RADIX: usize = 1 << 11;

/// Sorts at most `u32::MAX` values.
pub(super) fn sort(values: &mut Vec<u32>) {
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
