//! How a bad token gets from the readable type that saw it to the source that knows its line.

use std::fmt::Display;

/// The payload that unwinds from [`reject`] to [`Input::try_read`](crate::Input::try_read).
pub(crate) struct Rejection(pub(crate) String);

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
    std::panic::resume_unwind(Box::new(Rejection(reason.to_string())))
}

/// Rejects `token`, or the end of the input, where `kind` ("an index") was due. `detail`
/// (" in 1..=5") is shown only beside a token.
#[cold]
pub(crate) fn reject_token(token: Option<&str>, kind: &str, detail: &str) -> ! {
    match token {
        None => reject(format!("the input ends where {} was expected", kind)),
        Some(token) => {
            let mut shown: String = token.chars().take(32).collect();
            if shown.len() < token.len() {
                shown += "...";
            }
            reject(format!("expected {}{}, found `{}`", kind, detail, shown))
        }
    }
}
