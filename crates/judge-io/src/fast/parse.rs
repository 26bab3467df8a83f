//! Parses a batch of numbers with AVX2, four tokens a step.
//!
//! A token is read backwards from its end, through a window of 16 bytes, or two. Its *gap*, the
//! distance from the end of the token before, says how many of those bytes are its own digits or
//! the separators before them. Separators become leading zeros, so its start is never looked for.

use super::findings::UNPARSED;
use std::arch::x86_64::*;

const LANES: usize = 4;
const WINDOW: usize = 16;
/// Two windows, and the separator that begins every gap.
const WIDEST_GAP: usize = 2 * WINDOW + 1;
/// The weight of the digits in the earlier of two windows.
const E16: i64 = 10_000_000_000_000_000;
/// With more than this in the earlier window, a number may overflow.
const LARGEST_HIGH_PART: i64 = (u64::MAX / E16 as u64) as i64 - 1;

/// Subtracting the bytes from index `gap` on, stopping at zero, turns the last `gap` of 32 bytes
/// into digit values, and separators and all earlier bytes into zeros.
static SUBTRAHENDS: [[u8; 2 * WINDOW]; 3] = [[u8::MAX; 32], [b'0'; 32], [b'0'; 32]];

/// Parses the tokens between `ends`, which must hold digits alone, into `numbers`, and returns how
/// many it has done: a multiple of four. A token that it cannot do becomes [`UNPARSED`].
///
/// # Safety
/// The processor must have AVX2, and `ends` must ascend within `32..=text.len()`.
#[target_feature(enable = "avx2")]
pub(crate) unsafe fn parse_batch(text: &[u8], ends: &[u32], numbers: &mut [u64]) -> usize {
    let count = numbers.len().min(ends.len() - 1) / LANES * LANES;
    let (ends, numbers) = (&ends[..=count], &mut numbers[..count]);
    let widest = widest_gap(ends);
    for first in (0..count).step_by(LANES) {
        // A long token, such as a string of bits, spoils only its own step.
        if widest > WIDEST_GAP && widest_gap(&ends[first..=first + LANES]) > WIDEST_GAP {
            numbers[first..first + LANES].fill(UNPARSED);
            continue;
        }
        // SAFETY: there are five ends and four numbers from `first` on, and no gap is too wide.
        // The caller vouches for the rest.
        unsafe {
            let ends = &*ends.as_ptr().add(first).cast();
            let mut values = window_values(text, ends, WINDOW);
            if widest > WINDOW + 1 {
                let high = window_values(text, ends, 2 * WINDOW);
                // A factor has 32 bits, so the weight is applied in two halves.
                let lower = _mm256_mul_epu32(high, _mm256_set1_epi64x(E16));
                let upper = _mm256_mul_epu32(high, _mm256_set1_epi64x(E16 >> 32));
                values = _mm256_add_epi64(values, lower);
                values = _mm256_add_epi64(values, _mm256_slli_epi64(upper, 32));
                // A comparison that holds gives all ones, which is `UNPARSED`.
                let too_large = _mm256_cmpgt_epi64(high, _mm256_set1_epi64x(LARGEST_HIGH_PART));
                values = _mm256_or_si256(values, too_large);
            }
            _mm256_storeu_si256(numbers.as_mut_ptr().add(first).cast(), values);
        }
    }
    count
}

#[inline(always)]
fn widest_gap(ends: &[u32]) -> usize {
    let gaps = ends
        .iter()
        .zip(&ends[1..])
        .map(|(before, end)| end - before);
    gaps.fold(0, u32::max) as usize
}

/// For each of four tokens, the value of the 16 digits that begin `distance` bytes before its end.
///
/// # Safety
/// As for [`parse_batch`]. Also, no gap may exceed [`WIDEST_GAP`], and `distance` must be 16 or 32.
#[inline]
#[target_feature(enable = "avx2")]
unsafe fn window_values(text: &[u8], ends: &[u32; LANES + 1], distance: usize) -> __m256i {
    // SAFETY: the margin keeps each window inside `text`, and the bound on gaps inside the table.
    unsafe {
        let window = |token: usize| {
            text.as_ptr()
                .add(ends[token + 1] as usize - distance)
                .cast()
        };
        let subtrahend = |token: usize| {
            let gap = (ends[token + 1] - ends[token]) as usize;
            SUBTRAHENDS
                .as_ptr()
                .cast::<u8>()
                .add(gap + 2 * WINDOW - distance)
                .cast()
        };
        // Each product weighs the earlier of two neighbours and adds the later, which joins digits
        // into pairs, then fours, eights and sixteens.
        let tens = _mm256_set1_epi16(10 | (1 << 8));
        let hundreds = _mm256_set1_epi32(100 | (1 << 16));
        let ten_thousands = _mm256_set1_epi32(10_000 | (1 << 16));
        let hundred_millions = _mm256_set1_epi64x(100_000_000);
        // Tokens 0 and 2 share a vector, and 1 and 3, so that packing puts them in order.
        let mut fours = [_mm256_setzero_si256(); 2];
        for token in [0, 1] {
            let bytes = _mm256_loadu2_m128i(window(token + 2), window(token));
            let subtrahends = _mm256_loadu2_m128i(subtrahend(token + 2), subtrahend(token));
            let pairs = _mm256_maddubs_epi16(_mm256_subs_epu8(bytes, subtrahends), tens);
            fours[token] = _mm256_madd_epi16(pairs, hundreds);
        }
        let eights = _mm256_madd_epi16(_mm256_packs_epi32(fours[0], fours[1]), ten_thousands);
        let earlier_eights = _mm256_mul_epu32(eights, hundred_millions);
        _mm256_add_epi64(earlier_eights, _mm256_srli_epi64(eights, 32))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Parses `token` among short neighbours, in the given lane and after `blanks`.
    fn parse_among_others(token: &str, lane: usize, blanks: &str) -> u64 {
        let (mut text, mut ends) = ("7".repeat(32), vec![32]);
        for index in 0..LANES + 1 {
            text += if index == lane { blanks } else { "\r\n5" };
            text += if index == lane { token } else { "" };
            ends.push(text.len() as u32);
        }
        let (text, mut numbers) = (text.into_boxed_str(), vec![0; 9]);
        // SAFETY: the test has looked for AVX2. Each end is a length that the text had, from 32 up.
        let count = unsafe { parse_batch(text.as_bytes(), &ends, &mut numbers) };
        assert_eq!(count, LANES);
        let value = numbers.remove(lane);
        let other = if blanks.len() + token.len() <= 33 {
            5
        } else {
            UNPARSED
        };
        assert_eq!(
            numbers,
            [other, other, other, 0, 0, 0, 0, 0],
            "beside {:?}",
            token
        );
        value
    }

    #[test]
    fn every_digit_at_every_place_parses_as_in_std_or_not_at_all() {
        if !crate::fast::cpu::has_avx2() {
            return;
        }
        let near_limit = "1844674407370955161500000000000000";
        for digits in [near_limit, &"9".repeat(34), &"0".repeat(34)] {
            for (len, at) in (1..=34).flat_map(|len| (0..len).map(move |at| (len, at))) {
                for (c, blanks) in "01349".chars().zip([" ", "\n", "\r\n", " ", "\t \n"]) {
                    let token = format!("{}{}{}", &digits[..at], c, &digits[at + 1..len]);
                    let is_simple =
                        |&value: &u64| blanks.len() + len <= 33 && value < 1844 * 10u64.pow(16);
                    let expected = token.parse().ok().filter(is_simple).unwrap_or(UNPARSED);
                    let found = parse_among_others(&token, (len + at) % LANES, blanks);
                    assert_eq!(found, expected, "{:?}", token);
                }
            }
        }
        assert_eq!(parse_among_others("12", 1, &" ".repeat(1 << 16)), UNPARSED);
    }

    #[test]
    fn a_long_token_spoils_only_its_own_step() {
        if !crate::fast::cpu::has_avx2() {
            return;
        }
        let (mut text, mut ends) = (" ".repeat(32), vec![32]);
        for value in 0..3 * LANES {
            text += &format!(" {:01$}", value, if value == LANES { 200 } else { 1 });
            ends.push(text.len() as u32);
        }
        let mut numbers = [0; 3 * LANES];
        // SAFETY: the test has looked for AVX2. Each end is a length that the text had, from 32 up.
        unsafe { parse_batch(text.as_bytes(), &ends, &mut numbers) };
        let expected = [[0, 1, 2, 3], [UNPARSED; LANES], [8, 9, 10, 11]];
        assert_eq!(numbers[..], expected.concat());
    }
}
