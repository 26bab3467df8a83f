//! The fast paths of the searches among pairs. `plain` defines what each of them returns.

mod blocks;
mod radix;

pub(super) use blocks::{least_in_all_pairs, small_tree_weight, FEW};
pub(super) use radix::sorted;
