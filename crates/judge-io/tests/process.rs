//! `run` in a real process, over pipes and files. This program starts itself as the solution that
//! the variable `SOLUTION` names.

#![allow(clippy::incompatible_msrv)]

use judge_io::{input, Count, Input, Output, Signed, Unsigned};
use std::io::{BufRead, BufReader, Seek, Write};
use std::process::{Child, Command, Stdio};
use std::time::Duration;

const SOLUTION: &str = "JUDGE_IO_TEST_SOLUTION";
/// The `small` feature leaves out the warnings.
const WARNS: bool = cfg!(not(feature = "small"));

fn solve(name: &str, source: &mut Input, out: &mut Output) {
    input! { from source, n: Count }
    match name {
        "guess" => {
            let (mut low, mut high) = (1, n);
            while low < high {
                let middle = (low + high) / 2;
                writeln!(out, "? {}", middle);
                out.flush();
                match source.one_of(&["more", "enough"]) {
                    "more" => low = middle + 1,
                    _ => high = middle,
                }
            }
            writeln!(out, "! {}", low);
        }
        "any" | "any-by" => {
            for _ in 0..n {
                input! { from source, len: Count }
                out.line(match name {
                    "any" => source.stream(len, Unsigned).any(|x| x % 2 == 1),
                    _ => source
                        .stream_by(len, |s| s.letters().len())
                        .any(|len| len == 1),
                });
            }
        }
        "halves" => {
            out.spaced(source.stream(n, Unsigned).take(2));
            out.spaced(source.stream(1, Signed));
        }
        "until-zero" => {
            out.spaced(source.stream(20_000_001, Unsigned).take_while(|&x| x > 0));
            out.spaced(source.stream(n, Unsigned));
        }
        "sum" => out.line(source.stream(n, Unsigned).sum::<u64>()),
        _ => panic!("no solution is called {}", name),
    }
}

fn start(name: &str, stdin: impl Into<Stdio>) -> Child {
    let mut command = Command::new(std::env::current_exe().unwrap());
    command.env(SOLUTION, name).stdin(stdin);
    command.stdout(Stdio::piped()).stderr(Stdio::piped());
    command.spawn().unwrap()
}

/// The exit code, stdout and stderr. It leaves stdin open, and fails if the child hangs.
fn finish(mut child: Child) -> (i32, String, String) {
    let mut pauses = 0..12_000;
    while child.try_wait().unwrap().is_none() {
        if pauses.next().is_none() {
            child.kill().unwrap();
            panic!("the solution does not exit");
        }
        std::thread::sleep(Duration::from_millis(5));
    }
    let output = child.wait_with_output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    let code = output.status.code().unwrap();
    (code, text(output.stdout), text(output.stderr))
}

fn on_file(name: &str, input: &str) -> (i32, String, String) {
    let mut file = tempfile::tempfile().unwrap();
    file.write_all(input.as_bytes()).unwrap();
    file.rewind().unwrap();
    finish(start(name, file))
}

fn on_open_pipe(name: &str, input: &str) -> (i32, String, String) {
    let mut child = start(name, Stdio::piped());
    let stdin = child.stdin.as_mut().unwrap();
    stdin.write_all(input.as_bytes()).unwrap();
    finish(child)
}

fn answer(stdout: &str, warning: &str) -> (i32, String, String) {
    (0, stdout.into(), if WARNS { warning } else { "" }.into())
}

fn a_solution_exits_while_its_interactor_waits() {
    for secret in [1, 37, 100] {
        let mut child = start("guess", Stdio::piped());
        let mut questions = BufReader::new(child.stdout.take().unwrap()).lines();
        let mut replies = child.stdin.as_ref().unwrap();
        writeln!(replies, "100").unwrap();
        let last = loop {
            let line = questions.next().unwrap().unwrap();
            match line
                .strip_prefix("? ")
                .map(|guess| guess.parse::<u32>().unwrap())
            {
                Some(guess) if guess < secret => writeln!(replies, "more").unwrap(),
                Some(_) => writeln!(replies, "enough").unwrap(),
                None => break line,
            }
        };
        assert_eq!(last, format!("! {}", secret));
        assert_eq!(finish(child), answer("", ""));
    }
}

fn leftovers_are_reported_without_waiting() {
    let warning = "warning: line 3: input is left over\n";
    for input in ["1 5\n\n7\n", "1 5\r\n\r\n7"] {
        assert_eq!(on_open_pipe("sum", input), answer("5\n", warning));
        assert_eq!(on_file("sum", input), answer("5\n", warning));
    }
    assert_eq!(on_open_pipe("sum", "1 5\n \n"), answer("5\n", ""));

    let whole_read = format!("{}1 5\n", " ".repeat((1 << 16) - 4));
    assert_eq!(on_open_pipe("sum", &whole_read), answer("5\n", ""));
    assert_eq!(on_file("sum", &whole_read), answer("5\n", ""));
    if cfg!(target_os = "linux") {
        let longer = whole_read + "\n7";
        assert_eq!(on_file("sum", &longer), answer("5\n", warning));
    }
}

/// The warning about the stream on the first line of this file that holds `call`.
fn dropped(call: &str, left: usize) -> String {
    let mut lines = include_str!("process.rs").lines().zip(1..);
    let (text, line) = lines.find(|(text, _)| text.contains(call)).unwrap();
    format!(
        "warning: the `stream` at {}:{}:{} left {} of its items to the next read; `collect` it first\n",
        file!(),
        line,
        text.find(call).unwrap() + 1,
        left
    )
}

fn reading_on_after_a_dropped_stream_warns_once() {
    // The second 1 is taken for a count, and so on.
    let warning = dropped("stream(len", 2);
    let found = on_file("any", "2  3 1 1 2");
    assert_eq!(found, answer("true\nfalse\n", &warning));
    let found = on_file("any", "3  3 1  2 1  1 2");
    assert_eq!(found, answer("true\ntrue\nfalse\n", &warning));
    let found = on_file("any-by", "2  2 a  0");
    assert_eq!(found, answer("true\nfalse\n", &dropped("stream_by(", 1)));
    // Here the next read is a stream's, of a value that has been parsed ahead.
    let (_, stdout, stderr) = on_file("halves", "9  1 2 3 4 5 6 7 8 9\n");
    let warnings = dropped("stream(n", 7) + "warning: line 1: input is left over\n";
    assert_eq!((0, stdout, stderr), answer("1 2\n3\n", &warnings));
}

fn other_streams_get_no_warning() {
    assert_eq!(on_file("any", "2  2 2 1  1 1"), answer("true\ntrue\n", ""));
    assert_eq!(on_file("any", "1  3 1"), answer("true\n", ""));
    assert_eq!(on_file("until-zero", "1  4 5 0  6"), answer("4 5\n6\n", ""));
    let error = "error: line 2: expected a number in 0..=18446744073709551615, found `x`\n";
    assert_eq!(on_file("sum", "3 1\nx 3"), (2, "".into(), error.into()));
}

macro_rules! named {
    ($($test:ident),*) => { [$((stringify!($test), $test as fn())),*] };
}

fn main() {
    if let Ok(name) = std::env::var(SOLUTION) {
        return judge_io::run(|source, out| solve(&name, source, out));
    }
    for (name, test) in named!(
        a_solution_exits_while_its_interactor_waits,
        leftovers_are_reported_without_waiting,
        reading_on_after_a_dropped_stream_warns_once,
        other_streams_get_no_warning
    ) {
        test();
        println!("test {} ... ok", name);
    }
}
