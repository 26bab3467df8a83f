//! Runs the real `cargo judge`, mostly in workspaces of its own.

mod choosing;
mod clicks;
mod commands;
#[cfg(unix)]
mod helpers;
mod init;
mod limits;
mod listen;
mod listener;
mod new;
mod obedient;
mod support;
mod test;
