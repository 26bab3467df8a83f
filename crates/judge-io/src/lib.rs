//! Input and output for judge problems: a streaming source for [`input!`], readable types that
//! check what they read, and a buffered writer.
//!
//! ```no_run
//! use judge_io::{input, Count, Input, Output, Unsigned};
//!
//! fn solve(source: &mut Input, out: &mut Output) {
//!     input! { from source, n: Count }
//!     out.line(source.stream(n, Unsigned).fold(0, |xor, value| xor ^ value));
//! }
//!
//! fn main() {
//!     judge_io::run(solve);
//! }
//! ```
//!
//! A readable type that meets a bad token *rejects* the input: it unwinds to [`run`], which
//! prints one line with the line number and exits with code 2. proconio's stock types (`usize`,
//! `Chars`, …) work on [`Input`] too, but panic on a bad token.
//!
//! The `small` feature swaps the fast paths for a short, plain reader of ASCII, with the same API.

#![warn(missing_docs)]

mod macros;
mod numbers;
mod output;
mod printable;
mod reject;
mod report;
mod run;
mod source;
mod stream;
mod text;

// The one switch: the code above calls `fast`, and a short paste gets the plain twin under that name.
#[cfg(not(feature = "small"))]
mod fast;
mod plain;
#[cfg(feature = "small")]
use plain as fast;

pub use numbers::{Between, Count, Edge, Index, Interval, Numeric, Signed, Unsigned};
pub use output::Output;
pub use printable::Printable;
pub use reject::reject;
pub use run::run;
pub use source::Input;
pub use text::Text;

#[cfg(doctest)]
#[doc = include_str!("../../../docs/input.md")]
struct Manual;
