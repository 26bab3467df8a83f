//! The one place that asks the processor what it can do.

/// Calls `kernel`, in those instructions if the processor has them. The closure and all that it
/// calls must be `#[inline(always)]`, or they keep to the portable instructions.
#[inline(always)]
pub(crate) fn vectorised<T>(kernel: impl FnOnce() -> T) -> T {
    #[cfg(target_arch = "x86_64")]
    if is_x86_feature_detected!("avx2") && is_x86_feature_detected!("lzcnt") {
        #[target_feature(enable = "avx2,lzcnt")]
        unsafe fn with_avx2<T>(kernel: impl FnOnce() -> T) -> T {
            kernel()
        }
        // SAFETY: the processor has both.
        return unsafe { with_avx2(kernel) };
    }
    kernel()
}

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
