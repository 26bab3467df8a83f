//! What `cargo test`, `cargo judge test` and `cargo judge bundle` share: finding [`Samples`],
//! running a program under [`Limits`], and judging its output.
//!
//! A [`Jury`] joins the three. It follows a problem's [`Settings`], and turns a program and a
//! [`Case`] into a [`Trial`], which holds the verdict and the report.

#![warn(missing_docs)]

mod compare;
mod dialogue;
mod family;
mod gauge;
mod helper;
mod jury;
mod run;
mod samples;
mod settings;
mod solution;
mod text;
mod trial;

pub use compare::{Comparison, Difference};
pub use family::{enlarge_the_stack_of_children, stack_link_flag};
pub use helper::Helper;
pub use jury::{Build, Case, Jury};
pub use run::{Ending, Limits, Run, Stdin, run};
pub use samples::{Sample, Samples};
pub use settings::{Settings, parse_epsilon, parse_file_name, parse_megabytes, parse_seconds};
pub use solution::Solution;
pub use text::{decode, printable};
pub use trial::{Reporter, Trial, Verdict};
