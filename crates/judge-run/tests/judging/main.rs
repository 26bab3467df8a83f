//! Real folders and real processes.

mod layouts;
#[cfg(unix)]
mod limits;
