//! Asking for memory before it is needed.

/// Starts to bring `items` into the cache, and does not wait. It changes no answer.
#[inline]
pub(crate) fn prefetch<T>(items: &[T]) {
    const CACHE_LINE: usize = 64;
    let per_line = (CACHE_LINE / std::mem::size_of::<T>()).max(1);
    for item in items.iter().step_by(per_line).chain(items.last()) {
        prefetch_line(item);
    }
}

/// [`prefetch`] for the start of one item. On other processors it does nothing.
#[inline]
pub(crate) fn prefetch_line<T>(item: &T) {
    let _address = item as *const T as *const i8;
    #[cfg(target_arch = "x86_64")]
    // SAFETY: every x86-64 processor has this instruction, and it cannot fault.
    unsafe {
        std::arch::x86_64::_mm_prefetch::<{ std::arch::x86_64::_MM_HINT_T0 }>(_address)
    }
}
