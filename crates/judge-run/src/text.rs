//! Turning bytes into text, and text into something short and safe for a terminal.

use std::borrow::Cow;
use std::collections::HashSet;

const SHOWN_LINES: usize = 20;
const SHOWN_BYTES: usize = 1200;
const SHOWN_LINE_BYTES: usize = 300;
/// The last 256 characters of Unicode, which are for private use, stand for bytes.
const STRAY_BYTES: u32 = 0x10_ff00;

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
    with_line_feeds(text[..head.len()].to_string() + &text[text.len() - tail.len()..])
}

/// What a program printed, with nothing changed but its line endings. Each byte that is no UTF-8
/// becomes a character of its own.
pub(crate) fn verbatim(bytes: &[u8]) -> String {
    let mut text = String::new();
    for chunk in bytes.utf8_chunks() {
        let stand_in = |&byte: &u8| char::from_u32(STRAY_BYTES + u32::from(byte));
        text += chunk.valid();
        text.extend(chunk.invalid().iter().filter_map(stand_in));
    }
    with_line_feeds(text)
}

fn with_line_feeds(text: String) -> String {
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
    escaped(text, most_bytes, steers_the_display)
}

/// [`printable`], with whatever else cannot be seen spelled out too.
pub(crate) fn visible(text: &str, most_bytes: usize) -> String {
    escaped(text, most_bytes, is_invisible)
}

fn escaped(text: &str, most_bytes: usize, is_escaped: fn(char) -> bool) -> String {
    let mut shown = String::new();
    for character in text.chars() {
        if shown.len() >= most_bytes {
            return shown + "...";
        }
        match stray_byte(character) {
            Some(byte) => shown += &format!("\\x{byte:02x}"),
            None if is_escaped(character) => shown.extend(character.escape_default()),
            None => shown.push(character),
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

fn stray_byte(character: char) -> Option<u32> {
    u32::from(character).checked_sub(STRAY_BYTES)
}

/// What separates tokens at every judge.
pub(crate) fn is_blank(character: char) -> bool {
    matches!(character, ' ' | '\t' | '\r' | '\n')
}

fn is_invisible(character: char) -> bool {
    let has_no_width = matches!(
        character,
        '\u{ad}' | '\u{200b}'..='\u{200d}' | '\u{2060}' | '\u{feff}'
    );
    let is_odd = has_no_width || character.is_whitespace() || steers_the_display(character);
    is_odd && !is_blank(character) || stray_byte(character).is_some()
}

/// The name of the first character of `text` that cannot be seen and is not `allowed`.
pub(crate) fn invisible_in(text: &str, allowed: impl Fn(char) -> bool) -> Option<String> {
    let character = text.chars().find(|&it| is_invisible(it) && !allowed(it))?;
    let name = match character {
        '\u{feff}' => "a byte order mark",
        '\x1a' => "a Ctrl-Z",
        '\u{a0}' => "a no-break space",
        '\u{3000}' => "an ideographic space",
        _ => "an invisible character",
    };
    Some(match stray_byte(character) {
        Some(byte) => format!("a byte that is no UTF-8 (0x{byte:02X})"),
        None => format!("{name} (U+{:04X})", u32::from(character)),
    })
}

/// Names the first byte order mark, odd space, control character or stray byte that a solution's
/// `output` has and its `answer` has not. A checker calls this before it [decodes](decode) the
/// output, which would hide some of them. O(length).
///
/// ```
/// let fault = judge_run::check_characters(b"1 2\n\x1a", "2 1").unwrap_err();
/// assert_eq!(fault, "the output has a Ctrl-Z (U+001A)");
/// ```
pub fn check_characters(output: &[u8], answer: &str) -> Result<(), String> {
    if output.iter().all(|it| matches!(it, b' '..=b'~' | b'\n')) {
        return Ok(());
    }
    let known: HashSet<char> = answer.chars().collect();
    let decoded = |it| stray_byte(it).map_or(it, |_| char::REPLACEMENT_CHARACTER);
    let stranger = invisible_in(&verbatim(output), |it| known.contains(&decoded(it)));
    stranger.map_or(Ok(()), |name| Err(format!("the output has {name}")))
}

/// A few lines of `text` that show the byte at `focus`.
pub(crate) fn excerpt(text: &str, focus: usize) -> String {
    let text = text.trim_end_matches(is_blank);
    let mut places = (0..=focus.min(text.len())).rev();
    let focus = places.find(|&at| text.is_char_boundary(at)).unwrap_or(0);
    let lines_back = text[..focus].rmatch_indices('\n').nth(SHOWN_LINES / 2);
    let mut start = lines_back.map_or(0, |(at, _)| at + 1);
    if focus - start > SHOWN_LINE_BYTES / 2 {
        let mut places = focus - SHOWN_LINE_BYTES / 2..focus;
        start = places
            .find(|&at| text.is_char_boundary(at))
            .unwrap_or(focus);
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
        let line = visible(line, SHOWN_LINE_BYTES);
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
