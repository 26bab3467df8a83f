//! The parts of the input contract that hold for every problem.

use crate::problem::is_rejection;
use crate::{Problem, Random, seeded};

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
        let answer = self.run(input.as_bytes()).stdout;
        for (form, bytes) in other_forms(&input) {
            let run = self.run(&bytes);
            assert!(
                run.status.success() && run.stdout == answer && run.stderr.is_empty(),
                "{}: {input:?} as {form} gives {run:?}",
                self.name
            );
        }

        let run = self.run(format!("{input}\n7\n").as_bytes());
        assert!(
            run.status.success() && run.stdout == answer && run.stderr.starts_with(b"warning: "),
            "{}: {input:?} with a token left over gives {run:?}",
            self.name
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
                let run = self.run(changed.as_bytes());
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
        ("it is", input.into()),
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
