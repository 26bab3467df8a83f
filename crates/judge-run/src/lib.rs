//! What `cargo test`, `cargo judge test` and `cargo judge bundle` share: finding [`Samples`],
//! running a program under [`Limits`], and a [`Comparison`] of outputs. A [`Trial`] joins the
//! three into a verdict and a report.

#![warn(missing_docs)]

mod compare;
mod family;
mod run;
mod samples;
mod settings;
mod text;
mod trial;

pub use compare::{Comparison, Difference};
pub use run::{Ending, Limits, Run, Stdin, run};
pub use samples::{Sample, Samples};
pub use settings::{Settings, parse_epsilon, parse_seconds};
pub use text::{decode, printable};
pub use trial::{Reporter, Trial, Verdict};
