//! The one pass over every byte of the input, with AVX2 where the processor has it.

/// What a scan has found.
#[derive(Debug, Default, PartialEq)]
pub(crate) struct Scan {
    /// LF, CRLF and CR count once each.
    pub(crate) line_breaks: usize,
    /// Whether some byte is neither printable ASCII nor ASCII whitespace.
    pub(crate) needs_decoding: bool,
}

/// Scans `text[start..]`, and appends to `ends` the position just past each token that ends there.
/// `start` must be at least 1.
#[allow(unused_mut)]
pub(crate) fn scan_text(text: &[u8], mut start: usize, ends: &mut Vec<u32>) -> Scan {
    let mut found = Scan::default();
    #[cfg(target_arch = "x86_64")]
    if is_x86_feature_detected!("avx2")
        && is_x86_feature_detected!("bmi1")
        && is_x86_feature_detected!("popcnt")
    {
        // SAFETY: the processor has every feature that the kernel enables.
        start = unsafe { found.add_with_avx2(text, start, ends) };
    }
    found.add(text, start, ends);
    found
}

impl Scan {
    fn add(&mut self, text: &[u8], start: usize, ends: &mut Vec<u32>) {
        for at in start..text.len() {
            let (before, byte) = (text[at - 1], text[at]);
            if before > 32 && byte <= 32 {
                ends.push(at as u32);
            }
            self.line_breaks += (byte == b'\r' || byte == b'\n' && before != b'\r') as usize;
            self.needs_decoding |= !matches!(byte, 9..=13 | 32..=126);
        }
    }

    /// Does whole blocks of 32 bytes, and returns where the rest begins.
    #[cfg(target_arch = "x86_64")]
    #[target_feature(enable = "avx2,bmi1,popcnt")]
    unsafe fn add_with_avx2(&mut self, text: &[u8], mut at: usize, ends: &mut Vec<u32>) -> usize {
        use std::arch::x86_64::*;
        use {_mm256_adds_epu8 as add, _mm256_cmpeq_epi8 as equal, _mm256_set1_epi8 as all};
        use {_mm256_andnot_si256 as unless, _mm256_movemask_epi8 as tops, _mm256_or_si256 as or};
        ends.reserve(text.len() - at);
        let (slots, mut len) = (ends.as_mut_ptr(), ends.len());
        // SAFETY: both loads lie inside the window. A block writes at most 18 slots from `len`
        // on, and one slot per byte is reserved; the first `len` slots have all been written.
        unsafe {
            let mut odd = all(0);
            while let Some(window) = text.get(at - 1..at + 32) {
                let before = _mm256_loadu_si256(window.as_ptr().cast());
                let bytes = _mm256_loadu_si256(window[1..].as_ptr().cast());
                let feeds = unless(equal(before, all(13)), equal(bytes, all(10)));
                self.line_breaks += tops(or(feeds, equal(bytes, all(13)))).count_ones() as usize;
                // Adding 128 - x sets the top bit of each byte from x up.
                let printable = unless(add(bytes, all(1)), add(bytes, all(96)));
                let spaces = unless(add(bytes, all(114)), add(bytes, all(119)));
                odd = or(odd, unless(or(printable, spaces), all(-1)));
                let mut mask = tops(unless(add(bytes, all(95)), add(before, all(95))));
                let end = len + mask.count_ones() as usize;
                // Six at a time, wanted or not, so that the branch is easy to predict.
                while len < end {
                    for slot in len..len + 6 {
                        *slots.add(slot) = at as u32 + mask.trailing_zeros();
                        mask &= mask.wrapping_sub(1);
                    }
                    len += 6;
                }
                len = end;
                at += 32;
            }
            ends.set_len(len);
            self.needs_decoding = tops(odd) != 0;
        }
        at
    }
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
        for seed in 0..2000 {
            let text = random_bytes(seed);
            let start = 1 + seed as usize % text.len();
            let (mut expected, mut expected_ends, mut ends) = (Scan::default(), vec![7], vec![7]);
            expected.add(&text, start, &mut expected_ends);
            let found = (scan_text(&text, start, &mut ends), ends);
            assert_eq!(
                found,
                (expected, expected_ends),
                "seed {}, text {:?}",
                seed,
                text
            );
        }
    }

    #[test]
    fn only_printable_ascii_and_its_whitespace_need_no_decoding() {
        for byte in 0..=255u8 {
            let is_plain = byte.is_ascii_graphic() || b" \t\r\n\x0b\x0c".contains(&byte);
            for at in [5, 39] {
                let mut text = [b'1'; 40];
                text[at] = byte;
                assert_eq!(
                    scan_text(&text, 1, &mut Vec::new()).needs_decoding,
                    !is_plain,
                    "{}",
                    byte
                );
            }
        }
    }

    #[test]
    fn each_kind_of_line_break_counts_once() {
        let mut ends = Vec::new();
        assert_eq!(
            scan_text(b" a\nb\r\nc\rdd\n\re", 1, &mut ends).line_breaks,
            5
        );
        assert_eq!(ends, [2, 4, 7, 10]);
    }
}
