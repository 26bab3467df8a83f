//! Reading many values lazily.
//!
//! None of these iterators tells its length, so `collect` reserves no memory for values that the
//! input only promises. `[T; count]` in `input!` does, and so does `(0..count).map(…)`.

use crate::Input;
use proconio::source::{Readable, RuntimeReadable};

impl Input {
    /// Reads `count` values of the readable type `T`, each when the iterator is asked for it.
    ///
    /// Prefer it to `[T; count]` in `input!`, which reserves memory for `count` values before it
    /// has seen one. Rejects the input where `T` does. O(1) memory.
    ///
    /// ```
    /// let mut source = judge_io::Input::new(&b"1 2 3"[..]);
    /// let values: Vec<u64> = source.stream::<judge_io::Unsigned>(2).collect();
    /// assert_eq!(values, [1, 2]);
    /// ```
    #[inline]
    pub fn stream<T: Readable>(&mut self, count: usize) -> impl Iterator<Item = T::Output> + '_ {
        let mut left = count;
        std::iter::from_fn(
            #[inline(always)]
            move || {
                left = left.checked_sub(1)?;
                Some(T::read(self))
            },
        )
    }

    /// As [`stream`](Self::stream), for a readable type that `input!` takes after `with`.
    ///
    /// ```
    /// let mut source = judge_io::Input::new(&b"1 2  2 3"[..]);
    /// assert!(source.stream_with(2, judge_io::Interval(3)).eq([0..2, 1..3]));
    /// ```
    #[inline]
    pub fn stream_with<'a, T: RuntimeReadable + Copy + 'a>(
        &'a mut self,
        count: usize,
        kind: T,
    ) -> impl Iterator<Item = T::Output> + 'a {
        self.stream_by(
            count,
            #[inline(always)]
            move |source| kind.read(source),
        )
    }

    /// As [`stream`](Self::stream), with each value read by `read`.
    ///
    /// ```
    /// let mut source = judge_io::Input::new(&b"to be"[..]);
    /// assert!(source.stream_by(2, |source| source.letters().len()).eq([2, 2]));
    /// ```
    #[inline]
    pub fn stream_by<'a, T>(
        &'a mut self,
        count: usize,
        mut read: impl FnMut(&mut Self) -> T + 'a,
    ) -> impl Iterator<Item = T> + 'a {
        let mut left = count;
        std::iter::from_fn(
            #[inline(always)]
            move || {
                left = left.checked_sub(1)?;
                Some(read(self))
            },
        )
    }
}
