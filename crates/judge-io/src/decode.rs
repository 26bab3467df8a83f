//! Turns what editors, shells and web pages save into UTF-8, with ASCII for every kind of space and
//! U+FFFD for whatever is not text.

#[derive(Default)]
pub struct Decoder {
    /// The bytes of a character that the last read has cut in two.
    pending: Vec<u8>,
    /// Whether no text has gone by, so that a byte order mark can still name the encoding.
    pub at_start: bool,
    /// Joins two bytes in the input's byte order, if the input is UTF-16.
    utf16: Option<fn([u8; 2]) -> u16>,
    after_ctrl_z: bool,
}

impl Decoder {
    /// Replaces `text[from..]` by its decoded form. No bytes there means the end of the input.
    pub fn decode(&mut self, text: &mut Vec<u8>, from: usize) {
        let ended = from == text.len();
        self.pending.extend(text.drain(from..));
        let mut clean = String::new();
        for c in self.take_whole_chars(ended).chars() {
            if c.is_whitespace() || c == '\x1a' {
                self.after_ctrl_z |= c == '\x1a';
                clean.push(if c <= '\r' { c } else { ' ' });
            } else if c != '\u{feff}' {
                // A Ctrl-Z that more text follows closed nothing, so it spoils that text.
                let spoiled = std::mem::take(&mut self.after_ctrl_z) || c.is_control();
                clean.push(if spoiled { '\u{fffd}' } else { c });
            }
        }
        text.extend(clean.as_bytes());
    }

    fn take_whole_chars(&mut self, ended: bool) -> String {
        let bytes = &mut self.pending;
        match bytes[..] {
            [0xff, 0xfe, ..] if self.at_start => self.utf16 = Some(u16::from_le_bytes),
            [0xfe, 0xff, ..] if self.at_start => self.utf16 = Some(u16::from_be_bytes),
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
            // A continuation byte has one leading 1, and a first byte one for each byte of its
            // character.
            let mut last_three = bytes.iter().rev().map(|b| b.leading_ones()).zip(1..=3);
            let used = match last_three.find(|&(ones, _)| ones != 1) {
                Some((needed, got)) if got < needed && !ended => bytes.len() - got as usize,
                _ => bytes.len(),
            };
            (String::from_utf8_lossy(&bytes[..used]).into(), used)
        };
        self.at_start &= used == 0;
        bytes.drain(..used);
        text
    }
}
