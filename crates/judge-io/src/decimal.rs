//! Reads decimal digits, eight to an operation on a `u64`.

use std::convert::TryInto;

/// A 1 in every byte.
pub const ONES: u64 = u64::MAX / 255;

/// The first eight bytes, the first one lowest, with each digit turned into its value.
#[inline(always)]
pub fn eight_digits(bytes: &[u8]) -> u64 {
    u64::from_le_bytes(bytes[..8].try_into().unwrap()) ^ (b'0' as u64 * ONES)
}

/// The value and the length of the digits that `bytes` starts with. Gives `None` if it has fewer
/// than 24 bytes, if they are all digits, or if the value overflows.
#[inline(always)]
pub fn leading_number(bytes: &[u8]) -> Option<(u64, usize)> {
    const TENS: [u64; 8] = [1, 10, 100, 1000, 10_000, 100_000, 1_000_000, 10_000_000];
    let bytes = bytes.get(..24)?;
    let (a, b) = (eight_digits(bytes), eight_digits(&bytes[8..]));
    if let Some(len) = short_len(a) {
        Some((join(a, len), len))
    } else if let Some(len) = short_len(b) {
        Some((join(a, 8) * TENS[len] + join(b, len), 8 + len))
    } else {
        let c = eight_digits(&bytes[16..]);
        let len = short_len(c)?;
        let high = (join(a, 8) * 100_000_000 + join(b, 8)).checked_mul(TENS[len])?;
        Some((high.checked_add(join(c, len))?, 16 + len))
    }
}

/// How many digits come first, if that is not all eight.
#[inline(always)]
fn short_len(digits: u64) -> Option<usize> {
    // Adding 118 sets the top bit of a byte from 10 up.
    let others = (digits.wrapping_add(118 * ONES) | digits) & (128 * ONES);
    (others != 0).then(|| others.trailing_zeros() as usize / 8)
}

/// The number that the first `len` digits spell. Each product adds to a group its weighted
/// neighbour, which joins the digits into pairs, then fours, then one.
#[inline(always)]
fn join(digits: u64, len: usize) -> u64 {
    // One shift could not move all 64 bits out.
    let digits = digits << (32 - 4 * len) << (32 - 4 * len);
    let pairs = (digits.wrapping_mul(10 << 8 | 1) >> 8) & 0x00ff_00ff_00ff_00ff;
    let fours = (pairs.wrapping_mul(100 << 16 | 1) >> 16) & 0x0000_ffff_0000_ffff;
    fours.wrapping_mul(10_000 << 32 | 1) >> 32
}
