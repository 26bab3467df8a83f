//! Traps for `Basis` and the structures made of it.

use crate::{mix, Row, Trial};
use xor_basis::Basis;

pub const ROWS: &[Row] = &[("Basis: a DP that merges four into each", merging_dp)];

fn merging_dp(trial: &mut Trial) -> u64 {
    let mut bases: Vec<Basis<u64>> = Vec::new();
    for index in 0..trial.size(50_000) {
        let mut basis = Basis::from_iter([trial.value(60) << 1]);
        for earlier in &bases[index.saturating_sub(4)..] {
            basis.merge(earlier);
        }
        bases.push(basis);
    }
    bases.iter().map(|basis| basis.maximize(0)).fold(0, mix)
}
