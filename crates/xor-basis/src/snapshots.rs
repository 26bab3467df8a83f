//! Many states of a keyed basis, stored side by side.

use crate::word::Bits;
use crate::{AnyWord, Basis, KeyedBasis};

/// Copies of keyed bases with `width` slots each. Keys start at 1, and 0 marks an empty slot.
#[derive(Clone, Debug)]
pub(crate) struct Snapshots<W> {
    width: usize,
    len: usize,
    slots: Slots<W>,
}

/// Rows that fit in 32 bits are stored in 32 bits, which halves the memory of `u64` values.
#[derive(Clone, Debug)]
enum Slots<W> {
    Narrow(Vec<(u32, u32)>),
    Wide(Vec<W>, Vec<u32>),
}

impl<W: AnyWord> Snapshots<W> {
    /// No snapshots yet, of values below 2^`width`.
    pub(crate) fn new(width: usize) -> Self {
        let slots = if width <= u32::WIDTH {
            Slots::Narrow(Vec::new())
        } else {
            Slots::Wide(Vec::new(), Vec::new())
        };
        Snapshots {
            width,
            len: 0,
            slots,
        }
    }

    pub(crate) fn len(&self) -> usize {
        self.len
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
                narrow.extend(slots.map(|slot| (slot.0.as_u128() as u32, key(slot))));
                narrow.resize(end, (0, 0));
            }
            Slots::Wide(rows, keys) => {
                rows.extend(slots.clone().map(|slot| slot.0));
                keys.extend(slots.map(key));
                rows.resize(end, W::ZERO);
                keys.resize(end, 0);
            }
        }
    }

    /// Makes `basis` what it was in snapshot `index`.
    pub(crate) fn restore(&self, index: usize, basis: &mut KeyedBasis<W, u32>) {
        let part = index * self.width..(index + 1) * self.width;
        basis.clear();
        match &self.slots {
            Slots::Narrow(narrow) => {
                let widen = |&(row, key): &(u32, u32)| (W::truncate(row as u128), key);
                basis.slots.extend(narrow[part].iter().map(widen));
            }
            Slots::Wide(rows, keys) => {
                let keys = keys[part.clone()].iter().copied();
                basis.slots.extend(rows[part].iter().copied().zip(keys));
            }
        }
    }

    /// The basis of the values in snapshot `index` whose keys exceed `bound`.
    #[inline]
    pub(crate) fn basis_above(&self, index: usize, bound: u32) -> Basis<W> {
        let part = index * self.width..(index + 1) * self.width;
        match &self.slots {
            Slots::Narrow(narrow) => {
                let slots = narrow[part].iter();
                Basis::from_slots(slots.map(|&(row, key)| (W::truncate(row as u128), key > bound)))
            }
            Slots::Wide(rows, keys) => {
                let slots = rows[part.clone()].iter().zip(&keys[part]);
                Basis::from_slots(slots.map(|(&row, &key)| (row, key > bound)))
            }
        }
    }
}
