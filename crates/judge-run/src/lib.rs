//! What `cargo test`, `cargo judge test` and `cargo judge bundle` share: finding [`Samples`],
//! running a program under [`Limits`], and judging its output.
//!
//! A [`Jury`] joins the three. It follows a problem's [`Settings`], and turns a program and a
//! [`Case`] into a [`Trial`], which holds the verdict and the report. A [`Generator`] makes the
//! cases of a stress test.

#![warn(missing_docs)]

mod case;
mod compare;
mod dialogue;
mod family;
mod gauge;
mod generator;
mod helper;
mod juror;
mod jury;
#[cfg(unix)]
mod keeper;
mod run;
mod samples;
mod scratch;
mod settings;
mod solution;
mod text;
mod trial;

pub use case::Case;
pub use compare::{Comparison, Difference};
pub use family::{enlarge_the_stack_of_children, stack_link_flag};
pub use generator::Generator;
pub use helper::Helper;
pub use jury::{Build, Jury};
pub use run::{Ending, Limits, Run, Stdin, run};
pub use samples::{Sample, Samples};
pub use settings::{Settings, parse_epsilon, parse_file_name, parse_megabytes, parse_seconds};
pub use solution::Solution;
pub use text::{check_characters, decode, printable};
pub use trial::{Reporter, Trial, Verdict};
