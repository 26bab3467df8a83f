//! Reading binary digits, 32 at a time.

use std::arch::x86_64::*;

/// Fills a word from each whole 64 digits, and returns how many it filled. That is 0 if the
/// processor lacks AVX2 or a digit is not binary, which leaves everything to the portable loop.
#[inline]
pub(super) fn pack_whole_words(digits: &[u8], words: &mut [u64]) -> usize {
    // SAFETY: it is called only if the processor has AVX2.
    if digits.len() >= 64 && crate::cpu::has_avx2() && unsafe { pack(digits, words) } {
        return digits.len() / 64;
    }
    0
}

/// A shift puts each digit's bit at the top of its byte, where `movemask` collects it. That makes
/// the first byte the lowest bit, so the bytes are reversed first, within each group of eight,
/// and the groups afterwards.
#[warn(unsafe_op_in_unsafe_fn)]
#[target_feature(enable = "avx2")]
unsafe fn pack(digits: &[u8], words: &mut [u64]) -> bool {
    // SAFETY: the caller vouches for AVX2, and each load reads one chunk of 32 bytes.
    unsafe {
        let (low, high) = (0x0001_0203_0405_0607, 0x0809_0a0b_0c0d_0e0f);
        let reversed_octets = _mm256_setr_epi64x(low, high, low, high);
        let mut seen = _mm256_setzero_si256();
        for (word, digits) in words.iter_mut().zip(digits.chunks_exact(64)) {
            let mut octets = 0;
            for (half, digits) in digits.chunks_exact(32).enumerate() {
                let digits = _mm256_loadu_si256(digits.as_ptr().cast());
                let bits = _mm256_xor_si256(digits, _mm256_set1_epi8(b'0' as i8));
                seen = _mm256_or_si256(seen, bits);
                let tops = _mm256_slli_epi64(_mm256_shuffle_epi8(bits, reversed_octets), 7);
                octets |= (_mm256_movemask_epi8(tops) as u32 as u64) << (32 * half);
            }
            *word = octets.swap_bytes();
        }
        _mm256_testz_si256(seen, _mm256_set1_epi8(!1)) == 1
    }
}

#[cfg(test)]
mod tests {
    use super::super::{pack, pack_portably};
    use rand::prelude::*;

    #[test]
    fn digits_pack_as_in_the_portable_loop() {
        for len in 1..=512 {
            let mut rng = StdRng::seed_from_u64(len as u64);
            let mut digits: Box<[u8]> = (0..len).map(|_| rng.random_range(b'0'..=b'1')).collect();
            let [mut found, mut expected] = [(); 2].map(|_| vec![0; (len + 63) / 64]);
            assert!(pack_portably(&digits, &mut expected) && pack(&digits, &mut found));
            assert_eq!(found, expected, "{:?}", digits);
            let filled = super::pack_whole_words(&digits, &mut found);
            assert_eq!(filled, len / 64 * crate::cpu::has_avx2() as usize);
            digits[rng.random_range(0..len)] = len as u8;
            let is_binary = b"01".contains(&(len as u8));
            assert_eq!(pack(&digits, &mut found), is_binary, "{:?}", digits);
        }
    }
}
