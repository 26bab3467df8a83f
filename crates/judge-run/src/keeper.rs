//! A shell that tidies up after us, however we end.

use std::io;
use std::os::unix::process::CommandExt;
use std::process::{Child, Command, Stdio};

/// Its script waits for the end of its stdin, which comes when this is dropped or we die. In a
/// process group of its own, Ctrl-C does not reach it.
pub(crate) struct Keeper(pub(crate) Child);

impl Keeper {
    /// The script finds the system's temporary folder in `$0`.
    pub(crate) fn start(script: &str) -> io::Result<Self> {
        let mut shell = Command::new("/bin/sh");
        shell.args(["-c", script]).arg(tempfile::env::temp_dir());
        shell.stdin(Stdio::piped()).stdout(Stdio::null());
        (shell.stderr(Stdio::null()).process_group(0).spawn()).map(Keeper)
    }

    /// Lets the script run to its end.
    pub(crate) fn release(&mut self) {
        // Waiting closes its stdin.
        let _ = self.0.wait();
    }
}

impl Drop for Keeper {
    fn drop(&mut self) {
        self.release();
    }
}
