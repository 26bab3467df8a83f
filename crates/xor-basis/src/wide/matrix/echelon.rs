//! The span of the rows: its rank, its reduced form, and the queries of a basis.

use super::elimination::{Clear, Elimination};
use super::panel::Panel;
use super::product::sum_of_rows;
use super::BitMatrix;
use crate::wide::vector::{assert_width, BitVector};

/// The rows of a tall matrix are sifted at least this many at a time. Taking them all at once
/// would cost a block per row, however narrow they are.
const LEAST_BATCH: usize = 2048;

impl BitMatrix {
    /// The number of independent rows. Costs *E*.
    pub fn rank(&self) -> usize {
        if (1..=64).contains(&self.width) && self.words.len() <= 64 {
            return self.small_rank();
        }
        self.eliminate(self.spanning_rows(), Clear::Below).rank()
    }

    /// The reduced echelon form, without its zero rows: the first set bits move right from row to
    /// row, and each is alone in its column. Costs *E*.
    pub fn reduced(&self) -> Self {
        self.reduce().0
    }

    /// Whether some subset of the rows, perhaps the empty one, XORs to `vector`. Costs *E*: for
    /// many queries, collect the rows into a [`WideBasis`](crate::WideBasis).
    ///
    /// # Panics
    /// If `vector` has another width.
    #[track_caller]
    pub fn contains(&self, vector: &BitVector) -> bool {
        self.minimize(vector).is_zero()
    }

    /// The least `start ^ v` over the XORs `v` of subsets of the rows. Costs *E*.
    ///
    /// # Panics
    /// If `start` has another width.
    #[track_caller]
    pub fn minimize(&self, start: &BitVector) -> BitVector {
        assert_width(self.width, start.width());
        let (reduced, elimination) = self.reduce();
        let rows_to_add = elimination.pivots.iter().map(|&pivot| start.get(pivot));
        sum_of_rows(&rows_to_add.collect(), &reduced) ^ start
    }

    /// The greatest `start ^ v` over the XORs `v` of subsets of the rows. Costs *E*.
    ///
    /// # Panics
    /// If `start` has another width.
    #[track_caller]
    pub fn maximize(&self, start: &BitVector) -> BitVector {
        // Flipping every bit reverses the order.
        !self.minimize(&!start)
    }

    /// The reduced form, and the row operations that give it.
    pub(super) fn reduce(&self) -> (Self, Elimination) {
        let mut elimination = Elimination::new(self.spanning_rows(), Clear::AboveAndBelow);
        let most_rows = elimination.rows.len().min(self.width);
        let (mut reduced, mut strip) = (Self::zero(most_rows, self.width), Vec::new());
        for column in self.strip_starts() {
            elimination.eliminate(self, column, &mut strip);
            elimination.finish(&mut strip);
            reduced.add_strip(0, column, &strip[..elimination.rank()]);
        }
        reduced.set_height(elimination.rank());
        (reduced, elimination)
    }

    /// The row operations that bring these `rows` to echelon form.
    pub(super) fn eliminate(&self, rows: Vec<usize>, clear: Clear) -> Elimination {
        let (mut elimination, mut strip) = (Elimination::new(rows, clear), Vec::new());
        for column in self.strip_starts() {
            if elimination.rank() < elimination.rows.len() {
                elimination.eliminate(self, column, &mut strip);
            }
        }
        elimination
    }

    /// Rows that span all the others, and are few enough to eliminate at once.
    pub(super) fn spanning_rows(&self) -> Vec<usize> {
        if self.height > 64 && (1..=64).contains(&self.width) {
            return self.spanning_narrow_rows();
        }
        let batch = LEAST_BATCH.max(self.width.saturating_mul(4));
        let mut rows = Vec::new();
        for start in (0..self.height).step_by(batch) {
            if start > 0 {
                rows = self.eliminate(rows, Clear::Below).independent_rows();
            }
            if rows.len() == self.width {
                break;
            }
            rows.extend(start..self.height.min(start + batch));
        }
        rows
    }

    /// Takes the rows in a word for one longer row. If such a word is the sum of some others, so
    /// is each row in it, and only the rows of independent words remain.
    fn spanning_narrow_rows(&self) -> Vec<usize> {
        let per_word = 64 / self.stride;
        let rows_of = |word: usize| word * per_word..self.height.min((word + 1) * per_word);
        let panel = Panel::new(self.words.iter().copied(), per_word * self.width);
        panel.sources.into_iter().flat_map(rows_of).collect()
    }
}
