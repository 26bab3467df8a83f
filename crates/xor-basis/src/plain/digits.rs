//! Reading binary digits, eight at a time.

/// Eight digits `0`, as the bytes of a word.
pub(crate) const ZEROS: u64 = 0x3030_3030_3030_3030;
/// The lowest bit of every byte: all that tells `1` from `0`.
pub(crate) const LOW_BITS: u64 = 0x0101_0101_0101_0101;
/// A product with this adds eight copies, nine bits apart. They line the low bits of eight bytes
/// up in the top byte, or put each bit of one byte at the top of a byte of its own.
pub(crate) const STAGGER: u64 = 0x8040_2010_0804_0201;

/// Fills each word from 64 digits, highest bit first, and the last from those that are left.
/// Returns whether they are all binary.
#[inline]
pub(crate) fn pack(digits: &[u8], words: &mut [u64]) -> bool {
    let mut seen = 0;
    for (word, digits) in words.iter_mut().zip(digits.chunks(64)) {
        let (octets, mut number) = (digits.chunks_exact(8), 0);
        let tail = octets.remainder();
        for octet in octets {
            let mut bytes = [0; 8];
            bytes.copy_from_slice(octet);
            let bits = u64::from_le_bytes(bytes) ^ ZEROS;
            number = number << 8 | bits.wrapping_mul(STAGGER) >> 56;
            seen |= bits;
        }
        for bit in tail.iter().map(|digit| (digit ^ b'0') as u64) {
            number = number << 1 | bit;
            seen |= bit;
        }
        *word = number << (64 - digits.len());
    }
    seen & !LOW_BITS == 0
}
