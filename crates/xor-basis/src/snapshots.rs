//! Many states of a keyed basis, stored side by side.

use crate::basis::word_of;
use crate::fast::cpu::prefetch;
use crate::narrow::{cast, ByWidth};
use crate::word::Bits;
use crate::{AnyWord, Basis, KeyedBasis};
use std::ops::Range;

/// Copies of keyed bases with `width` slots each. Keys start at 1, and 0 marks an empty slot.
#[derive(Clone, Debug)]
pub(crate) struct Snapshots<W> {
    width: usize,
    len: usize,
    slots: Slots<W>,
}

/// Rows and keys: in pairs, or apart where a pair would be padded.
type Slots<W> = ByWidth<Vec<(u32, u32)>, (Vec<W>, Vec<u32>)>;

impl<W: AnyWord> Snapshots<W> {
    /// No snapshots yet, of values below 2^`width`.
    pub(crate) fn new(width: usize) -> Self {
        let slots = if width <= u32::WIDTH {
            Slots::Narrow(Vec::new())
        } else {
            Slots::Wide((Vec::new(), Vec::new()))
        };
        Snapshots {
            width,
            len: 0,
            slots,
        }
    }

    pub(crate) fn width(&self) -> usize {
        self.width
    }

    pub(crate) fn push(&mut self, basis: &KeyedBasis<W, u32>) {
        self.len += 1;
        let (slots, end) = (basis.slots.iter(), self.len * self.width);
        let key = |&(row, key): &(W, u32)| key.only_if(row != W::ZERO);
        match &mut self.slots {
            Slots::Narrow(narrow) => {
                narrow.extend(slots.map(|slot| (cast::<W, u32>(slot.0), key(slot))));
                narrow.resize(end, (0, 0));
            }
            Slots::Wide((rows, keys)) => {
                rows.extend(slots.clone().map(|slot| slot.0));
                keys.extend(slots.map(key));
                rows.resize(end, W::ZERO);
                keys.resize(end, 0);
            }
        }
    }

    /// Asks for snapshot `index` ahead of its use.
    #[inline]
    pub(crate) fn prefetch(&self, index: usize) {
        match &self.slots {
            Slots::Narrow(narrow) => prefetch(&narrow[self.part(index)]),
            Slots::Wide((rows, keys)) => {
                prefetch(&rows[self.part(index)]);
                prefetch(&keys[self.part(index)]);
            }
        }
    }

    #[inline]
    fn part(&self, index: usize) -> Range<usize> {
        index * self.width..(index + 1) * self.width
    }

    /// Makes `basis` what it was in snapshot `index`.
    pub(crate) fn restore(&self, index: usize, basis: &mut KeyedBasis<W, u32>) {
        let part = self.part(index);
        basis.clear();
        match &self.slots {
            Slots::Narrow(narrow) => {
                let widen = |&(row, key): &(u32, u32)| (cast(row), key);
                basis.slots.extend(narrow[part].iter().map(widen));
            }
            Slots::Wide((rows, keys)) => {
                let keys = keys[part.clone()].iter().copied();
                basis.slots.extend(rows[part].iter().copied().zip(keys));
            }
        }
    }

    /// Makes `basis` that of the values in snapshot `index` whose keys exceed `bound`.
    #[inline]
    pub(crate) fn refill_above(&self, index: usize, bound: u32, basis: &mut Basis<W>) {
        let part = self.part(index);
        match &self.slots {
            Slots::Narrow(narrow) => {
                let slots = &narrow[part];
                let pivots = word_of(slots.iter().map(|slot| slot.1 > bound));
                basis.refill(pivots, |pivot| cast(slots[pivot].0));
            }
            Slots::Wide((rows, keys)) => {
                let (rows, keys) = (&rows[part.clone()], &keys[part]);
                basis.refill(word_of(keys.iter().map(|&key| key > bound)), |pivot| {
                    rows[pivot]
                });
            }
        }
    }
}
