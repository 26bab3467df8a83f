//! Compiling a plain loop a second time, for processors with AVX2 and a quick count of leading zeros.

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
