//! Reading many values lazily.
//!
//! A stream promises no least length, so `collect` reserves no memory for values that the input
//! only promises. `[T; count]` in `input!` does, and so does `(0..count).map(…)`.

#[cfg(not(feature = "small"))]
use super::numbers::LARGEST_COUNT;
use super::{Input, Numeric};
#[cfg(not(feature = "small"))]
use std::panic::Location;

impl Input {
    /// Reads `count` values of one `kind`, each when the iterator is asked for it. It checks what
    /// `input!` would, in O(1) memory.
    ///
    /// ```
    /// use judge_io::{Index, Input, Signed, Unsigned};
    ///
    /// let mut source = Input::new(&b"5 6  1 -70  3 80"[..]);
    /// assert!(source.stream(2, Unsigned).eq([5, 6]));
    /// assert!(source.stream(2, (Index(3), Signed)).eq([(0, -70), (2, 80)]));
    /// ```
    ///
    /// A stream that is stopped early, as by `any`, `find` or `break`, leaves its values for the
    /// next read, which warns of it on stderr once. A `count` over 20,000,000, such as
    /// `usize::MAX`, means "until I stop", and gets no warning.
    #[inline]
    #[track_caller]
    pub fn stream<T: Numeric>(
        &mut self,
        count: usize,
        kind: T,
    ) -> impl Iterator<Item = T::Item> + '_ {
        self.stream_by(
            count,
            #[inline(always)]
            move |source| kind.read_from(source),
        )
    }

    /// Reads `count` values, each by a call to `read` when the iterator is asked for it.
    /// Stopping early is as for [`stream`](Self::stream). O(1) memory.
    ///
    /// ```
    /// let mut source = judge_io::Input::new(&b"to be"[..]);
    /// assert!(source.stream_by(2, |source| source.letters().len()).eq([2, 2]));
    /// ```
    #[inline]
    #[track_caller]
    pub fn stream_by<'a, T>(
        &'a mut self,
        count: usize,
        read: impl FnMut(&mut Self) -> T + 'a,
    ) -> impl Iterator<Item = T> + 'a {
        Stream {
            source: self,
            read,
            left: count,
            #[cfg(not(feature = "small"))]
            origin: Some(Location::caller()).filter(|_| count as u64 <= LARGEST_COUNT),
        }
    }
}

struct Stream<'a, F> {
    source: &'a mut Input,
    read: F,
    left: usize,
    /// Where the program made the stream, unless its count means "until I stop".
    #[cfg(not(feature = "small"))]
    origin: Option<&'static Location<'static>>,
}

impl<T, F: FnMut(&mut Input) -> T> Iterator for Stream<'_, F> {
    type Item = T;

    #[inline(always)]
    fn next(&mut self) -> Option<T> {
        self.left = self.left.checked_sub(1)?;
        Some((self.read)(self.source))
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (0, Some(self.left))
    }
}

#[cfg(not(feature = "small"))]
impl<F> Drop for Stream<'_, F> {
    #[inline]
    fn drop(&mut self) {
        // A stream that is dropped by a rejection was not stopped by the program.
        if self.left > 0 && self.source.tokens.stopped.is_none() && !std::thread::panicking() {
            self.source.tokens.stopped = self.origin.map(|origin| (origin, self.left));
        }
    }
}
