//! `cargo judge listen`: problems from the Competitive Companion browser extension.

mod naming;
mod problem;
mod record;
mod samples;
mod server;
mod settings;
mod store;

pub use store::solution_for;

use crate::console::print;
use anyhow::{Context, Result, anyhow};
use clap::Args;
use server::Loopback;

/// The extension posts each problem to all of these.
const PORTS: [u16; 7] = [1327, 4244, 6174, 10042, 10043, 10045, 27121];

#[derive(Args)]
pub struct Options {
    /// Listen here; 0 takes any free port [default: the first free one that the extension posts to]
    #[arg(long, value_name = "P")]
    port: Option<u16>,
}

pub fn run(options: &Options) -> Result<()> {
    let loopback = match options.port {
        Some(port) => Loopback::bind(port).context(format!("cannot listen on port {port}"))?,
        None => first_free(&PORTS)?,
    };
    print(&format!(
        "Listening on port {}. Click Competitive Companion on a problem or a contest; Ctrl-C stops.\n",
        loopback.port
    ))?;
    loopback.serve(|problem| print(&store::receive(problem)?))
}

fn first_free(ports: &[u16]) -> Result<Loopback> {
    let free = ports.iter().find_map(|&port| Loopback::bind(port).ok());
    free.ok_or_else(|| {
        anyhow!(
            "the ports {ports:?} are all taken; give --port, and add that port in the extension"
        )
    })
}

#[cfg(test)]
mod tests {
    use super::{Loopback, first_free};

    #[test]
    fn a_taken_port_is_passed_over() {
        let taken = Loopback::bind(0).unwrap();
        assert_ne!(first_free(&[taken.port, 0]).unwrap().port, taken.port);
        assert!(first_free(&[taken.port]).is_err());
    }
}
