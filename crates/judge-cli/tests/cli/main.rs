//! Runs the real `cargo judge`, mostly in workspaces of its own.

mod commands;
mod listen;
mod new;
mod support;
mod test;
