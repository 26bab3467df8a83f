//! The fast paths of a [`Basis`]. None changes an answer, and the feature `small` leaves them out.
//!
//! | File | Serves |
//! |---|---|
//! | `batch`, `eliminate` | the first values of a basis, 32 at a time |
//! | `narrow`, `narrow_avx2` | the same, and intersections, while all values fit in 32 bits |
//! | `tables` | long streams, and the queries after them |

mod batch;
mod eliminate;
mod narrow;
#[cfg(target_arch = "x86_64")]
mod narrow_avx2;
mod tables;

use super::Basis;
use crate::AnyWord;
use tables::Tables;

/// Building the tables costs about as much as 100 reductions, and their memory as much as 30
/// bases, so they wait until this many insertions have found nothing new.
const MISSES_BEFORE_TABLES: u64 = 128;

/// What a basis could work out from its rows, but keeps at hand.
pub(super) struct Cache<W> {
    pivots: W,
    misses: u64,
    tables: Option<Tables<W>>,
}

impl<W: AnyWord> Cache<W> {
    #[inline]
    pub(super) fn new() -> Self {
        Cache {
            pivots: W::ZERO,
            misses: 0,
            tables: None,
        }
    }

    /// Starts again, for rows that have these `pivots`.
    #[inline]
    pub(super) fn restart(&mut self, pivots: W) {
        *self = Cache {
            pivots,
            ..Cache::new()
        };
    }

    /// [`Basis::minimize`], if there are tables.
    #[inline(always)]
    pub(super) fn minimize(&self, start: W) -> Option<W> {
        Some(self.tables.as_ref()?.minimize(start, self.pivots))
    }

    #[inline]
    pub(super) fn add_row(&mut self, row: W) {
        self.pivots ^= W::ONE << row.top_bit();
        if let Some(tables) = &mut self.tables {
            tables.add_row(row);
        }
    }

    #[inline]
    pub(super) fn remove_row(&mut self, row: W) {
        self.pivots ^= W::ONE << row.top_bit();
        self.misses = 0;
        self.tables = None;
    }
}

/// Leaves the tables behind, so that a clone stays cheap.
impl<W: AnyWord> Clone for Cache<W> {
    #[inline]
    fn clone(&self) -> Self {
        Cache {
            pivots: self.pivots,
            ..Cache::new()
        }
    }
}

impl<W: AnyWord> Basis<W> {
    /// The pivots as a set of bits.
    #[inline]
    pub(super) fn pivots(&self) -> W {
        self.cache.pivots
    }

    /// Counts insertions that found nothing new, and builds the tables when they are due.
    #[inline(always)]
    pub(super) fn note_misses(&mut self, count: u64) {
        if self.cache.tables.is_none() {
            self.cache.misses += count;
            if self.cache.misses >= MISSES_BEFORE_TABLES {
                self.cache.tables = Some(Tables::new(self));
            }
        }
    }
}
