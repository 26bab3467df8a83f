//! Readable types for numbers. Each accepts leading zeros and a leading `+`.

use super::reject::{reject_token, within};
use super::Input;
use proconio::source::{Readable, RuntimeReadable, Source};
use std::io::BufRead;
use std::ops::Range;

pub const LARGEST_COUNT: u64 = 20_000_000;

/// What [`Input::stream`](crate::Input::stream) reads: [`Unsigned`], [`Signed`], [`Count`],
/// [`Between`], [`Index`], [`Interval`], [`Edge`], and tuples of up to eight of these. Not for
/// implementing elsewhere.
pub trait Numeric: Copy + 'static {
    /// The value read.
    type Item;

    /// Reads the value. Unlike proconio's traits, it makes no `&str` of the token.
    #[doc(hidden)]
    fn read_from(self, source: &mut Input) -> Self::Item;
}

/// Reads any `u64`, and rejects other tokens. O(token length).
#[derive(Clone, Copy)]
pub struct Unsigned;

impl Numeric for Unsigned {
    type Item = u64;
    #[inline(always)]
    fn read_from(self, source: &mut Input) -> u64 {
        source.tokens.number("a number", 0, u64::MAX)
    }
}

impl Readable for Unsigned {
    type Output = u64;
    #[inline]
    fn read<R: BufRead, S: Source<R>>(source: &mut S) -> u64 {
        within(source.next_token(), "a number", 0, u64::MAX)
    }
}

/// Reads any `i64`, and rejects other tokens. O(token length).
#[derive(Clone, Copy)]
pub struct Signed;

impl Numeric for Signed {
    type Item = i64;
    #[inline(always)]
    fn read_from(self, source: &mut Input) -> i64 {
        match source.tokens.take_signed() {
            Some(value) => value,
            None => Signed::read(source),
        }
    }
}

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
#[derive(Clone, Copy)]
pub struct Count;

impl Numeric for Count {
    type Item = usize;
    #[inline(always)]
    fn read_from(self, source: &mut Input) -> usize {
        source.tokens.number("a count", 0, LARGEST_COUNT) as usize
    }
}

impl Readable for Count {
    type Output = usize;
    #[inline]
    fn read<R: BufRead, S: Source<R>>(source: &mut S) -> usize {
        within(source.next_token(), "a count", 0, LARGEST_COUNT) as usize
    }
}

/// `with Between(low, high)` reads a `u64` in `low..=high`, as statements give their bounds,
/// and rejects other tokens. O(token length).
#[derive(Clone, Copy)]
pub struct Between(pub u64, pub u64);

impl Numeric for Between {
    type Item = u64;
    #[inline(always)]
    fn read_from(self, source: &mut Input) -> u64 {
        source.tokens.number("a number", self.0, self.1)
    }
}

impl RuntimeReadable for Between {
    type Output = u64;
    #[inline]
    fn read<R: BufRead, S: Source<R>>(self, source: &mut S) -> Self::Output {
        within(source.next_token(), "a number", self.0, self.1)
    }
}

/// `with Index(n)` reads a position in `1..=n` and returns it 0-based, as a `usize`.
/// Rejects other tokens. O(token length).
#[derive(Clone, Copy)]
pub struct Index(pub usize);

impl Numeric for Index {
    type Item = usize;
    #[inline(always)]
    fn read_from(self, source: &mut Input) -> usize {
        source.tokens.number("an index", 1, self.0 as u64) as usize - 1
    }
}

impl RuntimeReadable for Index {
    type Output = usize;
    #[inline]
    fn read<R: BufRead, S: Source<R>>(self, source: &mut S) -> Self::Output {
        within(source.next_token(), "an index", 1, self.0 as u64) as usize - 1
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

impl Numeric for Interval {
    type Item = Range<usize>;
    #[inline(always)]
    fn read_from(self, source: &mut Input) -> Range<usize> {
        let first = source.tokens.number("an index", 1, self.0 as u64);
        first as usize - 1..source.tokens.number("an index", first, self.0 as u64) as usize
    }
}

impl RuntimeReadable for Interval {
    type Output = Range<usize>;
    #[inline]
    fn read<R: BufRead, S: Source<R>>(self, source: &mut S) -> Self::Output {
        let start = Index(self.0).read(source);
        let (low, high) = (start as u64 + 1, self.0 as u64);
        start..within(source.next_token(), "an index", low, high) as usize
    }
}

/// `with Edge(n)` reads `u v weight` and returns it with 0-based vertices. Rejects the input
/// unless both lie in `1..=n` and the weight is a `u64`. O(token length).
#[derive(Clone, Copy)]
pub struct Edge(pub usize);

impl Numeric for Edge {
    type Item = (usize, usize, u64);
    #[inline(always)]
    fn read_from(self, source: &mut Input) -> Self::Item {
        let (u, v) = (
            Index(self.0).read_from(source),
            Index(self.0).read_from(source),
        );
        (u, v, Unsigned.read_from(source))
    }
}

impl RuntimeReadable for Edge {
    type Output = (usize, usize, u64);
    #[inline]
    fn read<R: BufRead, S: Source<R>>(self, source: &mut S) -> Self::Output {
        let vertex = Index(self.0);
        (
            vertex.read(source),
            vertex.read(source),
            Unsigned::read(source),
        )
    }
}

macro_rules! numeric_tuple {
    ($($kind:ident $field:tt),*) => {
        impl<$($kind: Numeric),*> Numeric for ($($kind,)*) {
            type Item = ($($kind::Item,)*);
            #[inline(always)]
            fn read_from(self, source: &mut Input) -> Self::Item {
                ($(self.$field.read_from(source),)*)
            }
        }
    };
}
numeric_tuple!(A 0, B 1);
numeric_tuple!(A 0, B 1, C 2);
numeric_tuple!(A 0, B 1, C 2, D 3);
numeric_tuple!(A 0, B 1, C 2, D 3, E 4);
numeric_tuple!(A 0, B 1, C 2, D 3, E 4, F 5);
numeric_tuple!(A 0, B 1, C 2, D 3, E 4, F 5, G 6);
numeric_tuple!(A 0, B 1, C 2, D 3, E 4, F 5, G 6, H 7);
