//! The one place that asks the processor what it can do.

#[cfg(target_arch = "x86_64")]
use crate::cpu::has_avx2;
pub(crate) use crate::cpu::{prefetch, vectorised};

/// The instructions that a kernel may use. Only [`dispatch`] makes one.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Cpu {
    /// AVX2, and BMI1, BMI2, LZCNT and POPCNT beside it.
    #[cfg(target_arch = "x86_64")]
    Avx2,
    Portable,
}

/// Calls `kernel`, compiled for the best [`Cpu`] at hand, and tells it which that is. The closure
/// and all that it calls must be `#[inline(always)]`, or they keep to the portable instructions.
///
/// Intrinsics go in an `unsafe fn` with `#[target_feature]`, called in the arm for `Cpu::Avx2`.
#[inline(always)]
pub(crate) fn dispatch<T>(kernel: impl FnOnce(Cpu) -> T) -> T {
    #[cfg(target_arch = "x86_64")]
    if has_avx2() {
        #[target_feature(enable = "avx2,bmi2,lzcnt")]
        unsafe fn with_avx2<T>(kernel: impl FnOnce(Cpu) -> T) -> T {
            kernel(Cpu::Avx2)
        }
        // SAFETY: the processor has all five.
        return unsafe { with_avx2(kernel) };
    }
    kernel(Cpu::Portable)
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
