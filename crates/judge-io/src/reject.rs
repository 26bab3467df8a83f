//! How a bad token gets from the readable type that saw it to the source that knows its line.

use std::fmt::Display;
use std::panic::resume_unwind;

/// The payload that unwinds from [`reject`] to [`Input::try_read`](crate::Input::try_read).
pub struct Rejection(pub String);

/// Stops the solution because its input has no right answer. [`run`](crate::run) prints `reason`
/// with the line of the last token read, and exits with code 2.
///
/// This unwinds without a panic message, so it needs the default `panic = "unwind"`. O(1).
///
/// ```
/// let mut source = judge_io::Input::new(&b""[..]);
/// let result = source.try_read(|_| judge_io::reject("the edges form no tree"));
/// assert_eq!(result, Err::<(), _>("line 1: the edges form no tree".to_string()));
/// ```
#[cold]
pub fn reject(reason: impl Display) -> ! {
    resume_unwind(Box::new(Rejection(reason.to_string())))
}

/// Rejects `token`, or the end of the input, where `kind` ("an index") was due. `detail`
/// (" in 1..=5") is shown only beside a token.
#[cold]
pub fn reject_token(token: Option<&str>, kind: &str, detail: impl Display) -> ! {
    match token {
        None => reject(format!("the input ends where {} was expected", kind)),
        Some(token) => {
            let dots = token.chars().nth(32).map_or("", |_| "...");
            reject(format!(
                "expected {}{}, found `{:.32}{}`",
                kind, detail, token, dots
            ))
        }
    }
}

/// The value of `token`. Rejects it, as `name` ("an index"), outside `low..=high`.
#[cold]
pub fn within(token: Option<&str>, name: &str, low: u64, high: u64) -> u64 {
    match token.map(str::parse) {
        Some(Ok(value)) if low <= value && value <= high => value,
        _ => reject_token(token, name, format_args!(" in {}..={}", low, high)),
    }
}
