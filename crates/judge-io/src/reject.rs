//! How a bad token gets from the readable type that saw it to the source that knows its line.

use crate::Input;
use std::fmt::Display;
use std::panic::{catch_unwind, resume_unwind, AssertUnwindSafe};

/// The payload that unwinds from [`reject`] to [`Input::try_read`](crate::Input::try_read).
struct Rejection(String);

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
pub(crate) fn reject_token(token: Option<&str>, kind: &str, detail: impl Display) -> ! {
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

impl Input {
    /// Calls `read`, and turns a [rejection](crate::reject) into a message that names the line.
    /// A panic passes through. A rejection costs one pass over the buffer.
    ///
    /// ```
    /// use proconio::read_value;
    ///
    /// let mut source = judge_io::Input::new(&b"\n3"[..]);
    /// let index = source.try_read(|source| read_value!(from source, with judge_io::Index(2)));
    /// assert_eq!(index.unwrap_err(), "line 2: expected an index in 1..=2, found `3`");
    /// ```
    pub fn try_read<T>(&mut self, read: impl FnOnce(&mut Self) -> T) -> Result<T, String> {
        let result = catch_unwind(AssertUnwindSafe(|| read(self)));
        result.map_err(|payload| match payload.downcast::<Rejection>() {
            Ok(rejection) => format!("line {}: {}", self.line(), rejection.0),
            Err(panic) => resume_unwind(panic),
        })
    }
}
