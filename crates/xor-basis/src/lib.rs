//! Linear algebra over GF(2) for competitive programming. Start with [`Basis`].

#![warn(missing_docs)]

mod basis;
mod cycle_space;
mod distinct;
mod eliminate;
mod history;
mod powers;
mod word;

pub use basis::Basis;
pub use cycle_space::CycleSpace;
pub use distinct::count_distinct;
pub use history::BasisHistory;
pub use powers::{power_of_two, PowersOfTwo};
pub use word::Word;
