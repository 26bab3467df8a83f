//! The scan with AVX2. A block of 64 bytes becomes a `u64` with a one wherever a token ends, and
//! the ones become positions.

use super::findings::{is_blank, Findings};
use std::arch::x86_64::*;

const BLOCK: usize = 64;
const VECTOR: usize = 32;
/// Positions are stored so many at a time, wanted or not, which makes the branch easy to guess.
const STRIDE: usize = 4;

/// No two blanks share their low four bits. So a byte is blank exactly when looking up those bits
/// here gives the byte itself. A lookup of a byte from 128 up gives 0.
const BLANKS: [u8; 16] = *b" \0\0\0\0\0\0\0\0\t\n\x0b\x0c\r\0\0";

/// Scans the whole blocks of `text[start..]`, and returns where the rest begins.
///
/// # Safety
/// The processor must have AVX2, BMI1 and POPCNT.
#[target_feature(enable = "avx2,bmi1,popcnt")]
pub(crate) unsafe fn scan_blocks(
    text: &[u8],
    start: usize,
    ends: &mut Vec<u32>,
    found: &mut Findings,
) -> usize {
    // At most every second byte ends a token, and the last stride may overshoot.
    ends.reserve((text.len() - start) / 2 + STRIDE);
    let (mut at, mut len) = (start, ends.len());
    let mut after_token = !is_blank(text[start - 1]) as u64;
    // SAFETY: each load lies inside its block, the byte before it, or a table, and each store
    // inside what is reserved. The first `len` slots have all been written. Any bytes make valid
    // vectors and arrays.
    unsafe {
        let blank_table = _mm256_broadcastsi128_si256(_mm_loadu_si128(BLANKS.as_ptr().cast()));
        let zero_digits = _mm256_set1_epi8(b'0' as i8);
        let (mut lowest, mut highest) = (zero_digits, zero_digits);
        let slots = ends.as_mut_ptr();
        while at + BLOCK <= text.len() {
            let mut blanks = 0;
            for half in [0, VECTOR] {
                let bytes = _mm256_loadu_si256(text.as_ptr().add(at + half).cast());
                let is_blank = _mm256_cmpeq_epi8(bytes, _mm256_shuffle_epi8(blank_table, bytes));
                blanks |= (_mm256_movemask_epi8(is_blank) as u32 as u64) << half;

                // Blanks are too small to be the greatest, and flipped too large to be the least.
                lowest = _mm256_min_epu8(lowest, _mm256_xor_si256(bytes, is_blank));
                highest = _mm256_max_epu8(highest, bytes);
            }
            // In the middle of a long token no line and no token ends.
            if blanks == 0 && after_token == 1 {
                at += BLOCK;
                continue;
            }
            for half in [0, VECTOR] {
                let bytes = _mm256_loadu_si256(text.as_ptr().add(at + half).cast());
                let befores = _mm256_loadu_si256(text.as_ptr().add(at + half - 1).cast());
                let is_feed = _mm256_cmpeq_epi8(bytes, _mm256_set1_epi8(b'\n' as i8));
                let after_return = _mm256_cmpeq_epi8(befores, _mm256_set1_epi8(b'\r' as i8));
                let breaks = _mm256_movemask_epi8(_mm256_or_si256(is_feed, after_return));
                found.line_breaks += breaks.count_ones() as usize;
            }
            let mut token_ends = blanks & ((!blanks << 1) | after_token);
            after_token = !blanks >> (BLOCK - 1);
            let new_len = len + token_ends.count_ones() as usize;
            while len < new_len {
                for slot in 0..STRIDE {
                    *slots.add(len + slot) = at as u32 + token_ends.trailing_zeros();
                    token_ends &= token_ends.wrapping_sub(1);
                }
                len += STRIDE;
            }
            len = new_len;
            at += BLOCK;
        }
        ends.set_len(len);
        // If the least and the greatest byte are digits, or printable, then so are all between.
        for byte in std::mem::transmute::<[__m256i; 2], [u8; 2 * VECTOR]>([lowest, highest]) {
            found.note_token_byte(byte);
        }
    }
    at
}

#[cfg(test)]
mod tests {
    use super::*;
    use rand::prelude::*;

    fn random_bytes(seed: u64) -> Vec<u8> {
        let mut rng = StdRng::seed_from_u64(seed);
        let separator_share = *[0.0, 0.05, 0.5, 1.0].choose(&mut rng).unwrap();
        let token_bytes = [b'0'..=b'9', 0..=255][seed as usize % 2].clone();
        (0..rng.random_range(1..700))
            .map(|_| match rng.random_bool(separator_share) {
                true => *b" \t\r\n".choose(&mut rng).unwrap(),
                false => rng.random_range(token_bytes.clone()),
            })
            .collect()
    }

    #[test]
    fn the_vector_path_matches_the_plain_one() {
        if !crate::fast::cpu::has_avx2() {
            return;
        }
        for seed in 0..1000 {
            let text = random_bytes(seed).into_boxed_slice();
            let start = 1 + seed as usize % text.len();
            let (mut expected, mut expected_ends, mut ends) =
                (Findings::default(), vec![7], vec![7]);
            expected.scan_bytes(&text, start, &mut expected_ends);
            let mut found = Findings::default();
            // SAFETY: the test has asked the processor.
            let rest = unsafe { scan_blocks(&text, start, &mut ends, &mut found) };
            found.scan_bytes(&text, rest, &mut ends);
            assert_eq!(
                (found, ends),
                (expected, expected_ends),
                "seed {}, text {:?}",
                seed,
                text
            );
        }
    }
}
