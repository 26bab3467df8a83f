//! Reads up to 64 binary digits as a number, eight to an operation on a `u64`.

use crate::decimal::{eight_digits, ONES};

/// A product with this gathers the low bit of each byte in the top byte.
const GATHER: u64 = 0x8040_2010_0804_0201;

/// The value of the first `len` bytes, and `len`, if they are from 1 to 64 binary digits. Gives
/// `None` too if `bytes` has no more than 64.
#[inline(always)]
pub(crate) fn leading_bits(bytes: &[u8], len: usize) -> Option<(u64, usize)> {
    let bytes = bytes.get(..64)?;
    // The first group is the short one.
    let head = len.checked_sub(1)? % 8 + 1;
    let mut seen = eight_digits(bytes) << (64 - 8 * head);
    let mut value = seen.wrapping_mul(GATHER) >> 56;
    for group in bytes.get(head..len)?.chunks_exact(8) {
        let digits = eight_digits(group);
        value = value << 8 | digits.wrapping_mul(GATHER) >> 56;
        seen |= digits;
    }
    (seen & !ONES == 0).then(|| (value, len))
}
