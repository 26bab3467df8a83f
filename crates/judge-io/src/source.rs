//! The source behind `input!`.

use super::reject::Rejection;
use super::tokens::Tokens;
use proconio::source::Source;
use std::io::{Empty, Read};
use std::panic::{catch_unwind, resume_unwind, AssertUnwindSafe};

/// A source of whitespace-separated tokens for [`input!`](crate::input), and for proconio's.
///
/// It holds 64 KB of input at a time (more for a longer token, up to 128 MB), and never waits for
/// bytes past the separator that ends a token. It reads UTF-8, and UTF-16 with a byte order mark;
/// any Unicode whitespace separates tokens. With the feature `small` it reads ASCII alone. Reading
/// costs O(1) per byte.
///
/// ```
/// use judge_io::{input, Count, Index, Input};
///
/// let mut source = Input::new(&b"5\r\n+02\r\n"[..]);
/// input! { from source, n: Count, at: with Index(n) }
/// assert_eq!((n, at), (5, 1));
/// ```
pub struct Input {
    pub(super) tokens: Tokens,
}

impl Input {
    /// Wraps `reader` without reading from it. O(1).
    pub fn new(reader: impl Read + 'static) -> Self {
        let tokens = Tokens::new(Box::new(reader));
        Input { tokens }
    }

    /// Borrows the source, for a function or macro that takes one by value. O(1).
    #[inline]
    pub fn by_ref(&mut self) -> &mut Self {
        self
    }

    /// Calls `read`, and turns a [rejection](crate::reject()) into a message that names the line.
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
            Ok(reason) => format!("line {}: {}", self.tokens.line(), reason.0),
            Err(panic) => resume_unwind(panic),
        })
    }
}

// proconio's trait names a reader type but never uses it.
impl Source<Empty> for Input {
    #[inline]
    fn next_token(&mut self) -> Option<&str> {
        self.tokens.word()
    }

    fn is_empty(&mut self) -> bool {
        self.tokens.find().is_none()
    }
}
