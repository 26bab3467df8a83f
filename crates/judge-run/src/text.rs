//! Turning bytes into text, and text into something short and safe for a terminal.

use std::borrow::Cow;

const SHOWN_LINES: usize = 20;
const SHOWN_BYTES: usize = 1200;
const SHOWN_LINE_BYTES: usize = 300;

/// A file's text with LF line endings, however an editor or PowerShell saved it. O(length).
///
/// ```
/// assert_eq!(judge_run::decode(b"\xff\xfe1\0\r\0\n\0"), "1\n");
/// ```
pub fn decode(bytes: &[u8]) -> String {
    let utf16 = |order: fn([u8; 2]) -> u16| {
        let pairs = bytes.as_chunks().0.iter();
        let units: Vec<u16> = pairs.map(|&pair| order(pair)).collect();
        Cow::Owned(String::from_utf16_lossy(&units))
    };
    let text = match bytes {
        [0xff, 0xfe, ..] => utf16(u16::from_le_bytes),
        [0xfe, 0xff, ..] => utf16(u16::from_be_bytes),
        _ => String::from_utf8_lossy(bytes),
    };
    let text = text.trim_start_matches('\u{feff}');
    let [head, tail] = around_ctrl_z(text.as_bytes());
    let text = text[..head.len()].to_string() + &text[text.len() - tail.len()..];
    match text.contains('\r') {
        true => text.replace("\r\n", "\n").replace('\r', "\n"),
        false => text,
    }
}

/// A sample as a judge would hold it: without the byte order mark, UTF-16 or closing Ctrl-Z that
/// Windows may have given it. Other bytes stay as they are, since judges' data has CRLF too.
pub(crate) fn clean(bytes: &[u8]) -> Vec<u8> {
    match bytes {
        [0xff, 0xfe, ..] | [0xfe, 0xff, ..] | [0xef, 0xbb, 0xbf, ..] => decode(bytes).into(),
        _ => around_ctrl_z(bytes).concat(),
    }
}

/// What precedes a closing Ctrl-Z, and the line break after it if the last line needs one.
fn around_ctrl_z(bytes: &[u8]) -> [&[u8]; 2] {
    const CTRL_Z: u8 = 0x1a;
    let is_content = |byte: &u8| *byte != CTRL_Z && !byte.is_ascii_whitespace();
    let content_end = bytes.iter().rposition(is_content).map_or(0, |at| at + 1);
    let mut marks = (content_end..bytes.len()).filter(|&at| bytes[at] == CTRL_Z);
    let Some(first) = marks.next() else {
        return [bytes, &[]];
    };
    let last = marks.next_back().unwrap_or(first);
    match &bytes[..first] {
        head @ ([] | [.., b'\n' | b'\r']) => [head, &[]],
        head => [head, &bytes[last + 1..]],
    }
}

/// `text` on one line, with control characters and direction marks spelled out, and cut after
/// `most_bytes` with `...`. O(`most_bytes`).
///
/// ```
/// assert_eq!(judge_run::printable("a\x1b[2Jb\ncdef", 14), r"a\u{1b}[2Jb\nc...");
/// ```
pub fn printable(text: &str, most_bytes: usize) -> String {
    let mut shown = String::new();
    for character in text.chars() {
        if shown.len() >= most_bytes {
            return shown + "...";
        }
        match steers_the_display(character) {
            true => shown.extend(character.escape_default()),
            false => shown.push(character),
        }
    }
    shown
}

fn steers_the_display(character: char) -> bool {
    let breaks_or_turns_the_line = matches!(
        character,
        '\u{61c}' | '\u{200e}' | '\u{200f}' | '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}'
    );
    breaks_or_turns_the_line || character.is_control() && character != '\t'
}

/// A few lines of `text` that show the byte at `focus`.
pub(crate) fn excerpt(text: &str, focus: usize) -> String {
    let text = text.trim_end();
    let focus = focus.min(text.len());
    let lines_back = text[..focus].rmatch_indices('\n').nth(SHOWN_LINES / 2);
    let mut start = lines_back.map_or(0, |(at, _)| at + 1);
    if focus - start > SHOWN_LINE_BYTES / 2 {
        start = text.ceil_char_boundary(focus - SHOWN_LINE_BYTES / 2);
    }
    let cut = if start > 0 { "..." } else { "" };
    let mut lines = text[start..].lines();
    let mut shown = first_lines(&mut lines);
    if lines.next().is_some() {
        shown.push(format!("... ({} lines in all)", text.lines().count()));
    }
    format!("{cut}{}", shown.join("\n"))
}

/// The last few lines of `text`, where a panic's message is.
pub(crate) fn ending(text: &str) -> String {
    let mut lines = text.trim_end().lines().rev();
    let mut shown = first_lines(&mut lines);
    if lines.next().is_some() {
        shown.push("...".to_string());
    }
    shown.reverse();
    shown.join("\n")
}

fn first_lines<'a>(lines: impl Iterator<Item = &'a str>) -> Vec<String> {
    let mut shown = Vec::new();
    let mut bytes = 0;
    for line in lines.take(SHOWN_LINES) {
        let line = printable(line, SHOWN_LINE_BYTES);
        bytes += line.len();
        shown.push(line);
        if bytes >= SHOWN_BYTES {
            break;
        }
    }
    shown
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_closing_ctrl_z_goes_wherever_the_line_break_is() {
        for (saved, meant) in [
            ("1 2\x1a", "1 2"),
            ("1 2\x1a\n", "1 2\n"),
            ("1 2\n\x1a", "1 2\n"),
            ("1 2\n\x1a\x1a\n", "1 2\n"),
            ("\u{feff}1 2\x1a\r\n", "1 2\n"),
            ("\x1a", ""),
            ("1\x1a2\n", "1\x1a2\n"),
        ] {
            assert_eq!(decode(saved.as_bytes()), meant);
            assert_eq!(clean(saved.as_bytes()), meant.as_bytes());
        }
        assert_eq!(clean(b"\xe9\r\n\x1a"), b"\xe9\r\n");
    }

    #[test]
    fn short_text_is_shown_whole() {
        assert_eq!(excerpt("1 2\n3\n", 4), "1 2\n3");
        assert_eq!(ending("1 2\n3\n"), "1 2\n3");
        assert_eq!(excerpt("", 0), "");
    }

    #[test]
    fn an_excerpt_shows_its_focus() {
        for separator in [" ", "\n", " é ", "\0"] {
            let tokens: Vec<String> = (0..50_000).map(|token| token.to_string()).collect();
            let text = tokens.join(separator);
            let shown = excerpt(&text, text.find("41235").unwrap());
            assert!(shown.starts_with("...") && shown.len() < 1600, "{shown}");
            assert!(shown.contains("41235"), "{shown}");
        }
    }

    #[test]
    fn an_ending_keeps_the_start_of_a_long_line() {
        let text = "debug\n".repeat(90_000) + "panicked: " + &"x".repeat(9000) + "\nnote\n";
        let shown = ending(&text);
        assert!(shown.contains("debug\npanicked: x") && shown.ends_with("...\nnote"));
        assert!(shown.starts_with("...\n") && shown.len() < 1600);
    }
}
