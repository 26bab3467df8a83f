//! The one place that asks the processor what it can do.

/// Whether it has AVX2, and BMI1 and POPCNT beside it.
pub(crate) fn has_avx2() -> bool {
    is_x86_feature_detected!("avx2")
        && is_x86_feature_detected!("bmi1")
        && is_x86_feature_detected!("popcnt")
}
