//! Turns what editors, shells and web pages save into text that the tokenizer can trust:
//! valid UTF-8 in which a byte separates tokens exactly when it is at most `b' '`.

/// A character has at most four bytes, in UTF-8 and in UTF-16.
const MOST_PENDING: usize = 3;

#[derive(Default)]
pub(crate) struct Decoder {
    /// The bytes of a character that the last read may have cut in two.
    pending: Vec<u8>,
    /// Whether any text has gone by, after which a byte order mark names no encoding.
    started: bool,
    /// Joins two bytes in the input's byte order, if the input is UTF-16.
    utf16: Option<fn([u8; 2]) -> u16>,
    after_ctrl_z: bool,
}

impl Decoder {
    /// Whether the next bytes must go through [`clean`](Self::clean). Plain ones need not, unless
    /// earlier ones have left something open.
    pub(crate) fn is_needed(&mut self, unusual: bool) -> bool {
        let needed =
            unusual || !self.pending.is_empty() || self.utf16.is_some() || self.after_ctrl_z;
        self.started |= !needed;
        needed
    }

    /// The clean form of the next `bytes`. No bytes means the end of the input, which gets a
    /// separator to close the last token.
    pub(crate) fn clean(&mut self, bytes: &[u8]) -> String {
        self.pending.extend(bytes);
        let mut clean = String::new();
        for c in self.decode(bytes.is_empty()).chars() {
            if c.is_whitespace() || c == '\x1a' {
                self.after_ctrl_z |= c == '\x1a';
                clean.push(if c == '\n' || c == '\r' { c } else { ' ' });
            } else if c != '\u{feff}' {
                // A Ctrl-Z that more text follows closed nothing, so it spoils that text.
                let spoiled = std::mem::take(&mut self.after_ctrl_z) || c.is_control();
                clean.push(if spoiled { '\u{fffd}' } else { c });
            }
        }
        clean + if bytes.is_empty() { " " } else { "" }
    }

    /// Takes from `pending` the characters that are known to be whole.
    fn decode(&mut self, ended: bool) -> String {
        let bytes = &mut self.pending;
        match (self.started, &bytes[..]) {
            (false, [0xff, 0xfe, ..]) => self.utf16 = Some(u16::from_le_bytes),
            (false, [0xfe, 0xff, ..]) => self.utf16 = Some(u16::from_be_bytes),
            _ => {}
        }
        let (text, used) = if let Some(join) = self.utf16 {
            // Half a unit at the very end is completed to a character that is no digit or space.
            bytes.extend(ended.then(|| 0xff));
            let mut units: Vec<_> = bytes.chunks_exact(2).map(|b| join([b[0], b[1]])).collect();
            if !ended && matches!(units.last(), Some(0xd800..=0xdbff)) {
                units.pop();
            }
            (String::from_utf16_lossy(&units), 2 * units.len())
        } else {
            let used = bytes.len() - if ended { 0 } else { unfinished_len(bytes) };
            (String::from_utf8_lossy(&bytes[..used]).into(), used)
        };
        self.started |= used > 0;
        bytes.drain(..used);
        // Whatever waits is decoded again with the next read, which must not take quadratic time.
        debug_assert!(bytes.len() <= MOST_PENDING);
        text
    }
}

/// How many bytes at the end of `bytes` begin a UTF-8 character and do not finish it.
fn unfinished_len(bytes: &[u8]) -> usize {
    // A continuation byte has one leading 1, and a first byte as many as its character has bytes.
    let leading_ones = bytes.iter().rev().map(|byte| byte.leading_ones() as usize);
    match leading_ones
        .zip(1..=MOST_PENDING)
        .find(|&(ones, _)| ones != 1)
    {
        Some((needed, present)) if present < needed => present,
        _ => 0,
    }
}
