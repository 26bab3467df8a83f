//! Gaussian elimination that shows its work, for problems that ask for the moves themselves.

use crate::AnyWord;

/// Turns `values` into the fully reduced rows of their span, largest first, followed by zeros, and
/// returns the steps that did it. A step `(i, j)`, with `i != j`, means `values[i] ^= values[j]`.
/// There are at most n · rank steps, and the time is O(n · (1 + rank)).
///
/// Each step is its own inverse, so the steps in reverse order bring the values back.
///
/// ```
/// let mut values = [3u32, 5, 6];
/// let steps = xor_basis::reduce_with_steps(&mut values);
/// assert_eq!(values, [5, 3, 0]);
/// for &(i, j) in steps.iter().rev() {
///     values[i] ^= values[j];
/// }
/// assert_eq!(values, [3, 5, 6]);
/// ```
pub fn reduce_with_steps<W: AnyWord>(values: &mut [W]) -> Vec<(usize, usize)> {
    let mut steps = Vec::new();
    for row in 0..values.len() {
        let (source, pivot) = match (row..values.len()).max_by_key(|&at| values[at]) {
            Some(largest) if values[largest] != W::ZERO => (largest, values[largest].top_bit()),
            _ => break,
        };
        // A swap would take three steps, and one is enough to give this row the pivot.
        if !values[row].has_bit(pivot) {
            values[row] ^= values[source];
            steps.push((row, source));
        }
        for other in 0..values.len() {
            if other != row && values[other].has_bit(pivot) {
                values[other] ^= values[row];
                steps.push((other, row));
            }
        }
    }
    steps
}
