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
mod text;

// The default reader and writer. `buffer` finds the tokens, with `scan` and `decode`; `source` and
// `stream` hand them out, with `bulk`.
#[cfg(not(feature = "small"))]
mod buffer;
#[cfg(all(not(feature = "small"), target_arch = "x86_64"))]
mod bulk;
#[cfg(not(feature = "small"))]
mod decode;
#[cfg(not(feature = "small"))]
mod digits;
#[cfg(not(feature = "small"))]
mod run;
#[cfg(not(feature = "small"))]
mod scan;
#[cfg(all(not(feature = "small"), target_arch = "x86_64"))]
mod scan_avx2;
#[cfg(not(feature = "small"))]
mod source;
#[cfg(not(feature = "small"))]
mod stream;
#[cfg(not(feature = "small"))]
pub use {run::run, source::Input};

// What takes the place of all those in a short paste.
#[cfg(feature = "small")]
mod small;
#[cfg(feature = "small")]
pub use small::{run, Input};

pub use numbers::{Between, Count, Edge, Index, Interval, Numeric, Signed, Unsigned};
pub use output::Output;
pub use printable::Printable;
pub use reject::reject;
pub use text::Text;

#[cfg(doctest)]
#[doc = include_str!("../../../docs/input.md")]
struct Manual;
