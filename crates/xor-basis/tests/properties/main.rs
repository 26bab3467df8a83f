//! Seeded tests of every structure against the definitions, one module per structure.

#![allow(clippy::incompatible_msrv)]

#[macro_use]
mod support;

mod basis;
mod bit_vector;
mod callers;
mod counting;
mod cycle_space;
mod dual;
mod dynamic;
mod history;
mod keyed;
mod known_values;
mod linear_system;
mod matrix;
mod matrix_elimination;
mod order;
mod pairs;
mod path;
mod queries;
mod ranges;
mod steps;
mod streams;
mod subspace_counts;
mod timeline;
mod transversal;
mod trie;
mod undo;
mod usize_words;
mod walsh_hadamard;
mod wide_basis;
mod wide_cycle_space;
mod wide_keyed;
mod wide_mishaps;
mod wide_support;
mod witness;
