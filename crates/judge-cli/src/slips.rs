//! Calls that spoil an answer without a word: those that go round the buffers of `judge_io::run`,
//! and a read that waits for the end of a dialogue.

use crate::console::{report, shown};
use proc_macro2::{Delimiter, TokenStream, TokenTree};
use std::path::Path;

const PRINTING: &str = "comes out ahead of what `out` holds; use `out.line(…)` or \
    `writeln!(out, …)`, or call `out.flush()` just before";
const READING: &str =
    "without `from` reads another buffer than `source`; write `from source,` first";
const EXITING: &str = "loses what `out` holds; use `return`, or call `out.flush()` just before";
const WAITING: &str = "at AtCoder a first `read_value!` waits for the end of the input, so an \
    interactive solution hangs; read the first value with `input_interactive!`";

/// Names each slip in the file on stderr, with its line and its remedy.
pub fn warn(path: &Path) {
    let text = std::fs::read_to_string(path).unwrap_or_default();
    for (line, advice) in find(&text) {
        report(&format!("warning: {}:{line}: {advice}", shown(path)));
    }
}

/// For a program that will run with the real proconio in a release build. Where it is not known
/// whether the problem `is_interactive`, a read that follows a print suggests so.
pub fn warn_of_waiting(path: &Path, is_interactive: Option<bool>) {
    let text = std::fs::read_to_string(path).unwrap_or_default();
    if let Some(line) = waiting_read(&text, is_interactive) {
        report(&format!("warning: {}:{line}: {WAITING}", shown(path)));
    }
}

fn waiting_read(text: &str, is_interactive: Option<bool>) -> Option<usize> {
    let mut calls = Vec::new();
    stdio_calls(text.parse().ok()?, &mut calls);
    let is_read = |name: &str| name.starts_with("input") || name == "read_value";
    let mut from_first_print = calls.iter().skip_while(|(name, _)| is_read(name));
    let is_interactive = is_interactive.unwrap_or(from_first_print.any(|(name, _)| is_read(name)));
    // The first read picks the source for all others. Helpers tend to stand above `main`.
    let main = text
        .lines()
        .position(|it| it.contains("fn main("))
        .unwrap_or(0);
    let mut reads = calls.iter().filter(|(name, _)| is_read(name));
    let first = reads.clone().find(|(_, line)| *line > main);
    let (_, line) = reads.find(|(name, _)| name == "read_value")?;
    (is_interactive && first.is_none_or(|(name, _)| name == "read_value")).then_some(*line)
}

/// Adds the name and line of each macro call that reads stdin or prints, in order.
fn stdio_calls(tokens: TokenStream, calls: &mut Vec<(String, usize)>) {
    const NAMES: [&str; 6] = [
        "input",
        "input_interactive",
        "read_value",
        "print",
        "println",
        "writeln",
    ];
    let tokens = Vec::from_iter(tokens);
    for (at, token) in tokens.iter().enumerate() {
        match token {
            TokenTree::Group(group) => stdio_calls(group.stream(), calls),
            TokenTree::Ident(name)
                if NAMES.iter().any(|it| name == it)
                    && macro_arguments(&tokens[at + 1..]).is_some_and(|it| !has_source(&it)) =>
            {
                calls.push((name.to_string(), name.span().start().line));
            }
            _ => {}
        }
    }
}

fn has_source(arguments: &str) -> bool {
    arguments.starts_with("from ") && !arguments.starts_with("from :")
}

fn find(text: &str) -> Vec<(usize, String)> {
    let tokens: TokenStream = text.parse().unwrap_or_default();
    let mut scan = Scan::default();
    scan.walk(tokens, true);
    if !(scan.names_judge_io && scan.calls_run) {
        return Vec::new();
    }
    // Without a write to `out` there is nothing to overtake or to lose.
    let slips = scan.slips.into_iter();
    let slips = slips.filter(|&(_, _, advice)| scan.writes || advice == READING);
    (slips.map(|(line, call, advice)| (line, format!("`{call}` {advice}")))).collect()
}

#[derive(Default)]
struct Scan {
    names_judge_io: bool,
    calls_run: bool,
    writes: bool,
    slips: Vec<(usize, String, &'static str)>,
}

impl Scan {
    /// All code counts as inside `run`, but for tests and for `main` around the call.
    fn walk(&mut self, tokens: TokenStream, inside_run: bool) {
        let mut statement: Vec<String> = Vec::new();
        let mut after_flush = false;
        let tokens: Vec<TokenTree> = tokens.into_iter().collect();
        for (at, token) in tokens.iter().enumerate() {
            let previous = statement.last().map_or("", String::as_str);
            let mut ends_statement = false;
            match token {
                TokenTree::Group(group) => {
                    let is_run = previous == "run";
                    let is_main = statement.windows(2).any(|words| words == ["fn", "main"]);
                    let is_test = |word: &String| word == "[test]" || word == "[cfg (test)]";
                    self.calls_run |= is_run;
                    if !statement.iter().any(is_test) {
                        self.walk(group.stream(), is_run || inside_run && !is_main);
                    }
                    ends_statement = group.delimiter() == Delimiter::Brace;
                }
                TokenTree::Ident(name) => {
                    let word = name.to_string();
                    let following = &tokens[at + 1..];
                    self.note(&word, previous, following);
                    if let Some((call, advice)) = slip(&word, previous, following)
                        && inside_run
                        && (advice == READING || !after_flush)
                    {
                        self.slips.push((name.span().start().line, call, advice));
                    }
                }
                TokenTree::Punct(mark) => ends_statement = mark.as_char() == ';',
                TokenTree::Literal(_) => {}
            }
            if ends_statement {
                after_flush = statement.iter().any(|word| word == "flush");
                statement.clear();
            } else {
                statement.push(token.to_string());
            }
        }
    }

    fn note(&mut self, word: &str, previous: &str, following: &[TokenTree]) {
        self.names_judge_io |= word == "judge_io";
        self.writes |= match word {
            "line" | "spaced" | "write_all" => previous == ".",
            "write" | "writeln" => macro_arguments(following).is_some(),
            _ => false,
        };
    }
}

fn slip(word: &str, previous: &str, following: &[TokenTree]) -> Option<(String, &'static str)> {
    match word {
        "print" | "println" => macro_arguments(following).map(|_| (format!("{word}!"), PRINTING)),
        "input" | "input_interactive" | "read_value" | "read_value_interactive" => {
            let arguments = macro_arguments(following)?;
            (!has_source(&arguments)).then(|| (format!("{word}!"), READING))
        }
        "exit" if previous != "." && previous != "fn" => {
            let is_call = matches!(following.first(), Some(TokenTree::Group(_)));
            is_call.then(|| ("process::exit".to_string(), EXITING))
        }
        _ => None,
    }
}

fn macro_arguments(after_name: &[TokenTree]) -> Option<String> {
    match after_name {
        [TokenTree::Punct(bang), TokenTree::Group(group), ..] if bang.as_char() == '!' => {
            Some(group.stream().to_string())
        }
        _ => None,
    }
}

#[cfg(test)]
mod tests {
    use super::{find, waiting_read};

    #[test]
    fn only_a_first_read_value_in_a_dialogue_waits() {
        let dialogue = "fn main() {\nread_value!(u8); println!(); read_value!(u8); }";
        assert_eq!(waiting_read(dialogue, None), Some(2));
        assert_eq!(waiting_read(dialogue, Some(false)), None);
        let batch = "fn main() { read_value!(u8); println!(); }";
        assert_eq!(
            [None, Some(true)].map(|it| waiting_read(batch, it)),
            [None, Some(1)]
        );
        for first in ["input_interactive! { n: u8 }", "input! { n: u8 }"] {
            let program = format!("fn ask() {{ read_value!(u8) }}\nfn main() {{ {first} ask() }}");
            assert_eq!(waiting_read(&program, Some(true)), None);
        }
    }

    fn calls(body: &str) -> Vec<String> {
        let program = format!("fn solve() {{\n{body}\n}} fn main() {{ judge_io::run(solve); }}");
        let call = |advice: &str| advice.split('`').nth(1).unwrap().to_string();
        let slips = find(&program).into_iter();
        (slips.map(|(line, advice)| format!("{line} {}", call(&advice)))).collect()
    }

    #[test]
    fn each_slip_is_named_with_its_line() {
        let body = "input! { from: u8 }\nout.line(1); if x { println!() }\nstd::process::exit(0);";
        assert_eq!(calls(body), ["2 input!", "3 println!", "4 process::exit"]);
        let closure = "fn main() { judge_io::run(|_, out| { out.line(1); print!(\"\") }); }";
        assert_eq!(find(closure).len(), 1);
    }

    #[test]
    fn the_remedies_and_harmless_uses_are_left_in_peace() {
        for body in [
            "input! { from source, n: u8 } input! { from &mut *source, m: u8 }",
            "println!(); std::process::exit(0);",
            "out.line(1); out.flush(); println!(); out.flush(); std::process::exit(0);",
            "out.line(1); eprintln!(); maze.exit(); // println!()",
            "out.line(1); #[cfg(test)] mod tests { fn f() { println!() } }",
        ] {
            assert_eq!(calls(body), [""; 0], "{body}");
        }
        for program in [
            "fn main() { judge_io::run(|_, out| out.line(1)); println!(); exit(0); }",
            "fn run() { input! { n: u8 } writeln!(out); println!(); } fn main() { run() }",
        ] {
            assert_eq!(find(program), [], "{program}");
        }
    }
}
