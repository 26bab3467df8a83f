//! Every value is a suspect.

/// All copies of each value that repeats, and perhaps other values.
pub(crate) fn possible_repeats(values: &[u64]) -> Vec<u64> {
    values.to_vec()
}
