//! Parses a whole buffer of numbers with AVX2, one vector per token.

#[cfg(target_arch = "x86_64")]
use {crate::digits::E8, std::arch::x86_64::*};

/// Stands for a token that is not 1 to 19 digits, which need more care than a vector takes.
pub(crate) const UNPARSED: u64 = u64::MAX;

/// Appends to `numbers` the value of the token before each of `ends`, or [`UNPARSED`]. Without
/// AVX2 it appends nothing, and each token is parsed when it is read.
///
/// Panics unless `text` has 32 bytes before each end.
#[allow(unused_variables, clippy::ptr_arg)]
pub(crate) fn parse_all(text: &[u8], ends: &[u32], numbers: &mut Vec<u64>) {
    #[cfg(target_arch = "x86_64")]
    if crate::scan::has_avx2() {
        numbers.resize(ends.len(), 0);
        // SAFETY: the processor has every feature that the kernel enables.
        unsafe { parse_with_avx2(text, ends, numbers) }
    }
}

#[cfg(target_arch = "x86_64")]
#[target_feature(enable = "avx2,lzcnt")]
unsafe fn parse_with_avx2(text: &[u8], ends: &[u32], numbers: &mut [u64]) {
    // The 32 bytes from `len` on keep the last `len` digits of a window.
    let keep = [[0u8; 32], [15; 32]].concat();
    for (number, &end) in numbers.iter_mut().zip(ends) {
        let window = &text[..end as usize][end as usize - 32..];
        // SAFETY: `window` has 32 bytes, and so has `keep` from any `len` up to 32.
        *number = unsafe {
            let bytes = _mm256_loadu_si256(window.as_ptr().cast());
            let digits = _mm256_xor_si256(bytes, _mm256_set1_epi8(48));
            let others = _mm256_movemask_epi8(_mm256_adds_epu8(digits, _mm256_set1_epi8(118)));
            let len = others.leading_zeros() as usize;
            if len > 19 || window[31 - len] > 32 {
                UNPARSED
            } else {
                let mask = _mm256_loadu_si256(keep.as_ptr().add(len).cast());
                // Each product joins neighbours: digits into pairs, then fours, then eights.
                let pairs =
                    _mm256_maddubs_epi16(_mm256_and_si256(digits, mask), _mm256_set1_epi16(0x10a));
                let fours = _mm256_madd_epi16(pairs, _mm256_set1_epi32(0x1_0064));
                let eights = _mm256_madd_epi16(
                    _mm256_packus_epi32(fours, fours),
                    _mm256_set1_epi32(0x1_2710),
                );
                let [_, high, _, _, middle, low, _, _] =
                    std::mem::transmute::<__m256i, [u32; 8]>(eights);
                (high as u64 * E8 + middle as u64) * E8 + low as u64
            }
        };
    }
}

#[cfg(all(test, target_arch = "x86_64"))]
mod tests {
    use super::*;

    #[test]
    fn every_character_at_every_place_parses_as_in_std_or_not_at_all() {
        for digits in ["1844674407370955161500000000000000", &"9".repeat(34)] {
            for (len, at) in (1..=34).flat_map(|len| (0..len).map(move |at| (len, at))) {
                for c in ('!'..='~').chain(['é']) {
                    let token = format!("{}{}{}", &digits[..at], c, &digits[at + 1..len]);
                    let (text, mut numbers) = (format!("{:7<31}\n{}", "", token), Vec::new());
                    parse_all(text.as_bytes(), &[text.len() as u32], &mut numbers);
                    let is_simple = len <= 19 && c.is_ascii_digit();
                    let expected = if is_simple {
                        token.parse().unwrap()
                    } else {
                        UNPARSED
                    };
                    let expected = Vec::from_iter(crate::scan::has_avx2().then(|| expected));
                    assert_eq!(numbers, expected, "{:?}", token);
                }
            }
        }
    }
}
