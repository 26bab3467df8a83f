//! Runs the real `cargo judge bundle`, and compiles and runs what it prints.

mod commands;
mod problems;
mod programs;
mod pruning;
mod support;
