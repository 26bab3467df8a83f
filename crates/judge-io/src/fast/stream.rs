//! An iterator over the input that tells the reader when it is dropped before its end.

use crate::numbers::LARGEST_COUNT;
use crate::Input;
use std::panic::Location;

#[inline]
#[track_caller]
pub(crate) fn read_lazily<'a, T>(
    source: &'a mut Input,
    count: usize,
    read: impl FnMut(&mut Input) -> T + 'a,
) -> impl Iterator<Item = T> + 'a {
    Stream {
        source,
        read,
        left: count,
        origin: Some(Location::caller()).filter(|_| count as u64 <= LARGEST_COUNT),
    }
}

struct Stream<'a, F> {
    source: &'a mut Input,
    read: F,
    left: usize,
    /// Where the program made the stream, unless its count means "until I stop".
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

impl<F> Drop for Stream<'_, F> {
    #[inline]
    fn drop(&mut self) {
        if let (Some(origin), true) = (self.origin, self.left > 0) {
            self.source.tokens.note_dropped_stream(origin, self.left);
        }
    }
}
