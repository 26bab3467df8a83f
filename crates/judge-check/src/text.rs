//! Reading and writing the text of a test case. All of it costs O(length).

use std::fmt::Display;
use std::ops::Range;
use std::str::{FromStr, SplitWhitespace};

/// A plain reader for brute forces and checkers, which shares no code with `judge-io`.
///
/// ```
/// let mut input = judge_check::Tokens::new("2  5 7  x");
/// assert_eq!(input.counted::<u64>(), [5, 7]);
/// assert_eq!(input.read::<char>(), 'x');
/// ```
#[derive(Clone, Debug)]
pub struct Tokens<'a>(SplitWhitespace<'a>);

impl<'a> Tokens<'a> {
    /// Reads from the start of `text`.
    pub fn new(text: &'a str) -> Self {
        Tokens(text.split_whitespace())
    }

    /// The next token as a `T`, or what is wrong with it. For checkers, which read wrong answers.
    pub fn try_read<T: FromStr>(&mut self) -> Result<T, String> {
        let token = self.0.next().ok_or("the text ends too early")?;
        (token.parse())
            .map_err(|_| format!("`{}` is no {}", excerpt(token), std::any::type_name::<T>()))
    }

    /// The next token as a `T`. Panics if it is missing or no `T`.
    #[track_caller]
    pub fn read<T: FromStr>(&mut self) -> T {
        self.try_read().unwrap()
    }

    /// The next `count` tokens. Panics as [`read`](Self::read) does.
    pub fn list<T: FromStr>(&mut self, count: usize) -> Vec<T> {
        (0..count).map(|_| self.read()).collect()
    }

    /// A count, and then that many tokens. Panics as [`read`](Self::read) does.
    pub fn counted<T: FromStr>(&mut self) -> Vec<T> {
        let count = self.read();
        self.list(count)
    }

    /// `l r`, 1-based and inclusive, as a half-open range. Panics as [`read`](Self::read) does.
    pub fn range(&mut self) -> Range<usize> {
        self.read::<usize>() - 1..self.read()
    }

    /// An error if any token remains.
    pub fn finish(mut self) -> Result<(), String> {
        match self.0.next() {
            Some(token) => Err(format!("`{}` follows the answer", excerpt(token))),
            None => Ok(()),
        }
    }
}

/// The items on one line, without a line break.
pub fn spaced(items: impl IntoIterator<Item = impl Display>) -> String {
    let items: Vec<String> = items.into_iter().map(|item| item.to_string()).collect();
    items.join(" ")
}

/// Each item on a line of its own.
pub fn lines(items: impl IntoIterator<Item = impl Display>) -> String {
    items.into_iter().map(|item| format!("{item}\n")).collect()
}

/// A line with the number of items, and a line with the items.
pub fn counted(items: &[impl Display]) -> String {
    format!("{}\n{}\n", items.len(), spaced(items))
}

/// As much of `text` as suits a failure report.
pub(crate) fn excerpt(text: &str) -> String {
    judge_run::printable(text, 1000)
}
