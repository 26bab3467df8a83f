//! A path as two climbs, and the span of their values.

use super::landmarks::SPACING;
use super::{End, PathBasis};
use crate::cpu::prefetch;
use crate::{AnyWord, Basis};

/// A climb of so few vertices is read value by value. Any longer one meets a landmark as soon.
const SHORT_CLIMB: usize = 2 * SPACING as usize;

/// The way up from one end of a path.
#[derive(Clone, Copy, Default)]
struct Climb {
    position: u32,
    /// So many values are read one by one, and the landmark above them knows any others.
    loose: usize,
    landmark: Option<u32>,
}

/// Where the values of a path are to be found.
#[derive(Clone, Copy, Default)]
pub(super) struct Route {
    climbs: [Climb; 2],
    /// The depth where the climbs meet.
    top: u32,
    len: u32,
}

impl<W: AnyWord> PathBasis<W> {
    #[inline]
    pub(super) fn route(&self, u: &End, v: &End) -> Route {
        let (deep, shallow) = if u.depth >= v.depth { (u, v) } else { (v, u) };
        let top = self.meetings.depth(&u.mark, &v.mark).min(shallow.depth);
        // The deeper end's climb takes in the vertex where the two meet.
        let (long, short) = (deep.depth - top + 1, shallow.depth - top);
        let climb = |end: &End, len: u32| {
            let is_long = len as usize > SHORT_CLIMB;
            if is_long {
                self.landmarks.announce(end.landmark);
            }
            let loose = if is_long { end.before_landmark } else { len } as usize;
            // A parent often comes just before its child.
            let position = end.mark.position as usize;
            prefetch(&self.values[position - loose.min(position)..=position]);
            prefetch(&self.parents[position - loose.min(position)..=position]);
            Climb {
                position: end.mark.position,
                loose,
                landmark: is_long.then(|| end.landmark),
            }
        };
        let mut climbs = [Climb::default(); 2];
        if long >= self.landmarks.reach {
            climbs[0].landmark = Some(self.landmarks.whole);
        } else {
            climbs = [climb(deep, long), climb(shallow, short)];
        }
        Route {
            climbs,
            top,
            len: long + short,
        }
    }

    /// Makes `basis` that of `route`.
    #[inline]
    pub(super) fn refill(&self, route: &Route, basis: &mut Basis<W>) {
        // Only the longer climb can have a landmark alone.
        match route.climbs[0].landmark {
            Some(landmark) => self.landmarks.refill(landmark, route.top, basis),
            None => basis.clear(),
        }
        if let Some(landmark) = route.climbs[1].landmark {
            let mut other = Basis::new();
            self.landmarks.refill(landmark, route.top, &mut other);
            basis.insert_up_to(other.stored_rows(), self.landmarks.rank);
        }
        let (mut loose, mut gathered) = ([W::ZERO; 2 * SHORT_CLIMB], 0);
        for climb in &route.climbs {
            let mut position = climb.position as usize;
            for value in &mut loose[gathered..gathered + climb.loose] {
                *value = self.values[position];
                position = self.parents[position] as usize;
            }
            gathered += climb.loose;
        }
        basis.insert_up_to(&loose[..gathered], self.landmarks.rank);
        basis.set_count(route.len as usize);
    }
}
