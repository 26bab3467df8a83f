//! macOS holds a new binary back at its first start, for 0.1 to 0.2 s, while it scans it. A run
//! that nobody times gets that over with.

use crate::family::Family;
use std::collections::BTreeSet;
use std::io;
use std::path::PathBuf;
use std::process::{Command, Stdio};
use std::sync::Mutex;
use std::time::{Duration, Instant, SystemTime};

/// With no input, most solutions end at once.
const PATIENCE: Duration = Duration::from_secs(1);

/// Runs the program of `command` once for each build, in an empty folder. One that takes arguments
/// is no solution, and is left alone.
pub(crate) fn rehearse(command: &Command) -> io::Result<()> {
    static SCANNED: Mutex<BTreeSet<(PathBuf, SystemTime)>> = Mutex::new(BTreeSet::new());
    let program = std::path::absolute(command.get_program())?;
    let build = (program.clone(), program.metadata()?.modified()?);
    let mut scanned = SCANNED.lock().unwrap();
    if command.get_args().len() == 0 && scanned.insert(build) {
        let (folder, mut command) = (tempfile::tempdir()?, Command::new(program));
        command.current_dir(&folder).stdin(Stdio::null());
        command.stdout(Stdio::null()).stderr(Stdio::null());
        let (mut family, start) = (Family::start(command, None)?, Instant::now());
        while family.try_wait()?.is_none() && start.elapsed() < PATIENCE {
            std::thread::sleep(Duration::from_millis(1));
        }
    }
    Ok(())
}
