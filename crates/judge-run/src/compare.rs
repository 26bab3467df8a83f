//! Comparing outputs token by token.

use crate::text::{invisible_in, is_blank, visible};
use std::fmt;

const SHOWN_TOKEN_BYTES: usize = 60;
/// testlib adds this to an epsilon, so that rounding cannot fail an error of just that size.
const SLACK: f64 = 1e-15;

/// When two outputs count as the same. The default asks for equal tokens, however spaced.
///
/// ```
/// use judge_run::Comparison;
///
/// let loose = Comparison { epsilon: Some(1e-6), ignore_case: true, ..Comparison::default() };
/// assert!(loose.first_difference("Yes\n0.3333333", "YES 0.333333333333").is_none());
/// let difference = loose.first_difference("Yes NaN", "YES 1").unwrap();
/// assert_eq!(difference.to_string(), "line 1, token 2: expected `1`, found `NaN`");
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Comparison {
    /// The absolute or relative error allowed between finite numbers. `NaN` never passes.
    pub epsilon: Option<f64>,
    /// Whether `Yes` passes for `YES`. Only ASCII letters have a case.
    pub ignore_case: bool,
    /// Whether each token must also stand on its expected line.
    pub same_lines: bool,
}

/// The first token that differs. It displays as one short line with the place and both tokens.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Difference {
    message: String,
    pub(crate) output_offset: usize,
    pub(crate) expected_offset: usize,
}

impl fmt::Display for Difference {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(&self.message)
    }
}

impl Comparison {
    /// Where `output` first departs from `expected`, if it does. Spaces, tabs and line breaks
    /// separate tokens. The other spaces of Unicode may do so in `expected` alone, which may have
    /// been copied from a web page. O(length).
    pub fn first_difference(&self, output: &str, expected: &str) -> Option<Difference> {
        let is_same = output.trim_end_matches(is_blank) == expected.trim_end_matches(is_blank);
        if self.epsilon.is_none() && is_same {
            return None;
        }
        self.difference(output, expected, is_blank)?;
        self.difference(output, expected, char::is_whitespace)
    }

    /// What would accept a wrong `output`, if it differs only in case or in the last digits of
    /// decimals.
    pub(crate) fn remedy(&self, output: &str, expected: &str) -> Option<String> {
        let pairs = tokens(output, is_blank).zip(tokens(expected, char::is_whitespace));
        let (mut loose, mut flags) = (*self, [None, None]);
        for (found, due) in pairs.filter(|&(found, due)| !self.accepts(found, due)) {
            if found.text.eq_ignore_ascii_case(due.text) {
                loose.ignore_case = true;
                flags[0] = Some("--ignore-case".to_string());
            } else if !found.text.contains('.') && !due.text.contains('.') {
                return None;
            } else if !loose.accepts(found, due) {
                let (found, due): (f64, f64) =
                    found.text.parse().ok().zip(due.text.parse().ok())?;
                let is_tiny = (found - due).abs() < 0.01;
                let epsilons = [1e-9, 1e-6, 1e-5, 1e-4, 1e-3, 1e-2];
                let mut epsilons = epsilons.into_iter().filter(|&it| is_tiny || it <= 1e-6);
                let epsilon = epsilons.find(|&it| is_within(it, found, due))?;
                loose.epsilon = Some(epsilon);
                flags[1] = Some(format!("-e {epsilon:e}"));
            }
        }
        let flags = Vec::from_iter(flags.into_iter().flatten()).join(" ");
        let is_enough = loose.first_difference(output, expected).is_none();
        is_enough.then_some(flags)
    }

    fn difference(
        &self,
        output: &str,
        expected: &str,
        ends_due: fn(char) -> bool,
    ) -> Option<Difference> {
        let (mut found, mut due) = (tokens(output, is_blank), tokens(expected, ends_due));
        loop {
            let (found, due) = match (found.next(), due.next()) {
                (None, None) => return None,
                (Some(found), Some(due)) if self.accepts(found, due) => continue,
                pair => pair,
            };
            return Some(Difference {
                message: self.describe(found, due),
                output_offset: found.map_or(output.len(), |token| token.offset_in(output)),
                expected_offset: due.map_or(expected.len(), |token| token.offset_in(expected)),
            });
        }
    }

    fn accepts(&self, found: Token, due: Token) -> bool {
        if self.same_lines && found.line != due.line {
            return false;
        }
        if let Some(epsilon) = self.epsilon
            && let (Ok(found), Ok(due)) = (found.text.parse::<f64>(), due.text.parse::<f64>())
        {
            if found.is_nan() {
                return false;
            }
            if found.is_finite() && due.is_finite() {
                return is_within(epsilon, found, due);
            }
        }
        found.text == due.text || self.ignore_case && found.text.eq_ignore_ascii_case(due.text)
    }

    fn describe(&self, found: Option<Token>, due: Option<Token>) -> String {
        let (mut found, mut due) = (found, due);
        let mut absent = "the end of the output";
        if let (true, Some(found_token), Some(due_token)) = (self.same_lines, found, due) {
            absent = "the end of the line";
            found = found.filter(|token| token.line <= due_token.line);
            due = due.filter(|token| token.line <= found_token.line);
        }
        // Long tokens are shown from just before the place where they part.
        let shared = found.zip(due).map_or(0, |(found, due)| {
            let pairs = found.text.chars().zip(due.text.chars());
            pairs.take_while(|(a, b)| a == b).count()
        });
        let skipped = shared.saturating_sub(SHOWN_TOKEN_BYTES / 2);
        let show = |token: Option<Token>| match token {
            Some(token) => token.quoted_from(skipped),
            None => absent.to_string(),
        };
        let mut place = found.or(due).map(Token::place).unwrap_or_default();
        if skipped > 0 {
            place += &format!(", character {}", shared + 1);
        }
        let is_due = |character| due.is_some_and(|token| token.text.contains(character));
        let unseen = found.and_then(|token| invisible_in(token.text, is_due));
        let unseen = unseen.map_or(String::new(), |name| format!(", which has {name}"));
        format!(
            "{place}: expected {}, found {}{unseen}",
            show(due),
            show(found)
        )
    }
}

fn is_within(epsilon: f64, found: f64, due: f64) -> bool {
    (found - due).abs() <= (epsilon + SLACK.min(epsilon)) * due.abs().max(1.0)
}

#[derive(Clone, Copy)]
struct Token<'a> {
    text: &'a str,
    line: usize,
    place_in_line: usize,
}

fn tokens(text: &str, separates: fn(char) -> bool) -> impl Iterator<Item = Token<'_>> {
    text.lines().zip(1..).flat_map(move |(text, line)| {
        let words = text.split(separates).filter(|word| !word.is_empty());
        words.zip(1..).map(move |(text, place_in_line)| Token {
            text,
            line,
            place_in_line,
        })
    })
}

impl Token<'_> {
    fn offset_in(self, whole: &str) -> usize {
        self.text.as_ptr().addr() - whole.as_ptr().addr()
    }

    fn place(self) -> String {
        match self.place_in_line {
            1 => format!("line {}", self.line),
            place => format!("line {}, token {place}", self.line),
        }
    }

    fn quoted_from(self, skipped: usize) -> String {
        let rest: String = self.text.chars().skip(skipped).collect();
        let cut = if skipped > 0 { "..." } else { "" };
        format!("`{cut}{}`", visible(&rest, SHOWN_TOKEN_BYTES))
    }
}

#[cfg(test)]
mod tests {
    use super::Comparison;

    const TOKENS: Comparison = Comparison {
        epsilon: None,
        ignore_case: false,
        same_lines: false,
    };
    const LINES: Comparison = Comparison {
        same_lines: true,
        ..TOKENS
    };

    fn fault(comparison: Comparison, output: &str, expected: &str) -> String {
        let difference = comparison.first_difference(output, expected);
        difference.map(|it| it.to_string()).unwrap_or_default()
    }

    #[test]
    fn spacing_is_free() {
        assert_eq!(fault(LINES, "1  2 \r\n3\r\n\r\n", "1 2\n3"), "");
        assert_eq!(fault(TOKENS, "\n1\n2 3", "1 2\n3"), "");
    }

    #[test]
    fn wrong_missing_and_extra_tokens_are_named() {
        for comparison in [TOKENS, LINES] {
            for (output, message) in [
                ("1\n3", "line 2: expected `2`, found `3`"),
                ("1", "line 2: expected `2`, found the end of the output"),
                (
                    "1\n2\n3",
                    "line 3: expected the end of the output, found `3`",
                ),
                ("1\n2.0", "line 2: expected `2`, found `2.0`"),
            ] {
                assert_eq!(fault(comparison, output, "1\n2\n"), message);
            }
        }
    }

    #[test]
    fn line_breaks_can_matter() {
        assert_eq!(
            fault(LINES, "1 2", "1\n2"),
            "line 1, token 2: expected the end of the line, found `2`"
        );
        assert_eq!(
            fault(LINES, "1\n2", "1 2"),
            "line 1, token 2: expected `2`, found the end of the line"
        );
    }

    #[test]
    fn long_tokens_are_shown_where_they_part() {
        let token = |middle| format!("{0}{middle}{0}", "0".repeat(5000));
        let message = fault(TOKENS, &token('1'), &token('2'));
        assert!(message.starts_with("line 1, character 5001: "), "{message}");
        assert!(message.contains("010") && message.contains("020") && message.len() < 200);
    }

    #[test]
    fn real_numbers_may_be_a_little_off() {
        let epsilon = Some(1e-6);
        let close = Comparison { epsilon, ..TOKENS };
        for (output, expected, passes) in [
            ("0.0000009", "0", true),
            ("-0.0", "0", true),
            ("1000000900", "1e9", true),
            ("x INF", "x INF", true),
            ("0.100001", "0.1", true),
            ("0.499999", "0.5", true),
            ("1000.001", "1000", true),
            ("2.000002", "2", true),
            ("0.0000011", "0", false),
            ("1000001100", "1e9", false),
            ("NaN", "1", false),
            ("NaN", "NaN", false),
            ("inf", "1e300", false),
            ("1", "inf", false),
            ("x", "y", false),
        ] {
            let passed = fault(close, output, expected).is_empty();
            assert_eq!(passed, passes, "{output} for {expected}");
        }
    }

    #[test]
    fn case_counts_unless_ignored() {
        let mut comparison = TOKENS;
        assert_ne!(fault(comparison, "Yes", "YES"), "");
        comparison.ignore_case = true;
        assert_eq!(fault(comparison, "Yes", "YES"), "");
        assert_ne!(fault(comparison, "No", "YES"), "");
        assert_ne!(fault(comparison, "\u{212a}", "k"), "");
    }

    #[test]
    fn only_the_answer_may_have_odd_spaces() {
        assert_eq!(fault(TOKENS, "1 2", "1\u{a0}2\u{3000}"), "");
        assert_eq!(fault(TOKENS, "1\u{a0}2\n3", "1\u{a0}2 3"), "");
        assert!(fault(TOKENS, "1 2\u{3000}", "1 2").ends_with("an ideographic space (U+3000)"));
    }

    #[test]
    fn a_near_miss_has_a_remedy() {
        for (output, expected, flags) in [
            ("Yes 1", "YES 1", Some("--ignore-case")),
            ("2.0 0.3333333", "2 0.333333333", Some("-e 1e-6")),
            ("no 3.14", "NO 3.14159", Some("--ignore-case -e 1e-3")),
            ("Yes 1", "YES 2", None),
            ("Yes", "YES 2", None),
            ("1000000007", "1000000008", None),
            ("1000.5", "1001.5", None),
        ] {
            assert_eq!(
                TOKENS.remedy(output, expected).as_deref(),
                flags,
                "{output}"
            );
        }
    }
}
