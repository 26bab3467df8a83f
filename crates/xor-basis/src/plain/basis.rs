//! A `Basis` with no shortcut: every offer of help is declined.

use std::marker::PhantomData;

pub(crate) const BATCH: usize = 32;

#[derive(Clone)]
pub(crate) struct Shortcut<W>(PhantomData<W>);

impl<W> Shortcut<W> {
    pub(crate) fn new() -> Self {
        Shortcut(PhantomData)
    }

    pub(crate) fn skip_rows<'a>(&self, rows: &'a [W], start: W) -> (&'a [W], W) {
        (rows, start)
    }

    pub(crate) fn note(&mut self, _count: usize, _rows: &[W]) {}

    pub(crate) fn truncate(&mut self, _rank: usize) {}

    pub(crate) fn is_counting(&self, _rank: usize) -> bool {
        false
    }

    pub(crate) fn wants_batch(&self, _rank: usize, _pivots: W, _values: &impl Iterator) -> bool {
        false
    }
}

pub(crate) fn take_batch<W>(
    values: &mut impl Iterator<Item = W>,
    mut insert: impl FnMut(&[W]),
) -> bool {
    values.next().map(|value| insert(&[value])).is_none()
}

pub(crate) fn minimize_many<W>(_: &[W], _: &mut [W]) -> Option<()> {
    None
}

pub(crate) fn append_rows<W>(_: &mut [W], _: usize, _: W, _: &[W]) -> Option<(usize, W)> {
    None
}

pub(crate) fn intersect<W>(_: [&[W]; 2], _: [W; 2]) -> Option<(W, [u32; BATCH])> {
    None
}
