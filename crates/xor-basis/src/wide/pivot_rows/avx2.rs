//! A panel's two hot loops, compiled once more so that a block takes four registers, not eight.

use super::panel::{Panel, Places};

#[inline]
pub(super) fn is_available() -> bool {
    is_x86_feature_detected!("avx2") && is_x86_feature_detected!("bmi1")
}

/// # Safety
/// `is_available` must hold.
#[target_feature(enable = "avx2,bmi1")]
pub(super) unsafe fn add_to(panel: &Panel, tail: &mut [u64], chosen: Places) {
    panel.add_to(tail, chosen);
}

/// # Safety
/// `is_available` must hold.
#[target_feature(enable = "avx2,bmi1")]
pub(super) unsafe fn exchange(
    panel: &mut Panel,
    tail: &mut [u64],
    chosen: Places,
    replaced: Places,
) {
    panel.exchange(tail, chosen, replaced);
}

#[cfg(test)]
mod tests {
    use super::*;
    use rand::prelude::*;

    #[test]
    fn kernels_match_their_portable_twins() {
        for seed in (0..50).filter(|_| is_available()) {
            let mut rng = StdRng::seed_from_u64(seed);
            let mut plain = Panel::EMPTY;
            (0..64).for_each(|place| plain.push(&rng.random::<[u64; 32]>(), place));
            let (mut expected, [chosen, replaced, later]): ([u64; 32], [u64; 3]) = rng.random();
            let (mut fast, mut found) = (plain.clone(), expected);
            plain.exchange(&mut expected, chosen, replaced);
            plain.add_to(&mut expected, later);
            // SAFETY: `is_available` holds.
            unsafe {
                exchange(&mut fast, &mut found, chosen, replaced);
                add_to(&fast, &mut found, later);
            }
            assert_eq!(found, expected, "seed {}", seed);
        }
    }
}
