//! Turns what editors, shells and web pages save into text that the tokenizer can trust:
//! valid UTF-8 in which a byte separates tokens exactly when it is at most `b' '`.

use crate::scan::is_plain;

const CTRL_Z: char = '\x1a';
const BYTE_ORDER_MARK: char = '\u{feff}';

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
    /// Returns the clean form of the next `bytes`, or `None` if they are clean as they are.
    /// No bytes means the end of the input, which gets a separator to close the last token.
    pub(crate) fn clean(&mut self, bytes: &[u8]) -> Option<String> {
        let ended = bytes.is_empty();
        let idle = self.pending.is_empty() && self.utf16.is_none() && !self.after_ctrl_z;
        if idle && !ended && is_plain(bytes) {
            self.started = true;
            return None;
        }
        self.pending.extend(bytes);
        let mut clean = String::new();
        for c in self.decode(ended).chars() {
            if c.is_whitespace() || c == CTRL_Z {
                self.after_ctrl_z |= c == CTRL_Z;
                clean.push(if c == '\n' || c == '\r' { c } else { ' ' });
            } else if c != BYTE_ORDER_MARK {
                // A Ctrl-Z that more text follows closed nothing, so it spoils that text.
                if std::mem::take(&mut self.after_ctrl_z) {
                    clean.push('\u{fffd}');
                }
                clean.push(if c.is_control() { '\u{fffd}' } else { c });
            }
        }
        Some(clean + if ended { " " } else { "" })
    }

    /// Takes from `pending` the characters that are known to be whole.
    fn decode(&mut self, ended: bool) -> String {
        let bytes = &mut self.pending;
        if !self.started && bytes.len() > 1 {
            self.started = true;
            match bytes[..2] {
                [0xff, 0xfe] => self.utf16 = Some(u16::from_le_bytes),
                [0xfe, 0xff] => self.utf16 = Some(u16::from_be_bytes),
                _ => {}
            }
        }
        let (text, used) = if let Some(join) = self.utf16 {
            // Half a unit at the very end is completed to a character that is no digit or space.
            if ended && bytes.len() % 2 == 1 {
                bytes.push(0xff);
            }
            let mut units: Vec<u16> = bytes.chunks_exact(2).map(|b| join([b[0], b[1]])).collect();
            if !ended && matches!(units.last(), Some(0xd800..=0xdbff)) {
                units.pop();
            }
            (String::from_utf16_lossy(&units), 2 * units.len())
        } else {
            let used = match bytes.iter().rposition(|byte| byte & 0xc0 != 0x80) {
                Some(last_start) if !ended && bytes[last_start] > 0x7f => last_start,
                _ => bytes.len(),
            };
            (String::from_utf8_lossy(&bytes[..used]).into(), used)
        };
        self.started |= used > 0;
        bytes.drain(..used);
        text
    }
}
