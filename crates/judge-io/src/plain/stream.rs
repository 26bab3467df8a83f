//! An iterator over the input.

use crate::Input;

pub(crate) fn read_lazily<'a, T>(
    source: &'a mut Input,
    count: usize,
    mut read: impl FnMut(&mut Input) -> T + 'a,
) -> impl Iterator<Item = T> + 'a {
    std::iter::from_fn(move || Some(read(source))).take(count)
}
