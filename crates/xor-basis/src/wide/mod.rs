//! Vectors and matrices of a width that is chosen at run time.

mod basis;
mod matrix;
mod vector;

pub use basis::WideBasis;
pub use matrix::BitMatrix;
pub use vector::BitVector;

#[inline]
#[track_caller]
fn assert_width(expected: usize, found: usize) {
    let fits = expected == found;
    assert!(fits, "expected width {}, found width {}", expected, found);
}
