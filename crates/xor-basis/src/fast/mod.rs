//! The fast paths. Each function that a structure calls has a twin in [`crate::plain`], with the
//! same signature and the same answers, which the feature `small` puts in its place.

pub(crate) mod basis;
pub(crate) mod cpu;
pub(crate) mod distinct;
pub(crate) mod forest;
pub(crate) mod pairs;
pub(crate) mod range;
