//! The parts of the input contract that hold for every problem.

use crate::problem::is_rejection;
use crate::{Problem, Random, seeded};
use assert_cmd::assert::OutputAssertExt;

/// Tokens that break bounds, indices and arithmetic if nothing checks them.
const AWKWARD_TOKENS: [&str; 6] = [
    "0",
    "-1",
    "64",
    "20000001",
    "18446744073709551615",
    "18446744073709551616",
];

impl Problem {
    /// Checks on an input from `generate` that encodings and spacing change nothing, that
    /// leftovers only warn, that short or garbled input is refused, and that no awkward number
    /// causes a crash.
    #[track_caller]
    pub fn check_input_contract(&self, generate: impl Fn(&mut Random, usize) -> String) {
        let input = generate(&mut seeded(), 3);
        let answer = self.output(input.as_bytes()).stdout;
        let same_answer = |form: &'static str, bytes: &[u8]| {
            let run = self.output(bytes).assert();
            let run = run.append_context(form, format!("{}: {input:?}", self.name));
            run.success().stdout(answer.clone())
        };
        for (form, bytes) in other_forms(&input) {
            same_answer(form, &bytes).stderr("");
        }

        let run = same_answer("a token left over", format!("{input}\n7\n").as_bytes());
        assert!(
            run.get_output().stderr.starts_with(b"warning: "),
            "a token left over gets no warning: {run}"
        );

        let tokens: Vec<&str> = input.split_whitespace().collect();
        for at in 0..tokens.len() {
            let with = |token| {
                [&tokens[..at], &[token], &tokens[at + 1..]]
                    .concat()
                    .join(" ")
            };
            self.check_rejects(&tokens[..at].join(" "), "the input ends");
            self.check_rejects(&with("1\0"), "expected");
            for changed in AWKWARD_TOKENS.map(with) {
                let run = self.output(changed.as_bytes());
                assert!(
                    run.status.success() || is_rejection(&run),
                    "{}: {changed:?} gives {run:?}",
                    self.name
                );
            }
        }
    }
}

fn other_forms(input: &str) -> Vec<(&'static str, Vec<u8>)> {
    let windows = input.replace('\n', "\r\n");
    let marked = format!("\u{feff}{windows}");
    let utf16 = |order: fn(u16) -> [u8; 2]| marked.encode_utf16().flat_map(order).collect();
    vec![
        ("as it is", input.into()),
        ("CRLF", windows.clone().into()),
        ("CR", input.replace('\n', "\r").into()),
        (
            "tabs and blank lines",
            input.replace(' ', "\t").replace('\n', " \n\n").into(),
        ),
        ("no final newline", input.trim_end().into()),
        ("UTF-8 with a BOM", marked.clone().into()),
        ("UTF-16LE", utf16(u16::to_le_bytes)),
        ("UTF-16BE", utf16(u16::to_be_bytes)),
        (
            "web spaces",
            input
                .replace(' ', "\u{a0}")
                .replace('\n', "\u{3000}\n")
                .into(),
        ),
        (
            "a closing Ctrl-Z",
            format!("{}\x1a", input.trim_end()).into(),
        ),
    ]
}
