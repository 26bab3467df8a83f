//! Linear algebra over GF(2) for competitive programming. Start with [`Basis`].
//!
//! The structures that cover a range, a path or a changing set all answer through a method named
//! `basis`, which returns a plain [`Basis`] of the values in question. Indices are 0-based and
//! ranges half-open.

#![warn(missing_docs)]

mod basis;
mod bounds;
mod cpu;
mod cycle_space;
mod distinct;
mod dynamic;
mod history;
mod keyed;
mod pairs;
mod path;
mod powers;
mod range;
mod scramble;
mod segment_tree;
mod steps;
mod subspace_counts;
mod transversal;
mod trie;
mod walsh_hadamard;
mod wide;
mod witness;
mod word;

pub use basis::{span::Span, undo::Checkpoint, Basis};
pub use cycle_space::{timeline::answer_walks, undo::CycleCheckpoint, CycleSpace};
pub use distinct::count_distinct;
pub use dynamic::{DynamicBasis, Handle};
pub use history::BasisHistory;
pub use keyed::KeyedBasis;
pub use pairs::{max_pair_xor, min_pair_xor, xor_mst_weight};
pub use path::PathBasis;
pub use powers::{power_of_two, PowersOfTwo};
pub use range::{answer_ranges, range_maxima, ranges_contain, RangeBasis};
pub use segment_tree::SegmentTree;
pub use steps::reduce_with_steps;
pub use subspace_counts::SubspaceCounts;
pub use transversal::independent_transversal;
pub use trie::XorTrie;
pub use walsh_hadamard::{walsh_hadamard, xor_convolution};
pub use wide::{
    BitMatrix, BitVector, Equation, LinearSystem, ParseBitVectorError, WideCycleCheckpoint,
    WordSystem,
};
pub use wide::{WideBasis, WideCheckpoint, WideCycleSpace, WideForest, WideKeyedBasis, WideSpan};
pub use witness::WitnessBasis;
pub use word::{AnyWord, Word};

#[cfg(doctest)]
#[doc = include_str!("../../../docs/guide.md")]
struct Guide;

#[cfg(doctest)]
#[doc = include_str!("../../../README.md")]
struct Readme;
