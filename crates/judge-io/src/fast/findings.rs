//! What a scan of the input finds, and how to find it a byte at a time.

/// Stands for a token that was not parsed ahead: one near 2^64, or longer than its value needs.
pub(crate) const UNPARSED: u64 = u64::MAX;

#[derive(Debug, Default, PartialEq)]
pub(crate) struct Findings {
    pub(crate) line_breaks: usize,
    /// Whether some token holds more than digits.
    pub(crate) has_non_digits: bool,
    /// Whether some token holds more than printable ASCII.
    pub(crate) needs_decoding: bool,
}

impl Findings {
    pub(crate) fn note_token_byte(&mut self, byte: u8) {
        self.has_non_digits |= !byte.is_ascii_digit();
        self.needs_decoding |= !byte.is_ascii_graphic();
    }

    /// Scans `text[start..]`, and appends to `ends` the position just past each token.
    pub(crate) fn scan_bytes(&mut self, text: &[u8], start: usize, ends: &mut Vec<u32>) {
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
