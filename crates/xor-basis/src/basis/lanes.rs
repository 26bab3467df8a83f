//! The vector kernels of merges and intersections, for values that fit in 32 bits.
//!
//! The steps for one value wait for each other, but the same step for 32 values takes only a few
//! vector instructions.

use super::Basis;
use crate::cpu::{has_avx2, vectorised};
use crate::word::{cast, AnyWord, Bits};

type Lanes = [u32; 32];

/// Fewer values do not repay the idle lanes.
const FEW: usize = 6;
/// So many values meet each other one by one, before they meet all the lanes.
const GROUP: usize = 4;

/// Whether the lanes can hold `values` and the rows of `basis`, and are worth filling.
#[inline]
pub(super) fn suit<W: AnyWord>(basis: &Basis<W>, values: &[W]) -> bool {
    let bits = || values.iter().fold(basis.pivots, |bits, &row| bits | row);
    let is_worthwhile = values.len() >= FEW && basis.rank + values.len() >= 2 * FEW;
    is_worthwhile && bits().as_u128() >> 32 == 0 && has_avx2()
}

/// Adds at most 32 `values` to the span of `basis`, and does not count the dependent ones.
pub(super) fn append<W: AnyWord>(basis: &mut Basis<W>, values: &[W]) {
    vectorised(
        #[inline(always)]
        move || {
            let mut lanes = [0; 32];
            for (lane, &value) in lanes.iter_mut().zip(values) {
                *lane = cast(value);
            }
            lanes = minimized(lanes, basis.stored_rows());
            for start in (0..values.len().min(32)).step_by(GROUP) {
                let mut group: [u32; GROUP] = [0, 1, 2, 3].map(|lane| lanes[start + lane]);
                if group.iter().fold(0, |bits, row| bits | row) == 0 {
                    continue;
                }
                for later in 1..GROUP {
                    group[later] = super::minimize_by(&group[..later], group[later]);
                }
                lanes = minimized(lanes, &group);
                for &row in &group {
                    basis.push_unless_zero(cast(row));
                }
            }
        },
    )
}

/// The steps of [`Basis::intersection`], with a lane for each pivot of `right`.
pub(super) fn intersection<W: AnyWord>(left: &Basis<W>, right: &Basis<W>) -> Basis<W> {
    vectorised(
        #[inline(always)]
        || {
            let units = lanes_of(|lane| cast::<W, u32>(right.pivots) & 1 << lane);
            let below_pivots = minimized(units, right.stored_rows());
            let mut rows = lanes_of(|lane| units[lane] ^ below_pivots[lane]);
            let mut rests = minimized(rows, left.stored_rows());
            for first in 0..32 {
                let (row, rest) = (rows[first], rests[first]);
                if rest != 0 {
                    let least = minimized(rests, &[rest]);
                    rows = lanes_of(|lane| rows[lane] ^ row.only_if(least[lane] != rests[lane]));
                    rests = least;
                }
            }
            let pivots = (0..32).fold(0, |bits, lane| bits | units[lane] & rows[lane]);
            Basis::from_slots(cast(pivots), |pivot| cast(rows[pivot]))
        },
    )
}

#[inline(always)]
fn lanes_of(value_of_lane: impl Fn(usize) -> u32) -> Lanes {
    let mut lanes = [0; 32];
    for (lane, value) in lanes.iter_mut().enumerate() {
        *value = value_of_lane(lane);
    }
    lanes
}

/// Each of the `lanes`, minimised by `rows`.
#[inline(always)]
fn minimized<W: AnyWord>(mut lanes: Lanes, rows: &[W]) -> Lanes {
    for &row in rows {
        for lane in &mut lanes {
            *lane = (*lane).min(*lane ^ cast::<W, u32>(row));
        }
    }
    lanes
}

#[cfg(test)]
mod tests {
    use super::*;
    use rand::prelude::*;

    #[test]
    fn the_lanes_match_the_portable_loops() {
        for seed in 0..500 {
            let mut rng = StdRng::seed_from_u64(seed);
            let mask = u64::from(rng.random::<u32>() | rng.random::<u32>() << (seed % 32));
            let [left, right] = [(); 2].map(|_| {
                Vec::from_iter((0..rng.random_range(0..=32)).map(|_| rng.random::<u64>() & mask))
            });
            let input = (seed, &left, &right);
            let (mut basis, other) = (Basis::from_slice(&left), Basis::from_slice(&right));
            let shared = basis.intersection_by_rows(&other);
            assert_eq!(intersection(&basis, &other), shared, "{:?}", input);
            append(&mut basis, &right);
            let both = Basis::from_slice(&[&left[..], &right].concat());
            assert_eq!(basis.stored_rows(), both.stored_rows(), "{:?}", input);
        }
    }
}
