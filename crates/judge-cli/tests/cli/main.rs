//! Runs the real `cargo judge`, and compiles and runs what it prints.

mod commands;
mod new;
mod support;
