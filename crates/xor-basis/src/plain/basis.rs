//! A `Basis` with no shortcut: every offer of help is declined.

pub const BATCH: usize = 32;

#[derive(Clone)]
pub struct Shortcut<W>([W; 0]);

impl<W> Shortcut<W> {
    pub fn new() -> Self {
        Shortcut([])
    }

    pub fn skip_rows<'a>(&self, rows: &'a [W], start: W) -> (&'a [W], W) {
        (rows, start)
    }

    pub fn note(&mut self, _: usize, _: &[W], _: W) {}

    pub fn rewind(&mut self, _: usize) {}
}

pub fn insert_all<W>(
    _: (&mut [W], &mut usize, &mut W),
    _: &mut u64,
    _: &mut Shortcut<W>,
    _: &mut impl Iterator<Item = W>,
) -> bool {
    false
}

pub fn minimize_many<W>(_: &[W], _: W, _: &mut [W]) -> Option<()> {
    None
}

pub fn append_rows<W>(_: &mut [W], _: usize, _: W, _: &[W]) -> Option<(usize, W)> {
    None
}

pub fn intersect<W>(_: [&[W]; 2], _: [W; 2]) -> Option<(W, [u32; BATCH])> {
    None
}
