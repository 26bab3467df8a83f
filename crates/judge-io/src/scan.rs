//! The one pass over every byte of the input. It finds where tokens end, counts lines, and notes
//! what kind of bytes the tokens hold.

/// What a scan has found.
#[derive(Debug, Default, PartialEq)]
pub(crate) struct Scan {
    pub(crate) line_breaks: usize,
    /// Whether some token holds more than digits.
    pub(crate) has_non_digits: bool,
    /// Whether some token holds more than printable ASCII.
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
        start = unsafe { crate::scan_avx2::scan_blocks(text, start, ends, &mut found) };
    }
    found.add(text, start, ends);
    found
}

impl Scan {
    pub(crate) fn note_token_byte(&mut self, byte: u8) {
        self.has_non_digits |= !byte.is_ascii_digit();
        self.needs_decoding |= !byte.is_ascii_graphic();
    }

    fn add(&mut self, text: &[u8], start: usize, ends: &mut Vec<u32>) {
        for at in start..text.len() {
            let (before, byte) = (text[at - 1], text[at]);
            // A break is counted at an LF or just after a CR, so that a CRLF counts once.
            self.line_breaks += (byte == b'\n' || before == b'\r') as usize;
            if !is_blank(byte) {
                self.note_token_byte(byte);
            } else if !is_blank(before) {
                ends.push(at as u32);
            }
        }
    }
}

pub(crate) fn is_blank(byte: u8) -> bool {
    matches!(byte, b'\t'..=b'\r' | b' ')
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
            let is_numeric = byte.is_ascii_digit() || is_plain && !byte.is_ascii_graphic();
            for at in [5, 39, 69] {
                let mut text = [b'1'; 70];
                text[at] = byte;
                let found = scan_text(&text, 1, &mut Vec::new());
                assert_eq!(found.has_non_digits, !is_numeric, "{}", byte);
                assert_eq!(found.needs_decoding, !is_plain, "{}", byte);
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
