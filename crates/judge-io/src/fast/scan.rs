//! The one pass over every byte of the input. It finds where tokens end, counts lines, and notes
//! what kind of bytes the tokens hold.

use super::findings::Findings;

/// Scans `text[start..]`, and appends to `ends` the position just past each token that ends there.
/// `start` must be at least 1.
#[allow(unused_mut)]
pub(crate) fn scan_text(text: &[u8], mut start: usize, ends: &mut Vec<u32>) -> Findings {
    let mut found = Findings::default();
    #[cfg(target_arch = "x86_64")]
    if super::cpu::has_avx2() {
        // SAFETY: the processor has every feature that the kernel enables.
        start = unsafe { super::blocks::scan_blocks(text, start, ends, &mut found) };
    }
    found.scan_bytes(text, start, ends);
    found
}

#[cfg(test)]
mod tests {
    use super::*;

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
