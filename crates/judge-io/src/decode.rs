//! Turns what editors, shells and web pages save into plain text.

#[derive(Default)]
pub(crate) struct Decoder {
    /// The bytes of a character that the last read has cut in two.
    pending: Vec<u8>,
    /// Whether any text has gone by, after which a byte order mark names no encoding.
    started: bool,
    /// Joins two bytes in the input's byte order, if the input is UTF-16.
    utf16: Option<fn([u8; 2]) -> u16>,
    after_ctrl_z: bool,
}

impl Decoder {
    /// Appends the text of the next `bytes`, with ASCII for its spaces and U+FFFD for whatever is
    /// not text. No bytes means the end of the input. If they are all printable ASCII or its
    /// whitespace, `is_plain` saves the work.
    pub(crate) fn append(&mut self, bytes: &[u8], is_plain: bool, text: &mut String) {
        if is_plain && self.pending.is_empty() && self.utf16.is_none() && !self.after_ctrl_z {
            self.started = true;
            return text.push_str(std::str::from_utf8(bytes).unwrap());
        }
        self.pending.extend(bytes);
        for c in self.take_whole_chars(bytes.is_empty()).chars() {
            if c.is_whitespace() || c == '\x1a' {
                self.after_ctrl_z |= c == '\x1a';
                text.push(if c < ' ' { c } else { ' ' });
            } else if c != '\u{feff}' {
                // A Ctrl-Z that more text follows closed nothing, so it spoils that text.
                let spoiled = std::mem::take(&mut self.after_ctrl_z) || c.is_control();
                text.push(if spoiled { '\u{fffd}' } else { c });
            }
        }
    }

    fn take_whole_chars(&mut self, ended: bool) -> String {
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
            // A continuation byte has one leading 1, and a first byte one for each byte of its
            // character.
            let mut last_three = bytes.iter().rev().map(|b| b.leading_ones()).zip(1..=3);
            let used = match last_three.find(|&(ones, _)| ones != 1) {
                Some((needed, got)) if got < needed && !ended => bytes.len() - got as usize,
                _ => bytes.len(),
            };
            (String::from_utf8_lossy(&bytes[..used]).into(), used)
        };
        self.started |= used > 0;
        bytes.drain(..used);
        text
    }
}
