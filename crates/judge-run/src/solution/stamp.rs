//! What the sources of a build held. Their dates do not tell, as `mv` and `unzip` keep old ones.

use std::fs::{self, File, Metadata};
use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher, Hash};
use std::io;
use std::path::{Path, PathBuf};
use std::time::SystemTime;

/// The record of one build. It is a line for the label, and then `HASH PATH` for each source.
pub struct Stamp {
    /// For this build alone.
    pub folder: PathBuf,
    /// What was last given to [`Stamp::record`].
    pub label: Option<String>,
    sources: Vec<(String, PathBuf)>,
    /// Tests run side by side, and each may ask for the same build.
    _lock: File,
    started: SystemTime,
}

impl Stamp {
    /// Waits until nobody else makes the build that `key` stands for.
    pub fn lock(target_directory: &Path, key: impl Hash) -> io::Result<Self> {
        let folder = target_directory.join("judge-builds").join(hash(key));
        fs::create_dir_all(&folder)?;
        let lock = File::create(folder.join("lock"))?;
        lock.lock()?;
        let text = fs::read_to_string(folder.join("stamp")).unwrap_or_default();
        let mut lines = text.lines();
        let label = lines.next().map(String::from);
        let sources = lines.filter_map(|line| line.split_once(' '));
        Ok(Stamp {
            sources: Vec::from_iter(sources.map(|(hash, path)| (hash.into(), path.into()))),
            folder,
            label,
            _lock: lock,
            started: SystemTime::now(),
        })
    }

    /// The sources that hold something else than at the last build.
    pub fn changed(&self) -> impl Iterator<Item = &Path> {
        let changed = (self.sources.iter()).filter(|(then, path)| *then != contents(path));
        changed.map(|(_, path)| path.as_path())
    }

    /// Gives the present date to each source that has changed since the last build, and yet is
    /// dated before it. Cargo then sees the change, whoever runs it.
    pub fn correct_dates(&mut self) -> io::Result<()> {
        let built = date(&self.folder.join("stamp"));
        let is_backdated = |path: &&Path| path.is_file() && date(path) <= built;
        for path in self.changed().filter(is_backdated) {
            let file = File::options().write(true).open(path);
            (file.or_else(|_| File::open(path))?).set_modified(self.started)?;
        }
        self.started = SystemTime::now();
        Ok(())
    }

    pub fn erase(&self) -> io::Result<()> {
        fs::write(self.folder.join("stamp"), "")
    }

    /// Records the sources in the dep-info file that cargo or rustc has put beside `executable`.
    pub fn record(&self, label: &str, executable: &Path) -> io::Result<()> {
        let rules = fs::read_to_string(executable.with_extension("d")).unwrap_or_default();
        let sources = sources_in(&rules);
        // Where the sources cannot be found, no build is taken for up to date.
        if sources.is_empty() || sources.iter().any(|it| it.is_relative()) {
            return self.erase();
        }
        let mut text = format!("{label}\n");
        for path in sources {
            // One that came during the build may have been too late for it.
            let started = Some(self.started);
            let is_late = date(&path) > started || was_slipped_in(&path, started);
            let held = if is_late { "?".into() } else { contents(&path) };
            text += &format!("{held} {}\n", path.display());
        }
        fs::write(self.folder.join("stamp"), text)
    }
}

/// The first rule is `OUTPUT: SOURCE SOURCE`, with a `\` before each space in a name.
fn sources_in(rules: &str) -> Vec<PathBuf> {
    let rule = rules.lines().next().unwrap_or_default();
    let (_, sources) = rule.split_once(": ").unwrap_or_default();
    let sources = sources.replace("\\ ", "\0");
    let names = sources.split_terminator(' ');
    names.map(|it| it.replace('\0', " ").into()).collect()
}

/// Whether anything at or below `path` was put there after `built`, and yet is dated before it.
pub fn was_slipped_in(path: &Path, built: Option<SystemTime>) -> bool {
    let Ok(metadata) = path.symlink_metadata() else {
        return false;
    };
    let entries = metadata.is_dir().then(|| path.read_dir().ok()).flatten();
    let mut entries = entries.into_iter().flatten().flatten();
    metadata.modified().ok() <= built && built < arrival(&metadata)
        || entries.any(|it| it.file_name() != "target" && was_slipped_in(&it.path(), built))
}

/// A date that no tool can set back.
#[cfg(unix)]
fn arrival(file: &Metadata) -> Option<SystemTime> {
    use std::os::unix::fs::MetadataExt;
    let since = std::time::Duration::new(file.ctime().try_into().ok()?, file.ctime_nsec() as u32);
    Some(SystemTime::UNIX_EPOCH + since)
}

/// This tells of a copy, but not of a move.
#[cfg(not(unix))]
fn arrival(file: &Metadata) -> Option<SystemTime> {
    file.created().ok()
}

pub fn date(path: &Path) -> Option<SystemTime> {
    path.metadata().and_then(|it| it.modified()).ok()
}

fn contents(path: &Path) -> String {
    hash(fs::read(path).ok())
}

pub fn hash(value: impl Hash) -> String {
    let hasher = BuildHasherDefault::<DefaultHasher>::default();
    format!("{:016x}", hasher.hash_one(value))
}

#[cfg(all(test, unix))]
mod tests {
    #[test]
    fn a_file_that_is_moved_in_during_a_build_counts_as_changed() {
        let folder = tempfile::tempdir().unwrap();
        let [old, source, rules] = ["old", "a.rs", "a.d"].map(|it| folder.path().join(it));
        let lock = || super::Stamp::lock(folder.path(), "a").unwrap();
        std::fs::write(&old, "").unwrap();
        std::fs::write(&rules, format!("a: {}", source.display())).unwrap();
        let stamp = lock();
        // A file system's clock lags by up to a tick.
        std::thread::sleep(std::time::Duration::from_millis(50));
        std::fs::rename(old, &source).unwrap();
        stamp.record("", &rules.with_extension("")).unwrap();
        drop(stamp);
        assert!(lock().changed().eq([&source]));
    }
}
