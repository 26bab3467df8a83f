//! Drawing a basis.

use super::Basis;
use crate::AnyWord;
use std::fmt::{Debug, Display, Formatter, Result};

/// Draws the reduced rows as a bit matrix, with brackets on the pivots and each row's value
/// beside it. A width, as in `{:8}`, is the least number of columns. O(W · rank).
///
/// ```
/// let basis: xor_basis::Basis<u32> = [7, 5].into_iter().collect();
/// assert_eq!(basis.to_string(), "[1] 0  1  = 5\n 0 [1] 0  = 2");
/// ```
impl<W: AnyWord> Display for Basis<W> {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        if self.rank == 0 {
            return f.write_str("(no rows)");
        }
        let columns = (self.pivots.top_bit() + 1).max(f.width().unwrap_or(0));
        for (index, row) in self.rows().enumerate() {
            if index > 0 {
                f.write_str("\n")?;
            }
            for place in (0..columns).rev() {
                f.write_str(match place < W::WIDTH && row.has_bit(place) {
                    true if place == row.top_bit() => "[1]",
                    true => " 1 ",
                    false => " 0 ",
                })?;
            }
            write!(f, " = {}", row.as_u128())?;
        }
        Ok(())
    }
}

/// Lists the reduced rows. O(W + rank²).
impl<W: AnyWord> Debug for Basis<W> {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        f.write_str("Basis ")?;
        f.debug_list().entries(self.rows()).finish()
    }
}
