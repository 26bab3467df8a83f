//! Real folders and real processes.

#[cfg(unix)]
mod builds;
mod layouts;
#[cfg(unix)]
mod limits;
