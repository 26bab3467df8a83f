//! Runs the real `cargo judge bundle`, and compiles and runs what it prints.

mod atcoder;
mod commands;
mod contest;
mod generated;
mod judges;
mod libraries;
mod problems;
mod programs;
mod proof;
mod pruning;
mod support;
