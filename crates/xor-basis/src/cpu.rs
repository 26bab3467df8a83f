//! The one place that asks the processor what it can do. Under the feature `small` it asks nothing.

/// Whether the processor has AVX2, and the bit instructions that came with it.
#[cfg(all(target_arch = "x86_64", not(feature = "small")))]
#[inline]
pub(crate) fn has_avx2() -> bool {
    is_x86_feature_detected!("avx2")
        && is_x86_feature_detected!("bmi2")
        && is_x86_feature_detected!("lzcnt")
}

/// Calls `kernel`, whose loops are compiled for AVX2 if the processor has it. The closure and all
/// that it calls must be `#[inline(always)]`, or they keep to the portable instructions.
#[inline(always)]
pub(crate) fn vectorised<T>(kernel: impl FnOnce() -> T) -> T {
    #[cfg(all(target_arch = "x86_64", not(feature = "small")))]
    if has_avx2() {
        #[target_feature(enable = "avx2,bmi2,lzcnt")]
        unsafe fn with_avx2<T>(kernel: impl FnOnce() -> T) -> T {
            kernel()
        }
        // SAFETY: the processor has all three.
        return unsafe { with_avx2(kernel) };
    }
    kernel()
}

/// Starts to bring `items` into the cache, and does not wait. It changes no answer.
#[inline]
pub(crate) fn prefetch<T>(_items: &[T]) {
    #[cfg(all(target_arch = "x86_64", not(feature = "small")))]
    {
        use std::arch::x86_64::{_mm_prefetch, _MM_HINT_T0};
        const CACHE_LINE: usize = 64;
        let per_line = (CACHE_LINE / std::mem::size_of::<T>()).max(1);
        // SAFETY: every x86-64 processor has this instruction, and it cannot fault.
        let fetch =
            |item: &T| unsafe { _mm_prefetch::<_MM_HINT_T0>(item as *const T as *const i8) };
        _items.iter().step_by(per_line).for_each(fetch);
        if let [_, .., last] = _items {
            fetch(last);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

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
