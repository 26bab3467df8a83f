//! The processor is asked nothing.

/// Calls `kernel`.
#[inline(always)]
pub(crate) fn vectorised<T>(kernel: impl FnOnce() -> T) -> T {
    kernel()
}

/// Does nothing.
#[inline]
pub(crate) fn prefetch<T>(_items: &[T]) {}
