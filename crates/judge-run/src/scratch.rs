//! A temporary folder that goes even when this process is killed, except on Windows.

use std::io;
use std::path::PathBuf;
use tempfile::TempDir;

pub(crate) struct Scratch {
    folder: TempDir,
    #[cfg(unix)]
    sweeper: crate::keeper::Keeper,
}

impl Scratch {
    pub(crate) fn new() -> io::Result<Self> {
        let scratch = Scratch {
            // It starts first, so that the folder is hardly a moment without it.
            #[cfg(unix)]
            sweeper: crate::keeper::Keeper::start(
                r#"read -r name || exit; read -r line; [ -d "$0/$name" ] && rm -rf -- "$0/${name:?}""#,
            )?,
            folder: tempfile::tempdir()?,
        };
        #[cfg(unix)]
        if let Some(mut pipe) = scratch.sweeper.0.stdin.as_ref() {
            let name = scratch.folder.path().file_name().unwrap_or_default();
            io::Write::write_all(&mut pipe, format!("{}\n", name.display()).as_bytes())?;
        }
        Ok(scratch)
    }

    pub(crate) fn path(&self, name: &str) -> PathBuf {
        self.folder.path().join(name)
    }
}
