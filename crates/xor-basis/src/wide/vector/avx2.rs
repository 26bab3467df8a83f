//! Binary digits, 32 at a time. The portable twins are in `digits.rs`.

use std::arch::x86_64::*;

/// The digits in a register.
const LANES: usize = 32;

/// Fills each word from 64 digits, and returns whether they are all binary.
///
/// A shift puts each digit's bit at the top of its byte, where `movemask` collects it. That makes
/// the first byte the lowest bit, so the bytes are reversed first, within each group of eight,
/// and the groups afterwards.
///
/// # Safety
/// The processor must have AVX2.
#[target_feature(enable = "avx2")]
pub(super) unsafe fn pack(digits: &[u8], words: &mut [u64]) -> bool {
    // SAFETY: the caller vouches for AVX2, and each load reads one chunk of `LANES` bytes.
    unsafe {
        let (low, high) = (0x0001_0203_0405_0607, 0x0809_0a0b_0c0d_0e0f);
        let reversed_octets = _mm256_setr_epi64x(low, high, low, high);
        let mut seen = _mm256_setzero_si256();
        for (word, digits) in words.iter_mut().zip(digits.chunks_exact(64)) {
            let mut octets = 0;
            for (half, digits) in digits.chunks_exact(LANES).enumerate() {
                let digits = _mm256_loadu_si256(digits.as_ptr().cast());
                let bits = _mm256_xor_si256(digits, _mm256_set1_epi8(b'0' as i8));
                seen = _mm256_or_si256(seen, bits);
                let tops = _mm256_slli_epi64(_mm256_shuffle_epi8(bits, reversed_octets), 7);
                octets |= (_mm256_movemask_epi8(tops) as u32 as u64) << (LANES * half);
            }
            *word = octets.swap_bytes();
        }
        _mm256_testz_si256(seen, _mm256_set1_epi8(!1)) == 1
    }
}

/// Spells each word out as 64 digits.
///
/// Each byte of the word is copied to eight lanes, and each lane keeps a different bit of it.
///
/// # Safety
/// The processor must have AVX2.
#[target_feature(enable = "avx2")]
pub(super) unsafe fn unpack(words: &[u64], digits: &mut [u8]) {
    const EVERY_BYTE: i64 = 0x0101_0101_0101_0101;
    // SAFETY: the caller vouches for AVX2, and each store fills one chunk of `LANES` bytes.
    unsafe {
        let highest_byte_first = _mm256_setr_epi64x(3 * EVERY_BYTE, 2 * EVERY_BYTE, EVERY_BYTE, 0);
        let highest_bit_first = _mm256_set1_epi64x(0x0102_0408_1020_4080);
        for (&word, digits) in words.iter().zip(digits.chunks_exact_mut(64)) {
            for (&half, digits) in [word >> 32, word]
                .iter()
                .zip(digits.chunks_exact_mut(LANES))
            {
                let copies =
                    _mm256_shuffle_epi8(_mm256_set1_epi32(half as i32), highest_byte_first);
                let kept = _mm256_and_si256(copies, highest_bit_first);
                let bits = _mm256_min_epu8(kept, _mm256_set1_epi8(1));
                let spelled = _mm256_or_si256(bits, _mm256_set1_epi8(b'0' as i8));
                _mm256_storeu_si256(digits.as_mut_ptr().cast(), spelled);
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::super::digits::{pack_portably, unpack_portably};
    use rand::prelude::*;

    #[test]
    fn kernels_match_their_portable_twins() {
        let has_avx2 = is_x86_feature_detected!("avx2");
        for seed in 0..2000 {
            let mut rng = StdRng::seed_from_u64(seed);
            let words: [u64; 3] = rng.random();
            let text = words.map(|word| format!("{:064b}", word)).concat();
            let (mut digits, mut packed) = ([0; 192], [0; 3]);
            unpack_portably(&words, &mut digits);
            assert_eq!(digits, text.as_bytes(), "seed {}", seed);
            assert!(pack_portably(&digits, &mut packed) && packed == words);

            let (mut spoiled, byte) = (digits, seed as u8);
            spoiled[rng.random_range(0..192)] = byte;
            let is_binary = b"01".contains(&byte);
            assert_eq!(pack_portably(&spoiled, &mut packed), is_binary);
            if has_avx2 {
                let (mut digits, mut packed) = ([0; 192], [0; 3]);
                // SAFETY: the processor has AVX2.
                unsafe {
                    super::unpack(&words, &mut digits);
                    assert_eq!(digits, text.as_bytes(), "seed {}", seed);
                    assert!(super::pack(&digits, &mut packed) && packed == words);
                    assert_eq!(super::pack(&spoiled, &mut packed), is_binary);
                }
            }
        }
    }
}
