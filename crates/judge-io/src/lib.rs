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
//! The `small` feature shortens a paste. It leaves out the encodings other than ASCII, the
//! warnings, `--help` and the limit on a token's length.

#![warn(missing_docs)]

mod binary;
mod decimal;
#[cfg(not(feature = "small"))]
mod decode;
mod digits;
#[cfg(not(feature = "small"))]
mod help;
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
mod tokens;
#[cfg(not(feature = "small"))]
mod warnings;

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
