//! Every range is left to the plain sweep.

use crate::basis::Basis;
use crate::word::AnyWord;

pub(crate) fn visit_all<W: AnyWord, R>(_: &[W], _: &[R], _: impl FnMut(usize, &Basis<W>)) -> bool {
    false
}

pub(crate) fn fill_maxima<W, R>(_: &[W], _: &[R], _: &mut [W]) -> bool {
    false
}

pub(crate) fn fill_found<W, R>(_: &[W], _: &[R], _: &[W], _: &mut [bool]) -> bool {
    false
}
