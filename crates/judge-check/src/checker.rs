//! Checkers that are Rust functions, and making a program of one.

use judge_run::{check_characters, decode};
use std::io::Write;
use std::path::PathBuf;
use std::process::exit;

/// Judges an answer where several are right. It gets the input, the program's output and one
/// right output, and says what is wrong, if anything.
pub type Checker = fn(input: &str, output: &str, expected: &str) -> Result<(), String>;

/// Calls `checker`, unless `output` has a character that [`Tokens`](crate::Tokens) would pass over
/// and a judge would not.
pub(crate) fn apply(
    checker: Checker,
    input: &str,
    output: &[u8],
    expected: &str,
) -> Result<(), String> {
    check_characters(output, expected)?;
    checker(input, &decode(output), expected)
}

/// The `main` of a checker that follows testlib's convention, for `checker = FILE.rs`. It reads
/// the three files that its arguments name, and exits with 0 for a right answer, 1 for a wrong
/// one, and 3 if it cannot read them. O(their length), and one call of `checker`.
///
/// ```no_run
/// fn is_even(_input: &str, output: &str, _expected: &str) -> Result<(), String> {
///     match judge_check::Tokens::new(output).try_read::<u64>()? % 2 {
///         0 => Ok(()),
///         _ => Err("it is odd".into()),
///     }
/// }
///
/// fn main() {
///     judge_check::run_checker(is_even)
/// }
/// ```
pub fn run_checker(checker: Checker) -> ! {
    let read = |path: PathBuf| {
        std::fs::read(&path).map_err(|error| format!("cannot read {}: {error}", path.display()))
    };
    let paths = std::env::args_os().skip(1).map(PathBuf::from);
    let (code, message) = match paths.map(read).collect::<Result<Vec<_>, _>>().as_deref() {
        Ok([input, output, expected]) => {
            match apply(checker, &decode(input), output, &decode(expected)) {
                Ok(()) => exit(0),
                Err(fault) => (1, fault),
            }
        }
        Ok(_) => (3, "expected three files: INPUT OUTPUT ANSWER".to_string()),
        Err(error) => (3, error.clone()),
    };
    let _ = writeln!(std::io::stderr(), "{message}");
    exit(code)
}
