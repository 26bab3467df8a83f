//! Edges that expire, in one sweep over the questions.
//!
//! An edge is a vector with a one for each end, and its weight behind them. This is a
//! [`KeyedBasis`] of those vectors, keyed by expiry. The row of a vertex links it to a vertex of
//! higher priority, and a vector whose ends have cancelled is a cycle. Random priorities keep
//! the chains of links about log n long.

use super::Edge;
use crate::scramble::scramble;
use crate::{AnyWord, Basis, KeyedBasis};
use std::collections::hash_map::RandomState;
use std::hash::{BuildHasher, Hasher};
use std::mem::replace;
use std::ops::Range;

/// An edge, and the questions that it is there for.
pub(super) type Life<W> = (Edge<W>, Range<usize>);

/// Calls `visit(path, cycles)` for each question, up to the first at which the vertices in use are
/// not connected. From there on one basis could not tell the cycles of the components apart.
pub(super) fn sweep_while_connected<W: AnyWord>(
    vertex_count: usize,
    edges: &[Life<W>],
    questions: &[(usize, usize)],
    mut visit: impl FnMut(W, &Basis<W>),
) {
    if vertex_count / 2 > edges.len() || questions.len() >= u32::MAX as usize {
        return;
    }
    let (mut is_used, ends) = (vec![false; vertex_count], edges.iter().map(|life| life.0));
    for (u, v) in ends
        .map(|(u, v, _)| (u, v))
        .chain(questions.iter().copied())
    {
        is_used[u] = true;
        is_used[v] = true;
    }
    let used_count = is_used.into_iter().filter(|&is_used| is_used).count();
    let mut edges: Vec<&Life<W>> = edges.iter().collect();
    edges.sort_unstable_by_key(|(_, alive)| alive.start);
    let mut edges = edges.into_iter().peekable();
    let (mut forest, mut cycles) = (Links::new(vertex_count), KeyedBasis::new());
    // How many links there are, and how many of them expire just before each question.
    let (mut link_count, mut expiring) = (0, vec![0u32; questions.len() + 1]);
    for (&(u, v), now) in questions.iter().zip(0u32..) {
        link_count -= expiring[now as usize] as usize;
        while let Some((edge, alive)) = edges.next_if(|life| life.1.start <= now as usize) {
            let expiry = alive.end.min(questions.len()) as u32;
            if expiry <= now {
                continue;
            }
            expiring[expiry as usize] += 1;
            match forest.insert(*edge, expiry, now) {
                Some((cycle, expiry)) => {
                    expiring[expiry as usize] -= 1;
                    cycles.insert(cycle, expiry);
                }
                None => link_count += 1,
            }
        }
        if link_count + 1 < used_count {
            return;
        }
        let path = forest.climb(u, now + 1).1 ^ forest.climb(v, now + 1).1;
        visit(path, &cycles.basis(now + 1));
    }
}

#[derive(Clone, Copy)]
struct Link<W> {
    parent: u32,
    /// The first question that it is not there for, so 0 for no link.
    expiry: u32,
    /// The XOR of a walk to the parent.
    step: W,
}

struct Links<W> {
    links: Vec<Link<W>>,
    /// Random, so that no input can be prepared against the priorities.
    seed: u64,
}

impl<W: AnyWord> Links<W> {
    fn new(vertex_count: usize) -> Self {
        let none = Link {
            parent: 0,
            expiry: 0,
            step: W::ZERO,
        };
        Links {
            links: vec![none; vertex_count],
            seed: RandomState::new().build_hasher().finish(),
        }
    }

    /// Adds an edge. If the vertices were connected at `now`, it returns a cycle and its expiry.
    #[inline]
    fn insert(&mut self, mut edge: Edge<W>, mut expiry: u32, now: u32) -> Option<(W, u32)> {
        loop {
            let ((u, to_u), (v, to_v)) = (self.climb(edge.0, expiry), self.climb(edge.1, expiry));
            let step = edge.2 ^ to_u ^ to_v;
            if u == v {
                return Some((step, expiry));
            }
            let u_is_lower = scramble(self.seed ^ u as u64) < scramble(self.seed ^ v as u64);
            let (child, parent) = if u_is_lower { (u, v) } else { (v, u) };
            // The new link outlives the old one. Their XOR goes on with the earlier expiry.
            let link = Link {
                parent: parent as u32,
                expiry,
                step,
            };
            let old = replace(&mut self.links[child], link);
            if old.expiry <= now {
                return None;
            }
            edge = (parent, old.parent as usize, step ^ old.step);
            expiry = old.expiry;
        }
    }

    /// Follows the links that last until `expiry`, and returns their end and their XOR.
    #[inline]
    fn climb(&mut self, mut vertex: usize, expiry: u32) -> (usize, W) {
        let mut walk = W::ZERO;
        while self.links[vertex].expiry >= expiry {
            let mut link = self.links[vertex];
            // A parent whose own link lasts as long may be skipped for good.
            let above = self.links[link.parent as usize];
            if above.expiry >= link.expiry {
                link.parent = above.parent;
                link.step ^= above.step;
                self.links[vertex] = link;
            }
            vertex = link.parent as usize;
            walk ^= link.step;
        }
        (vertex, walk)
    }
}
