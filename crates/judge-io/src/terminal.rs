//! Tells a terminal from a pipe, on compilers that can.

// From Rust 1.70 on this brings in `IsTerminal`, whose method on `Stdin` is found before the
// fallback's on `&Stdin`. Naming the trait would fail to compile on older judges.
use std::io::*;

#[allow(dead_code)]
trait Fallback {
    fn is_terminal(&self) -> bool {
        true
    }
}

impl Fallback for &Stdin {}

/// Whether a person may be typing the input. Before Rust 1.70 that is always assumed.
#[allow(
    unstable_name_collisions,
    clippy::incompatible_msrv,
    clippy::needless_borrow
)]
pub(crate) fn stdin_may_be_terminal() -> bool {
    (&stdin()).is_terminal()
}
