//! Parses a whole buffer of numbers with AVX2, one vector per token.

/// Stands for a token that is left to `str::parse`: one near 2^64 or far longer than its value
/// needs, and every token of a buffer that holds more than digits.
pub(crate) const UNPARSED: u64 = u64::MAX;

/// Fills the empty `numbers` with the value of the token before each of `ends`, or [`UNPARSED`].
/// Without AVX2 it does nothing, and each token is parsed when it is read.
///
/// # Safety
/// Each of `ends` must lie in `32..=text.len()`.
#[allow(unused, clippy::ptr_arg)]
pub(crate) unsafe fn parse_all(text: &[u8], ends: &[u32], numbers: &mut Vec<u64>) {
    #[cfg(target_arch = "x86_64")]
    if is_x86_feature_detected!("avx2") {
        numbers.resize(ends.len(), UNPARSED);
        // SAFETY: the processor has AVX2, and the caller vouches for `ends`.
        unsafe { parse_with_avx2(text, ends, numbers) }
    }
}

#[cfg(target_arch = "x86_64")]
#[target_feature(enable = "avx2")]
unsafe fn parse_with_avx2(text: &[u8], ends: &[u32], numbers: &mut [u64]) {
    use std::arch::x86_64::{_mm256_loadu_si256 as load, _mm256_madd_epi16 as join, *};
    use {_mm256_permute2x128_si256 as halves, _mm256_set1_epi32 as all};
    // A byte and not a `bool`, which older compilers would not put in vectors.
    let mut odd = 0;
    for &byte in text {
        odd |= ((byte > 32) & (byte ^ 48 > 9)) as u8;
    }
    if odd > 0 {
        return;
    }
    // Subtracting the 32 bytes from `len` on, without borrow, turns the last `len` bytes of a
    // window into digits, and its separators and all earlier bytes into zeros.
    let (masks, mut start) = ([[255u8; 32], [48; 32]].concat(), 0);
    for (numbers, ends) in numbers.chunks_exact_mut(4).zip(ends.chunks_exact(4)) {
        // SAFETY: `text` has 32 bytes before each end, and `masks` from any `len` up to 32.
        // Any bytes make valid integers.
        let [highs, lows]: [[u64; 4]; 2] = unsafe {
            // Each product joins neighbours: digits into pairs, then fours, then eights.
            let mut fours = [all(-1); 4];
            for (four, &end) in fours.iter_mut().zip(ends) {
                let len = end.wrapping_sub(start) as usize;
                if len <= 32 {
                    let bytes = load(text.as_ptr().add(end as usize - 32).cast());
                    let digits = _mm256_subs_epu8(bytes, load(masks.as_ptr().add(len).cast()));
                    *four = join(_mm256_maddubs_epi16(digits, all(0x10a_010a)), all(0x1_0064));
                }
                start = end;
            }
            let left = join(_mm256_packs_epi32(fours[0], fours[1]), all(0x1_2710));
            let right = join(_mm256_packs_epi32(fours[2], fours[3]), all(0x1_2710));
            std::mem::transmute([halves(left, right, 0x20), halves(left, right, 0x31)])
        };
        for lane in 0..4 {
            // Four groups of eight digits. The first must be zero, and the second small.
            let (top, low) = (highs[lane].rotate_left(32), lows[lane]);
            numbers[lane] = match top {
                0..=1843 => (top * 100_000_000 + low as u32 as u64) * 100_000_000 + (low >> 32),
                _ => UNPARSED,
            };
        }
    }
}

#[cfg(all(test, target_arch = "x86_64"))]
mod tests {
    use super::*;

    #[test]
    fn every_character_at_every_place_parses_as_in_std_or_not_at_all() {
        for digits in [
            "1844674407370955161500000000000000",
            &"9".repeat(34),
            &"0".repeat(34),
        ] {
            for (len, at) in (1..=34).flat_map(|len| (0..len).map(move |at| (len, at))) {
                for c in "!+-/0139:Za~é".chars() {
                    let token = format!("{}{}{}", &digits[..at], c, &digits[at + 1..len]);
                    let (mut text, mut ends) = ("7".repeat(32), vec![32]);
                    let lane = 1 + (len + at) % 4;
                    for index in 1..8 {
                        text += if index == lane { "\n" } else { "\r\n5" };
                        text += if index == lane { &token } else { "" };
                        ends.push(text.len() as u32);
                    }
                    let mut numbers = Vec::new();
                    // SAFETY: each end is a length that the text had, from 32 up.
                    unsafe { parse_all(text.as_bytes(), &ends, &mut numbers) };
                    let is_simple =
                        |&value: &u64| len < 32 && c != '+' && value < 1844 * 10u64.pow(16);
                    let expected = token.parse().ok().filter(is_simple).unwrap_or(UNPARSED);
                    let expected = is_x86_feature_detected!("avx2").then(|| expected);
                    assert_eq!(numbers.get(lane).copied(), expected, "{:?}", token);
                }
            }
        }
    }
}
