//! Reading many values lazily.
//!
//! These iterators promise no least length, so `collect` reserves no memory for values that the
//! input only promises. `[T; count]` in `input!` does, and so does `(0..count).map(…)`.

use crate::bulk::{parse_all, UNPARSED};
use crate::numbers::{within, Numbers, Numeric};
use crate::{Input, Signed};
use proconio::source::{Readable, Source};

impl Input {
    /// Reads `count` values of one `kind`, each when the iterator is asked for it. It checks what
    /// `input!` would, in O(1) memory, and is quicker: it parses a whole buffer at a time.
    ///
    /// ```
    /// use judge_io::{Index, Input, Unsigned};
    ///
    /// let mut source = Input::new(&b"5 6  1 70  3 80"[..]);
    /// assert!(source.stream(2, Unsigned).eq([5, 6]));
    /// assert!(source.stream(2, (Index(3), Unsigned)).eq([(0, 70), (2, 80)]));
    /// ```
    #[inline]
    pub fn stream<T: Numeric>(
        &mut self,
        count: usize,
        kind: T,
    ) -> impl Iterator<Item = T::Item> + '_ {
        std::iter::from_fn(
            #[inline(always)]
            move || Some(kind.assemble(self)),
        )
        .take(count)
    }

    /// Reads `count` values, each by a call to `read` when the iterator is asked for it.
    /// O(1) memory.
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
        std::iter::from_fn(move || Some(read(self))).take(count)
    }

    #[cold]
    fn number_from_text(&mut self, name: &str, low: u64, high: u64) -> u64 {
        let value = within(self.next_token(), name, low, high);
        if self.numbers.is_empty() {
            // SAFETY: the scan found each end in the text, after its margin of 32 bytes.
            unsafe { parse_all(&self.text, &self.ends, &mut self.numbers) };
        }
        value
    }
}

impl Numbers for Input {
    #[inline(always)]
    fn unsigned(&mut self, name: &str, low: u64, high: u64) -> u64 {
        match self.numbers.get(self.next) {
            Some(&value) if low <= value && value <= high.min(UNPARSED - 1) => {
                self.next += 1;
                value
            }
            _ => self.number_from_text(name, low, high),
        }
    }

    #[inline]
    fn signed(&mut self) -> i64 {
        Signed::read(self)
    }
}
