//! A judge's own version of Rust, if rustup has it. Nothing here downloads one.

use std::process::Command;

#[derive(Hash)]
pub struct Toolchain {
    /// The 75 of Rust 1.75.
    pub rust: u32,
    name: String,
}

impl Toolchain {
    pub fn find(rust: u32) -> Option<Toolchain> {
        let listed = rustup().args(["toolchain", "list"]).output().ok()?.stdout;
        let starts = [format!("1.{rust}-"), format!("1.{rust}.")];
        let is_it = |name: &&str| starts.iter().any(|start| name.starts_with(start));
        let name = str::from_utf8(&listed)
            .ok()?
            .split_whitespace()
            .find(is_it)?
            .into();
        Some(Toolchain { rust, name })
    }

    /// `tool` is `rustc` or `cargo`.
    pub fn command(&self, tool: &str) -> Command {
        let mut command = rustup();
        command.args(["run", &self.name, tool]).env_remove("RUSTC");
        command
    }
}

fn rustup() -> Command {
    let mut rustup = Command::new("rustup");
    rustup.env("RUSTUP_AUTO_INSTALL", "0");
    rustup
}
