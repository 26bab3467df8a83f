//! The processor is asked nothing.

pub(crate) use crate::cpu::{prefetch, vectorised};
