//! Vectors and matrices of a width that is chosen at run time.

mod basis;
mod cycle_space;
mod forest;
mod keyed;
mod matrix;
mod pivot_rows;
mod system;
mod vector;

pub use basis::{order::WideSpan, undo::WideCheckpoint, WideBasis};
pub use cycle_space::{WideCycleCheckpoint, WideCycleSpace};
pub use forest::WideForest;
pub use keyed::WideKeyedBasis;
pub use matrix::BitMatrix;
pub use system::{bits::LinearSystem, words::WordSystem, Equation};
pub use vector::{digits::ParseBitVectorError, BitVector};
