//! The basis of any path in a tree.

mod climbs;
mod landmarks;
mod meeting;
mod rooted_tree;

use crate::{AnyWord, Basis};
use landmarks::{Landmarks, Site, SPACING};
use meeting::{Mark, Meetings};

/// So many paths take each step together. A step mostly waits for memory, and their waits overlap.
const GROUP: usize = 32;

/// All that a query needs to know of an end of its path, so that one look at memory finds it.
#[derive(Clone, Copy, Debug, Default)]
struct End {
    mark: Mark,
    depth: u32,
    /// The nearest landmark on the way up, and the number of vertices before it.
    landmark: u32,
    before_landmark: u32,
}

/// A tree with a value on each vertex, which gives the basis of the values on any path.
///
/// A path is two climbs that end where they meet. A climb takes a few values one by one, and the
/// rest from a [`KeyedBasis`](crate::KeyedBasis) of the way to the root, keyed by depth. One vertex
/// in twelve keeps such a basis, at most. Memory is O(n log A) for values below A.
///
/// ```
/// let values: [u32; 4] = [1, 2, 4, 8];
/// let tree = xor_basis::PathBasis::new(&values, &[(0, 1), (1, 2), (1, 3)]).unwrap();
/// assert_eq!(tree.basis(2, 3).maximize(0), 4 ^ 2 ^ 8);
/// assert!(!tree.contains(2, 3, 1));
/// ```
#[derive(Clone, Debug)]
pub struct PathBasis<W> {
    /// By vertex.
    ends: Vec<End>,
    /// By position in an order that lists each subtree in one piece. A climb then mostly reads
    /// neighbouring memory, however the vertices are labelled.
    values: Vec<W>,
    /// By position, and as positions. The root is its own parent.
    parents: Vec<u32>,
    meetings: Meetings,
    landmarks: Landmarks<W>,
}

impl<W: AnyWord> PathBasis<W> {
    /// The tree in which vertex `i` holds `values[i]`, or `None` if `edges` form no tree on
    /// those vertices. O(n W).
    ///
    /// # Panics
    /// If there are 2³¹ vertices or more.
    #[track_caller]
    pub fn new(values: &[W], edges: &[(usize, usize)]) -> Option<Self> {
        let children = rooted_tree::leaves_first(values.len(), edges)?;
        let len = values.len();
        let (mut ends, mut sites) = (vec![End::default(); len], vec![Site::default()]);
        let (mut vertices, mut parents, mut parent_depths) =
            (vec![0; len], vec![0; len], vec![0; len]);
        for child in children.into_iter().rev() {
            let parent = ends[child.parent as usize];
            let (position, depth) = (parent.mark.position + child.offset, parent.depth + 1);
            let end = &mut ends[child.vertex as usize];
            *end = End {
                depth,
                before_landmark: parent.before_landmark + 1,
                ..parent
            };
            end.mark.position = position;
            if depth % SPACING == 0 && child.size >= SPACING {
                end.landmark = sites.len() as u32;
                end.before_landmark = 0;
                sites.push(Site {
                    position,
                    depth,
                    above: parent.landmark,
                });
            }
            parent_depths[position as usize] = parent.depth;
            parents[position as usize] = parent.mark.position;
            vertices[position as usize] = child.vertex;
        }
        let meetings = Meetings::new(parent_depths, |mark| {
            ends[vertices[mark.position as usize] as usize].mark = mark;
        });
        let values: Vec<W> = vertices
            .iter()
            .map(|&vertex| values[vertex as usize])
            .collect();
        let landmarks = Landmarks::new(&sites, &values, &parents);
        Some(PathBasis {
            ends,
            values,
            parents,
            meetings,
            landmarks,
        })
    }

    /// The number of vertices. O(1).
    pub fn len(&self) -> usize {
        self.ends.len()
    }

    /// Whether there are no vertices, which is never so: a tree has at least one. O(1).
    pub fn is_empty(&self) -> bool {
        self.ends.is_empty()
    }

    /// The basis of the values on the path from `u` to `v`, both included. O(W²).
    ///
    /// # Panics
    /// If `u` or `v` is not a vertex. So do the five queries below.
    #[inline]
    #[track_caller]
    pub fn basis(&self, u: usize, v: usize) -> Basis<W> {
        let mut basis = Basis::new();
        self.refill(&self.route(self.end(u), self.end(v)), &mut basis);
        basis
    }

    /// Calls `answer(i, basis)` with the basis of `paths[i]` for each `i`, and returns the results.
    /// O(W²) per path, but on a large tree quicker than asking for one path at a time.
    ///
    /// ```
    /// let tree = xor_basis::PathBasis::new(&[1u32, 2, 3], &[(0, 1), (0, 2)]).unwrap();
    /// assert_eq!(tree.answer_paths(&[(1, 2), (2, 2)], |_, basis| basis.rank()), [2, 1]);
    /// ```
    #[track_caller]
    pub fn answer_paths<T>(
        &self,
        paths: &[(usize, usize)],
        mut answer: impl FnMut(usize, &Basis<W>) -> T,
    ) -> Vec<T> {
        let mut answers = Vec::with_capacity(paths.len());
        let (mut ends, mut routes, mut basis) = (Vec::new(), Vec::new(), Basis::new());
        for group in paths.chunks(GROUP) {
            for &(u, v) in group {
                ends.push((*self.end(u), *self.end(v)));
            }
            routes.extend(ends.drain(..).map(|(u, v)| self.route(&u, &v)));
            for route in routes.drain(..) {
                self.refill(&route, &mut basis);
                answers.push(answer(answers.len(), &basis));
            }
        }
        answers
    }

    /// The rank of the values on the path from `u` to `v`. O(W²).
    #[track_caller]
    pub fn rank(&self, u: usize, v: usize) -> usize {
        self.basis(u, v).rank()
    }

    /// Whether some subset of the values on the path from `u` to `v`, perhaps the empty one, XORs
    /// to `value`. O(W²).
    #[track_caller]
    pub fn contains(&self, u: usize, v: usize, value: W) -> bool {
        self.basis(u, v).contains(value)
    }

    /// The least `start ^ x` over the span of the path from `u` to `v`. O(W²).
    #[track_caller]
    pub fn minimize(&self, u: usize, v: usize, start: W) -> W {
        self.basis(u, v).minimize(start)
    }

    /// The greatest `start ^ x` over the span of the path from `u` to `v`. O(W²).
    #[track_caller]
    pub fn maximize(&self, u: usize, v: usize, start: W) -> W {
        self.basis(u, v).maximize(start)
    }

    #[inline]
    #[track_caller]
    fn end(&self, vertex: usize) -> &End {
        assert!(vertex < self.len(), "no vertex {}", vertex);
        &self.ends[vertex]
    }
}
