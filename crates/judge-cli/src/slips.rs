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
    let calls = Scan::of(text).calls;
    let prints = |call: &Call| call.kind == Kind::Print || call.name == "writeln";
    let mut from_first_print = calls.iter().skip_while(|it| !prints(it));
    let is_interactive = is_interactive.unwrap_or(from_first_print.any(|it| it.kind == Kind::Read));
    // The first read picks the source for all others. Helpers tend to stand above `main`.
    let main = text.lines().position(|it| it.contains("fn main("));
    let mut reads = calls.iter().filter(|it| it.kind == Kind::Read);
    let first = reads.clone().find(|it| Some(it.line) > main);
    let waiting = reads.find(|it| it.name == "read_value")?;
    (is_interactive && first.is_none_or(|it| it.name == "read_value")).then_some(waiting.line)
}

fn find(text: &str) -> Vec<(usize, String)> {
    let scan = Scan::of(text);
    if !(scan.names_judge_io && scan.calls_run) {
        return Vec::new();
    }
    // Without a write to `out` there is nothing to overtake or to lose.
    let writes = scan.calls.iter().any(|it| it.kind == Kind::Write);
    let slip = |call: &Call| {
        let is_pending = writes && !call.after_flush;
        let advice = match call.kind {
            Kind::Read => format!("`{}!` {READING}", call.name),
            Kind::Print if is_pending => format!("`{}!` {PRINTING}", call.name),
            Kind::Exit if is_pending => format!("`process::exit` {EXITING}"),
            _ => return None,
        };
        call.inside_run.then_some((call.line, advice))
    };
    scan.calls.iter().filter_map(slip).collect()
}

#[derive(PartialEq)]
enum Kind {
    /// From proconio's own stdin.
    Read,
    Print,
    /// To a writer such as `out`.
    Write,
    Exit,
}

struct Call {
    kind: Kind,
    name: String,
    line: usize,
    /// All code counts as inside `run`, but for `main` around the call.
    inside_run: bool,
    after_flush: bool,
}

#[derive(Default)]
struct Scan {
    names_judge_io: bool,
    calls_run: bool,
    /// In order, without those in tests.
    calls: Vec<Call>,
}

impl Scan {
    fn of(text: &str) -> Scan {
        let mut scan = Scan::default();
        scan.walk(text.parse().unwrap_or_default(), true);
        scan
    }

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
                    self.names_judge_io |= name == "judge_io";
                    let kind = kind_of(&name.to_string(), previous, &tokens[at + 1..]);
                    self.calls.extend(kind.map(|kind| Call {
                        kind,
                        name: name.to_string(),
                        line: name.span().start().line,
                        inside_run,
                        after_flush,
                    }));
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
}

fn kind_of(word: &str, previous: &str, following: &[TokenTree]) -> Option<Kind> {
    match word {
        "input" | "input_interactive" | "read_value" | "read_value_interactive" => {
            let arguments = macro_arguments(following)?;
            let has_source = arguments.starts_with("from ") && !arguments.starts_with("from :");
            (!has_source).then_some(Kind::Read)
        }
        "print" | "println" => macro_arguments(following).map(|_| Kind::Print),
        "write" | "writeln" => macro_arguments(following).map(|_| Kind::Write),
        "line" | "spaced" | "write_all" if previous == "." => Some(Kind::Write),
        "exit" if previous != "." && previous != "fn" => {
            matches!(following.first(), Some(TokenTree::Group(_))).then_some(Kind::Exit)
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
