//! Counting distinct values, to compare a set with its span.

/// How many different values `values` holds. O(n) on typical input and O(n log n) at worst, with
/// no hash table for an adversary to flood. O(n) memory.
///
/// ```
/// assert_eq!(xor_basis::count_distinct(&[8, 6, 8]), 2);
/// ```
pub fn count_distinct(values: &[u64]) -> usize {
    // Each value hashes to a slot of two bits: "hit" and "hit again". A value alone in its slot
    // has no twin, so only the few others are sorted.
    let slot_bits = (8 * values.len() + 4).next_power_of_two().trailing_zeros();
    let slot = |value: u64| {
        let mixed = (value ^ value >> 29).wrapping_mul(0x9e37_79b9_7f4a_7c15);
        let slot = (mixed >> (64 - slot_bits)) as usize;
        (slot / 4, 1u8 << (slot % 4))
    };
    let mut slots = vec![0u8; 1 << (slot_bits - 2)];
    for &value in values {
        let (byte, hit) = slot(value);
        slots[byte] |= hit | (slots[byte] & hit) << 4;
    }
    let mut suspects = Vec::new();
    for chunk in values.chunks(256) {
        // Writing every value and counting only the suspects avoids a branch on each lookup.
        let (mut found, mut count) = ([0; 256], 0);
        for &value in chunk {
            let (byte, hit) = slot(value);
            found[count] = value;
            count += (slots[byte] >> 4 & hit != 0) as usize;
        }
        suspects.extend(&found[..count]);
    }
    suspects.sort_unstable();
    let repeats = suspects
        .windows(2)
        .filter(|pair: &&[u64]| pair[0] == pair[1]);
    values.len() - repeats.count()
}
