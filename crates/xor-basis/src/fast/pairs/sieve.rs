//! Dropping the values that cannot be in the pair with the greatest XOR, before any are sorted.

use crate::word::Bits;

/// The table has up to 2 to this power entries for each value, so that few values find a partner.
const SPARE_BITS: usize = 3;

/// No pair beats one that differs in all of the leading bits that vary at all. If there are such
/// pairs, it keeps only their values.
pub(super) fn keep_opposites(values: &mut Vec<u32>) {
    let varying = values
        .iter()
        .fold(0, |bits, &value| bits | (value ^ values[0]));
    if varying == 0 {
        return;
    }
    let width = varying.top_bit() + 1;
    let lead_bits = width.min(values.len().top_bit() + SPARE_BITS);
    let (shift, all_leads) = (width - lead_bits, u32::MAX >> (u32::WIDTH - lead_bits));
    let lead = |value: u32| (value >> shift & all_leads) as usize;

    let mut seen = vec![0u64; all_leads as usize / u64::WIDTH + 1];
    for &value in values.iter() {
        seen[lead(value) / u64::WIDTH] |= 1 << (lead(value) % u64::WIDTH);
    }
    let has_opposite = |value: u32| seen[lead(!value) / u64::WIDTH].has_bit(lead(!value));
    match values.iter().copied().find(|&value| has_opposite(value)) {
        // The leads are the whole values, so any such pair is the best.
        Some(value) if shift == 0 => *values = vec![value, value ^ all_leads],
        Some(_) => {
            // Each value is written back, and most are overwritten: no branch to miss.
            let mut kept = 0;
            for index in 0..values.len() {
                let value = values[index];
                values[kept] = value;
                kept += has_opposite(value) as usize;
            }
            values.truncate(kept);
        }
        None => {}
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use rand::prelude::*;

    #[test]
    fn the_greatest_xor_survives() {
        let greatest = |values: &[u32]| {
            let with = |a| values.iter().map(move |b| a ^ b);
            values.iter().flat_map(with).max()
        };
        for seed in 0..500 {
            let mut rng = StdRng::seed_from_u64(seed);
            let (base, mask): (u32, u32) = (rng.random(), u32::MAX >> rng.random_range(0..32));
            let values: Vec<u32> = (0..seed % 60)
                .map(|_| base ^ rng.random::<u32>() & mask)
                .collect();
            let mut kept = values.clone();
            keep_opposites(&mut kept);
            assert_eq!(
                greatest(&kept),
                greatest(&values),
                "seed {}, {:?}",
                seed,
                values
            );
        }
    }
}
