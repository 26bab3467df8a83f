//! Readable types for numbers. Each accepts leading zeros and a leading `+`.

use crate::digits::parse;
use crate::reject::reject_token;
use proconio::source::{Readable, RuntimeReadable, Source};
use std::io::BufRead;
use std::ops::Range;

#[inline(always)]
fn number_in(token: Option<&str>, kind: &str, low: u64, high: u64) -> u64 {
    match token.and_then(parse) {
        Some(value) if low <= value && value <= high => value,
        _ => reject_number(token, kind, low, high),
    }
}

#[cold]
fn reject_number(token: Option<&str>, kind: &str, low: u64, high: u64) -> ! {
    reject_token(token, kind, &format!(" in {}..={}", low, high))
}

/// Reads any `u64`, and rejects other tokens. O(token length).
pub enum Unsigned {}

impl Readable for Unsigned {
    type Output = u64;
    #[inline(always)]
    fn read<R: BufRead, S: Source<R>>(source: &mut S) -> u64 {
        number_in(source.next_token(), "a number", 0, u64::MAX)
    }
}

/// Reads any `i64`, and rejects other tokens. O(token length).
pub enum Signed {}

impl Readable for Signed {
    type Output = i64;
    #[inline]
    fn read<R: BufRead, S: Source<R>>(source: &mut S) -> i64 {
        let token = source.next_token();
        match token.map(str::parse) {
            Some(Ok(value)) => value,
            _ => reject_token(token, "a number", " that fits in 64 signed bits"),
        }
    }
}

/// Reads how many items follow, as a `usize`. Rejects a count over 20,000,000, which is more
/// likely a misplaced value. O(token length).
pub enum Count {}

impl Readable for Count {
    type Output = usize;
    #[inline(always)]
    fn read<R: BufRead, S: Source<R>>(source: &mut S) -> usize {
        number_in(source.next_token(), "a count", 0, 20_000_000) as usize
    }
}

/// `with Between(low, high)` reads a `u64` in `low..=high`, as statements give their bounds,
/// and rejects other tokens. O(token length).
#[derive(Clone, Copy)]
pub struct Between(pub u64, pub u64);

impl RuntimeReadable for Between {
    type Output = u64;
    #[inline(always)]
    fn read<R: BufRead, S: Source<R>>(self, source: &mut S) -> u64 {
        number_in(source.next_token(), "a number", self.0, self.1)
    }
}

/// `with Index(n)` reads a position in `1..=n` and returns it 0-based, as a `usize`.
/// Rejects other tokens. O(token length).
#[derive(Clone, Copy)]
pub struct Index(pub usize);

impl RuntimeReadable for Index {
    type Output = usize;
    #[inline(always)]
    fn read<R: BufRead, S: Source<R>>(self, source: &mut S) -> usize {
        number_in(source.next_token(), "an index", 1, self.0 as u64) as usize - 1
    }
}

/// `with Interval(n)` reads `l r` and returns the 0-based, half-open range `l - 1..r`.
/// Rejects the input unless `1 <= l <= r <= n`. O(token length).
///
/// ```
/// let source = judge_io::Input::new(&b"2 4"[..]);
/// assert_eq!(proconio::read_value!(from source, with judge_io::Interval(5)), 1..4);
/// ```
#[derive(Clone, Copy)]
pub struct Interval(pub usize);

impl RuntimeReadable for Interval {
    type Output = Range<usize>;
    #[inline(always)]
    fn read<R: BufRead, S: Source<R>>(self, source: &mut S) -> Range<usize> {
        let first = number_in(source.next_token(), "an index", 1, self.0 as u64);
        let last = number_in(source.next_token(), "an index", first, self.0 as u64);
        first as usize - 1..last as usize
    }
}

/// `with Edge(n)` reads `u v weight` and returns it with 0-based vertices. Rejects the input
/// unless both lie in `1..=n` and the weight is a `u64`. O(token length).
#[derive(Clone, Copy)]
pub struct Edge(pub usize);

impl RuntimeReadable for Edge {
    type Output = (usize, usize, u64);
    #[inline(always)]
    fn read<R: BufRead, S: Source<R>>(self, source: &mut S) -> (usize, usize, u64) {
        let vertex = Index(self.0);
        (
            vertex.read(source),
            vertex.read(source),
            Unsigned::read(source),
        )
    }
}
