//! A temporary folder that goes even when this process is killed.

use std::io::{self, Write};
use std::path::PathBuf;
use std::process::Child;
use tempfile::TempDir;

pub(crate) struct Scratch {
    folder: TempDir,
    sweeper: Option<Child>,
}

impl Scratch {
    pub(crate) fn new() -> io::Result<Self> {
        // It starts first, so that the folder is hardly a moment without it.
        let mut sweeper = sweeper();
        let folder = tempfile::tempdir()?;
        if let Some(pipe) = sweeper.as_mut().and_then(|it| it.stdin.as_mut()) {
            let name = folder.path().file_name().unwrap_or_default().display();
            pipe.write_all(format!("{name}\n").as_bytes())?;
        }
        Ok(Scratch { folder, sweeper })
    }

    pub(crate) fn path(&self, name: &str) -> PathBuf {
        self.folder.path().join(name)
    }
}

impl Drop for Scratch {
    fn drop(&mut self) {
        let _ = std::fs::remove_dir_all(&self.folder);
        if let Some(sweeper) = &mut self.sweeper {
            let _ = sweeper.kill().and_then(|()| sweeper.wait());
        }
    }
}

/// A shell that reads a temporary folder's name, and removes that folder when its stdin closes,
/// which happens when we die. In a process group of its own, Ctrl-C does not reach it.
#[cfg(unix)]
fn sweeper() -> Option<Child> {
    use std::os::unix::process::CommandExt;
    use std::process::{Command, Stdio};
    let script = r#"read -r name || exit; read -r line; rm -rf -- "$0/${name:?}""#;
    let mut shell = Command::new("/bin/sh");
    shell.args(["-c", script]).arg(tempfile::env::temp_dir());
    shell.stdin(Stdio::piped()).stdout(Stdio::null());
    shell.stderr(Stdio::null()).process_group(0).spawn().ok()
}

#[cfg(not(unix))]
fn sweeper() -> Option<Child> {
    None
}
