//! Inserting a stream of values: in batches while the rank grows, and then by a tight loop that
//! only counts them.

use super::lanes::{append_each, append_rows, eliminate_one, is_full, BATCH, GROUP};
use super::tables::{look_up, Shortcut};
use crate::narrow::is_narrow;
use crate::word::AnyWord;

/// So few values are best inserted one by one.
const HANDFUL: usize = 10;

/// Inserts all `values` into the basis that has these parts, and returns true, or takes none. If
/// the iterator panics, the values that it has given are in.
#[inline(always)]
pub(crate) fn insert_all<W: AnyWord>(
    (rows, rank, pivots): (&mut [W], &mut usize, &mut W),
    nullity: &mut u64,
    shortcut: &mut Shortcut<W>,
    values: &mut impl Iterator<Item = W>,
) -> bool {
    if matches!(values.size_hint().1, Some(0..=HANDFUL)) {
        return false;
    }
    loop {
        while shortcut.lacks_rows(*rank) && repays_batch(*rank, *pivots, values) {
            let has_ended = take_batch(values, |batch| {
                let grown = append_batch(rows, *rank, *pivots, batch);
                *nullity = nullity.saturating_add((batch.len() + *rank - grown.0) as u64);
                *rank = grown.0;
                *pivots = grown.1;
                shortcut.note(batch.len(), &rows[..*rank], *pivots);
            });
            if has_ended {
                return true;
            }
        }
        let (old_rows, outside) = (&rows[..*rank], !*pivots);
        let new_row = if is_full(*pivots) {
            first_rest(values, |value| value & outside, nullity)
        } else if let Some(tables) = shortcut.for_all_rows(*rank) {
            first_rest(values, |value| look_up(tables, value), nullity)
        } else {
            first_rest(values, |value| eliminate_one(old_rows, value), nullity)
        };
        match new_row {
            Some(row) => {
                rows[*rank] = row;
                *rank += 1;
                *pivots ^= W::ONE << row.top_bit();
            }
            None => return true,
        }
    }
}

#[inline(always)]
fn repays_batch<W: AnyWord>(rank: usize, pivots: W, values: &impl Iterator) -> bool {
    let least_rank = match values.size_hint().1 {
        _ if !is_narrow(pivots) => Shortcut::<W>::LEAST_ROWS,
        Some(0..=BATCH) => 1,
        // The values may end at any moment.
        _ => GROUP,
    };
    rank >= least_rank && !is_full(pivots)
}

fn append_batch<W: AnyWord>(rows: &mut [W], rank: usize, pivots: W, batch: &[W]) -> (usize, W) {
    append_rows(rows, rank, pivots, batch)
        .unwrap_or_else(|| append_each(rows, 0..rank, pivots, batch))
}

/// Gives `insert` the next batch of `values`, even if the iterator panics halfway. Returns whether
/// they have ended.
#[inline(always)]
fn take_batch<W: AnyWord>(values: &mut impl Iterator<Item = W>, insert: impl FnMut(&[W])) -> bool {
    struct Taken<'a, W, F: FnMut(&[W])>(&'a mut [W; BATCH], usize, F);
    impl<W, F: FnMut(&[W])> Drop for Taken<'_, W, F> {
        #[inline(always)]
        fn drop(&mut self) {
            (self.2)(&self.0[..self.1]);
        }
    }
    let mut buffer = [W::ZERO; BATCH];
    let Taken(batch, count, _) = &mut Taken(&mut buffer, 0, insert);
    for (slot, value) in batch.iter_mut().zip(values) {
        *slot = value;
        *count += 1;
    }
    *count < BATCH
}

/// The first of `values` that `minimize` leaves non-zero, minimised. The number before it is added
/// to `total`, even on a panic.
#[inline(always)]
fn first_rest<W: AnyWord>(
    values: &mut impl Iterator<Item = W>,
    minimize: impl Fn(W) -> W,
    total: &mut u64,
) -> Option<W> {
    struct Tally<'a>(u64, &'a mut u64);
    impl Drop for Tally<'_> {
        #[inline(always)]
        fn drop(&mut self) {
            *self.1 = self.1.saturating_add(self.0);
        }
    }
    let mut tally = Tally(0, total);
    for value in values {
        let rest = minimize(value);
        if rest != W::ZERO {
            return Some(rest);
        }
        tally.0 += 1;
    }
    None
}
