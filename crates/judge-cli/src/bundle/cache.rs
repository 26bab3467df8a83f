//! Results that are kept from one bundle to the next. The cache only saves time, so a folder that
//! cannot be read or written is no failure.

use anyhow::Result;
use serde::Serialize;
use serde::de::DeserializeOwned;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::{Path, PathBuf};

/// A new entry replaces whichever had its slot, so the folder does not grow for ever.
const SLOTS: u64 = 2048;

/// The default keeps nothing.
#[derive(Default)]
pub struct Cache {
    folder: Option<PathBuf>,
    /// Tells this build of the tool from others, whose results may differ.
    tool: u64,
}

impl Cache {
    pub fn new(folder: &Path) -> Cache {
        let tool = std::env::current_exe().and_then(|path| path.metadata()?.modified());
        tool.map_or_else(
            |_| Cache::default(),
            |built| Cache {
                folder: Some(folder.into()),
                tool: hash(built),
            },
        )
    }

    /// The result of `work`, which depends on `key` alone.
    pub fn get<T: Serialize + DeserializeOwned>(
        &self,
        key: impl Hash,
        work: impl FnOnce() -> Result<T>,
    ) -> Result<T> {
        self.get_from_files(key, || Ok((work()?, Some(Vec::new()))))
    }

    /// The result of `work`, which depends on `key` and on the files that it lists. With no list,
    /// the result is not kept.
    pub fn get_from_files<T: Serialize + DeserializeOwned>(
        &self,
        key: impl Hash,
        work: impl FnOnce() -> Result<(T, Option<Vec<PathBuf>>)>,
    ) -> Result<T> {
        let key = hash(key);
        if let Some(value) = self.find(key) {
            return Ok(value);
        }
        let (value, files) = work()?;
        files.inspect(|files| self.keep(key, files, &value));
        Ok(value)
    }

    /// What was last kept under `key`, unless one of its files has changed.
    fn find<T: DeserializeOwned>(&self, key: u64) -> Option<T> {
        let json = std::fs::read_to_string(self.entry::<T>(key)?).ok()?;
        let (stamp, files, value): (u64, Vec<PathBuf>, T) = serde_json::from_str(&json).ok()?;
        (stamp == self.stamp(key, &files)).then_some(value)
    }

    fn keep<T: Serialize>(&self, key: u64, files: &[PathBuf], value: &T) {
        let save = |(folder, entry): (&PathBuf, PathBuf)| -> Result<()> {
            std::fs::create_dir_all(folder)?;
            // Another run must not meet half an entry.
            let draft = tempfile::NamedTempFile::new_in(folder)?;
            std::fs::write(
                &draft,
                serde_json::to_vec(&(self.stamp(key, files), files, value))?,
            )?;
            Ok(draft.into_temp_path().persist(entry)?)
        };
        let _ = self.folder.as_ref().zip(self.entry::<T>(key)).map(save);
    }

    fn entry<T>(&self, key: u64) -> Option<PathBuf> {
        let slot = hash((self.tool, key, std::any::type_name::<T>())) % SLOTS;
        Some(self.folder.as_ref()?.join(format!("{slot}.json")))
    }

    fn stamp(&self, key: u64, files: &[PathBuf]) -> u64 {
        let contents = files.iter().map(|file| std::fs::read(file).ok());
        hash((self.tool, key, Vec::from_iter(contents)))
    }
}

pub fn hash(value: impl Hash) -> u64 {
    let mut hasher = DefaultHasher::new();
    value.hash(&mut hasher);
    hasher.finish()
}

#[cfg(test)]
mod tests {
    use super::Cache;

    #[test]
    fn an_entry_lasts_until_its_key_or_a_file_changes() {
        let folder = tempfile::tempdir().unwrap();
        let (cache, file) = (Cache::new(folder.path()), folder.path().join("input"));
        let get = |key: &str, fresh: u8| {
            let work = || Ok((fresh, Some(vec![file.clone()])));
            cache.get_from_files(key, work).unwrap()
        };
        assert_eq!([get("a", 1), get("a", 2)], [1, 1]);
        std::fs::write(&file, "").unwrap();
        assert_eq!([get("a", 3), get("a", 4), get("b", 5)], [3, 3, 5]);
    }
}
