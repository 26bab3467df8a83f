//! The one place that asks the processor what it can do.

#[cfg(target_arch = "x86_64")]
use std::sync::atomic::{AtomicU8, Ordering::Relaxed};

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
        #[target_feature(enable = "avx2,bmi1,bmi2,lzcnt,popcnt")]
        unsafe fn with_avx2<T>(kernel: impl FnOnce(Cpu) -> T) -> T {
            kernel(Cpu::Avx2)
        }
        // SAFETY: the processor has all five.
        return unsafe { with_avx2(kernel) };
    }
    kernel(Cpu::Portable)
}

/// [`dispatch`] for a kernel without intrinsics, whose loops the compiler vectorises.
#[inline(always)]
pub(crate) fn vectorised<T>(kernel: impl FnOnce() -> T) -> T {
    dispatch(
        #[inline(always)]
        |_| kernel(),
    )
}

/// Five questions would cost more than a small kernel, so their answer is kept.
#[cfg(target_arch = "x86_64")]
#[inline]
fn has_avx2() -> bool {
    const UNKNOWN: u8 = 2;
    static ANSWER: AtomicU8 = AtomicU8::new(UNKNOWN);
    #[cold]
    fn ask() -> bool {
        let answer = is_x86_feature_detected!("avx2")
            && is_x86_feature_detected!("bmi1")
            && is_x86_feature_detected!("bmi2")
            && is_x86_feature_detected!("lzcnt")
            && is_x86_feature_detected!("popcnt");
        ANSWER.store(answer as u8, Relaxed);
        answer
    }
    match ANSWER.load(Relaxed) {
        UNKNOWN => ask(),
        answer => answer != 0,
    }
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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn avx2_is_chosen_where_the_processor_has_it() {
        #[cfg(target_arch = "x86_64")]
        let has_avx2 = is_x86_feature_detected!("avx2");
        #[cfg(not(target_arch = "x86_64"))]
        let has_avx2 = false;
        for _asked_then_kept in 0..2 {
            assert_eq!(dispatch(|cpu| cpu != Cpu::Portable), has_avx2);
        }
    }

    #[test]
    fn a_kernel_gives_its_portable_answer() {
        for len in [0, 1, 7, 33, 100] {
            let words: Box<[u64]> = (0..len).map(crate::scramble::scramble).collect();
            let weigh = |&word: &u64| word.count_ones() + (word >> (word % 64)).leading_zeros();
            prefetch(&words);
            let total: u32 = vectorised(
                #[inline(always)]
                || words.iter().map(weigh).sum(),
            );
            assert_eq!(total, words.iter().map(weigh).sum(), "{} words", len);
        }
    }
}
