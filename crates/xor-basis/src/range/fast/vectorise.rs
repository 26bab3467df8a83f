//! Compiling a plain loop a second time, for AVX2.

/// Calls `kernel`, in AVX2 instructions if the processor has them. The closure and all that it
/// calls must be `#[inline(always)]`, or they keep to the portable instructions.
#[inline(always)]
pub(super) fn vectorised<T>(kernel: impl FnOnce() -> T) -> T {
    #[cfg(target_arch = "x86_64")]
    if is_x86_feature_detected!("avx2") {
        #[target_feature(enable = "avx2")]
        unsafe fn with_avx2<T>(kernel: impl FnOnce() -> T) -> T {
            kernel()
        }
        // SAFETY: the processor has AVX2.
        return unsafe { with_avx2(kernel) };
    }
    kernel()
}
