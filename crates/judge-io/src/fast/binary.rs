//! Reads a token of up to 64 binary digits as a number, eight digits to a load.

use std::convert::TryInto;

const OCTET: usize = 8;
const ZEROS: u64 = u64::from_le_bytes(*b"00000000");
/// The lowest bit of every byte: all that tells `1` from `0`.
const LOW_BITS: u64 = 0x0101_0101_0101_0101;
/// A product with this gathers the low bit of each byte in the top byte.
const GATHER: u64 = 0x8040_2010_0804_0201;

/// The value of the token that ends at `end`, if it has exactly `len` binary digits, up to 64.
#[inline(always)]
pub(crate) fn value_before(text: &[u8], end: usize, len: usize) -> Option<u64> {
    match len {
        // Only the shortest case is inlined, which keeps a caller's loop small.
        1..=OCTET => from_octets(text, end, len, 1),
        _ => long_value_before(text, end, len),
    }
}

fn long_value_before(text: &[u8], end: usize, len: usize) -> Option<u64> {
    match len {
        1..=64 => from_octets(text, end, len, (len + OCTET - 1) / OCTET),
        _ => None,
    }
}

#[inline(always)]
fn from_octets(text: &[u8], end: usize, len: usize, octets: usize) -> Option<u64> {
    // The first load may start before the token.
    let spare = (OCTET * octets - len) % OCTET;
    let window = text.get(end.checked_sub(OCTET * octets + 1)?..end)?;
    let (mut value, mut seen, mut mask) = (0, 0, u64::MAX << (8 * spare));
    for octet in window[1..].chunks_exact(OCTET) {
        let digits = (u64::from_le_bytes(octet.try_into().ok()?) ^ ZEROS) & mask;
        value = value << OCTET | digits.wrapping_mul(GATHER) >> 56;
        seen |= digits;
        mask = u64::MAX;
    }
    (*window.get(spare)? <= b' ' && seen & !LOW_BITS == 0).then(|| value)
}
