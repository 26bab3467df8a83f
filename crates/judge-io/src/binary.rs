//! Reads up to 64 binary digits as a number, eight to an operation on a `u64`.

use super::decimal::{eight_digits, ONES};

/// A product with this gathers the low bit of each byte in the top byte.
const GATHER: u64 = 0x8040_2010_0804_0201;

/// The value of the first `len` bytes, if they are from 1 to 64 binary digits. It may
/// give `None` near the end of `bytes`.
#[inline(always)]
pub fn leading_bits(bytes: &[u8], len: usize) -> Option<u64> {
    // Only the shortest case is inlined, which keeps a caller's loop small.
    match len {
        1..=8 => group(bytes.get(..9)?, len),
        _ => groups(bytes, len),
    }
}

fn groups(bytes: &[u8], len: usize) -> Option<u64> {
    let digits = bytes.get(..len).filter(|_| (9..=64).contains(&len))?;
    let head = (len - 1) % 8 + 1;
    let mut rest = digits[head..].chunks_exact(8);
    rest.try_fold(group(digits, head)?, |value, eight| {
        Some(value << 8 | group(eight, 8)?)
    })
}

/// The value of the first `len` of eight bytes.
#[inline(always)]
fn group(bytes: &[u8], len: usize) -> Option<u64> {
    let digits = eight_digits(bytes) << (64 - 8 * len);
    (digits & !ONES == 0).then(|| digits.wrapping_mul(GATHER) >> 56)
}
