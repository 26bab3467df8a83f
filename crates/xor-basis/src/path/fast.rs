//! Many paths at once. One query mostly waits for memory, each read for the one before it. The
//! same read of many queries can be waited for together.

use super::climbs::{Route, SHORT_CLIMB};
use super::{End, PathBasis};
use crate::{AnyWord, Basis};

/// So many paths go through each stage together.
const GROUP: usize = 32;

impl<W: AnyWord> PathBasis<W> {
    /// Calls `visit` with the basis of each path, in order.
    pub(super) fn visit_in_groups(
        &self,
        paths: &[(usize, usize)],
        mut visit: impl FnMut(&Basis<W>),
    ) {
        let mut ends = [(End::default(), End::default()); GROUP];
        let mut routes = [Route::default(); GROUP];
        let mut loose = [[W::ZERO; 2 * SHORT_CLIMB]; GROUP];
        let mut basis = Basis::new();
        for group in paths.chunks(GROUP) {
            for (ends, &(u, v)) in ends.iter_mut().zip(group) {
                *ends = (*self.end(u), *self.end(v));
            }
            let routes = &mut routes[..group.len()];
            for (route, (u, v)) in routes.iter_mut().zip(&ends) {
                *route = self.route(u, v);
                for landmark in route.climbs.iter().filter_map(|climb| climb.landmark) {
                    self.landmarks.to_root.prefetch(landmark as usize);
                }
            }
            self.gather_in_step(routes, &mut loose);
            for (route, loose) in routes.iter().zip(&loose) {
                let len = route.climbs[0].loose + route.climbs[1].loose;
                self.refill(route, &loose[..len], &mut basis);
                visit(&basis);
            }
        }
    }

    /// [`gather`](Self::gather) for each route. In every round, each unfinished climb takes a step.
    fn gather_in_step(&self, routes: &[Route], loose: &mut [[W; 2 * SHORT_CLIMB]; GROUP]) {
        let (mut climbers, mut active) = ([Climber::default(); 2 * GROUP], 0);
        for (path, route) in routes.iter().enumerate() {
            let mut slot = 0;
            for climb in &route.climbs {
                let (position, end) = (climb.position, slot + climb.loose as u8);
                climbers[active] = Climber {
                    position,
                    path: path as u8,
                    slot,
                    end,
                };
                active += (slot < end) as usize;
                slot = end;
            }
        }
        while active > 0 {
            // Each climber is written back, and a finished one is overwritten: no branch to miss.
            for index in 0..std::mem::take(&mut active) {
                let mut climber = climbers[index];
                let position = climber.position as usize;
                loose[climber.path as usize][climber.slot as usize] = self.values[position];
                climber.position = self.parents[position];
                climber.slot += 1;
                climbers[active] = climber;
                active += (climber.slot < climber.end) as usize;
            }
        }
    }
}

/// A climb that still has to fill `slot..end` of its path's loose values.
#[derive(Clone, Copy, Default)]
struct Climber {
    position: u32,
    path: u8,
    slot: u8,
    end: u8,
}
