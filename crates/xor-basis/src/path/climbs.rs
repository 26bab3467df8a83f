//! A path as two climbs, and the span of their values.

use super::landmarks::SPACING;
use super::{End, PathBasis};
use crate::{AnyWord, Basis};

/// A climb of so few vertices is read value by value. Any longer one meets a landmark as soon.
pub(super) const SHORT_CLIMB: usize = 2 * SPACING as usize;

/// The way up from one end of a path.
#[derive(Clone, Copy, Default)]
pub(super) struct Climb {
    pub(super) position: u32,
    /// So many values are read one by one, and the landmark above them knows any others.
    pub(super) loose: usize,
    pub(super) landmark: Option<u32>,
}

/// Where the values of a path are to be found.
#[derive(Clone, Copy, Default)]
pub(super) struct Route {
    pub(super) climbs: [Climb; 2],
    /// The depth where the climbs meet.
    top: u32,
    len: u32,
    /// The path spans as much as all the values, so the climbs are left empty.
    spans_all: bool,
}

impl<W: AnyWord> PathBasis<W> {
    #[inline]
    pub(super) fn route(&self, u: &End, v: &End) -> Route {
        let (deep, shallow) = if u.depth >= v.depth { (u, v) } else { (v, u) };
        let top = self.meetings.depth(&u.mark, &v.mark).min(shallow.depth);
        // The deeper end's climb takes in the vertex where the two meet.
        let (long, short) = (deep.depth - top + 1, shallow.depth - top);
        let spans_all = long >= self.landmarks.reach;
        let climb = |end: &End, len: u32| {
            let is_long = len as usize > SHORT_CLIMB;
            Climb {
                position: end.mark.position,
                loose: if is_long { end.before_landmark } else { len } as usize,
                landmark: is_long.then(|| end.landmark),
            }
        };
        let mut climbs = [Climb::default(); 2];
        if !spans_all {
            climbs = [climb(deep, long), climb(shallow, short)];
        }
        Route {
            climbs,
            top,
            len: long + short,
            spans_all,
        }
    }

    /// Reads the loose values of `route` into `buffer`, and returns them.
    #[inline]
    pub(super) fn gather<'a>(&self, route: &Route, buffer: &'a mut [W]) -> &'a [W] {
        let mut gathered = 0;
        for climb in &route.climbs {
            let mut position = climb.position as usize;
            for value in &mut buffer[gathered..gathered + climb.loose] {
                *value = self.values[position];
                position = self.parents[position] as usize;
            }
            gathered += climb.loose;
        }
        &buffer[..gathered]
    }

    /// Makes `basis` that of `route`, whose `loose` values have been gathered.
    #[inline]
    pub(super) fn refill(&self, route: &Route, loose: &[W], basis: &mut Basis<W>) {
        let to_root = &self.landmarks.to_root;
        // Only the longer climb can have a landmark alone.
        match route.climbs[0].landmark {
            Some(landmark) => to_root.refill_above(landmark as usize, route.top, basis),
            None if route.spans_all => self.landmarks.refill_whole(basis),
            None => basis.refill(W::ZERO, |_| W::ZERO),
        }
        if let Some(landmark) = route.climbs[1].landmark {
            let mut other = Basis::new();
            to_root.refill_above(landmark as usize, route.top, &mut other);
            basis.merge(&other);
        }
        basis.extend(loose.iter().copied());
        basis.set_count(route.len as usize);
    }
}
