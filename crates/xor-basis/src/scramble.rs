//! A small hash.

/// A one-to-one map of 64 bits that respects neither sums nor XORs.
#[inline]
pub(crate) fn scramble(bits: u64) -> u64 {
    const ODD: u64 = 0x9e37_79b9_7f4a_7c15;
    let product = bits.wrapping_mul(ODD);
    let product = (product ^ product >> 32).wrapping_mul(ODD);
    product ^ product >> 32
}
