//! The passes that look at every byte of the input, with AVX2 where the processor has it.

#[cfg(target_arch = "x86_64")]
fn has_avx2() -> bool {
    is_x86_feature_detected!("avx2")
        && is_x86_feature_detected!("bmi1")
        && is_x86_feature_detected!("popcnt")
}

/// Whether `bytes` holds only printable ASCII, tabs and line breaks.
pub(crate) fn is_plain(bytes: &[u8]) -> bool {
    count_pairs(bytes, bytes, |byte, _| {
        (byte.wrapping_add(1) as i8 <= 32) & (byte != b'\n') & (byte != b'\r') & (byte != b'\t')
    }) == 0
}

/// Counts the line breaks (LF, CRLF or CR) that begin after the first byte of `text`.
pub(crate) fn line_breaks(text: &[u8]) -> usize {
    count_pairs(text, &text[1..], |before, byte| {
        (byte == b'\r') | (byte == b'\n') & (before != b'\r')
    })
}

/// Counts the places where the bytes of `left` and `right` pass `test`.
fn count_pairs(left: &[u8], right: &[u8], test: impl Fn(u8, u8) -> bool) -> usize {
    #[cfg(target_arch = "x86_64")]
    if has_avx2() {
        #[target_feature(enable = "avx2")]
        unsafe fn with_avx2(left: &[u8], right: &[u8], test: impl Fn(u8, u8) -> bool) -> usize {
            count_pairs_portably(left, right, test)
        }
        // SAFETY: the processor has AVX2.
        return unsafe { with_avx2(left, right, test) };
    }
    count_pairs_portably(left, right, test)
}

#[inline(always)]
fn count_pairs_portably(left: &[u8], right: &[u8], test: impl Fn(u8, u8) -> bool) -> usize {
    let mut total = 0;
    // Sums of one byte keep the loop in full vectors, and 128 of them cannot overflow.
    for (left, right) in left.chunks(128).zip(right.chunks(128)) {
        let passes = left.iter().zip(right).map(|(&a, &b)| test(a, b) as u8);
        total += passes.sum::<u8>() as usize;
    }
    total
}

/// Appends to `gaps` the position of every separator in `text[start..]`.
pub(crate) fn find_gaps(text: &[u8], mut start: usize, gaps: &mut Vec<u32>) {
    #[cfg(target_arch = "x86_64")]
    if has_avx2() {
        // SAFETY: the processor has every feature that the kernel enables.
        start = unsafe { find_gaps_with_avx2(text, start, gaps) };
    }
    find_gaps_portably(text, start, gaps);
}

fn find_gaps_portably(text: &[u8], start: usize, gaps: &mut Vec<u32>) {
    gaps.extend((start as u32..text.len() as u32).filter(|&at| text[at as usize] <= b' '));
}

/// Does whole blocks of 64 bytes, and returns where the rest begins.
#[cfg(target_arch = "x86_64")]
#[target_feature(enable = "avx2,bmi1,popcnt")]
unsafe fn find_gaps_with_avx2(text: &[u8], mut start: usize, gaps: &mut Vec<u32>) -> usize {
    use std::arch::x86_64::*;
    gaps.reserve(text.len() - start);
    let (slots, mut len) = (gaps.as_mut_ptr(), gaps.len());
    // SAFETY: both loads lie inside the block. A block writes at most 64 slots from `len` on,
    // and one slot per byte is reserved; the first `len` slots have all been written.
    unsafe {
        for block in text[start..].chunks_exact(64) {
            let mut mask = 0u64;
            for half in 0..2 {
                let bytes = _mm256_loadu_si256(block.as_ptr().add(32 * half).cast());
                let low = _mm256_min_epu8(bytes, _mm256_set1_epi8(32));
                let found = _mm256_movemask_epi8(_mm256_cmpeq_epi8(low, bytes));
                mask |= (found as u32 as u64) << (32 * half);
            }
            let end = len + mask.count_ones() as usize;
            // Four at a time, wanted or not, so that the branch is easy to predict.
            while len < end {
                for slot in len..len + 4 {
                    *slots.add(slot) = start as u32 + mask.trailing_zeros();
                    mask &= mask.wrapping_sub(1);
                }
                len += 4;
            }
            len = end;
            start += 64;
        }
        gaps.set_len(len);
    }
    start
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
    fn both_gap_finders_match_a_plain_search() {
        for seed in 0..2000 {
            let text = random_bytes(seed);
            let start = seed as usize % text.len();
            let mut expected = vec![7];
            for (at, &byte) in text.iter().enumerate().skip(start) {
                if byte <= b' ' {
                    expected.push(at as u32);
                }
            }
            for find in [find_gaps, find_gaps_portably] {
                let mut gaps = vec![7];
                find(&text, start, &mut gaps);
                assert_eq!(gaps, expected, "seed {}, text {:?}", seed, text);
            }
        }
    }

    #[test]
    fn both_counters_match_a_plain_count() {
        for seed in 0..2000 {
            let text = random_bytes(seed);
            let rises = text.windows(2).filter(|pair| pair[0] <= pair[1]).count();
            let counts = [
                count_pairs(&text, &text[1..], |a, b| a <= b),
                count_pairs_portably(&text, &text[1..], |a, b| a <= b),
            ];
            assert_eq!(counts, [rises; 2], "seed {}, text {:?}", seed, text);
        }
    }

    #[test]
    fn plain_bytes_are_printable_ascii_tabs_and_line_breaks() {
        for byte in 0..=255u8 {
            let expected = byte.is_ascii_graphic() || b" \t\r\n".contains(&byte);
            assert_eq!(is_plain(&[b'1', byte]), expected, "byte {}", byte);
        }
    }

    #[test]
    fn each_kind_of_line_break_counts_once() {
        assert_eq!(line_breaks(b" a\nb\r\nc\rd\n\r"), 5);
        assert_eq!(line_breaks(b"\r\n"), 0);
    }
}
