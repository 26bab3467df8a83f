//! An input and its answer, read from a sample or kept as one.

use crate::Sample;
use crate::text::{clean, decode};
use crate::trial::cannot;
use std::fs::{self, File};
use std::io::{self, ErrorKind::AlreadyExists, Write};
use std::path::{Path, PathBuf};

/// An input, and its answer if it has one.
#[derive(Clone, Debug)]
pub struct Case {
    pub(crate) input: Vec<u8>,
    /// A file that holds just `input`.
    pub(crate) file: Option<PathBuf>,
    pub(crate) answer: Option<Vec<u8>>,
}

impl Case {
    /// A case that is in no file. O(length).
    pub fn new(input: &str, expected: &str) -> Self {
        Case {
            input: input.into(),
            file: None,
            answer: Some(expected.into()),
        }
    }

    /// Reads `sample`, less any byte order mark, UTF-16 or closing Ctrl-Z. O(length).
    ///
    /// # Errors
    /// If a file cannot be read. The error names it.
    pub fn read(sample: &Sample) -> io::Result<Self> {
        let read = |path: &Path| fs::read(path).map_err(|error| cannot("read", path, error));
        let saved = read(&sample.input)?;
        let answer = sample.expected.as_deref().map(read).transpose()?;
        let mut case = Case::cleaned(&saved, answer.as_deref());
        case.file = (case.input == saved).then(|| sample.input.clone());
        Ok(case)
    }

    pub(crate) fn cleaned(input: &[u8], answer: Option<&[u8]>) -> Self {
        // Decoding would make all bytes alike that are no UTF-8.
        let as_text = |bytes: &[u8]| match str::from_utf8(bytes) {
            Ok(_) => decode(bytes).into(),
            Err(_) => clean(bytes),
        };
        Case {
            input: clean(input),
            file: None,
            answer: answer.map(as_text),
        }
    }

    pub(crate) fn answer_or_nothing(&self) -> &[u8] {
        self.answer.as_deref().unwrap_or_default()
    }

    /// Saves it in `folder` as `stress-N.in` and `stress-N.out`, and returns the first of them.
    /// N is the least number that is free or holds this very case. O(N · length).
    ///
    /// # Errors
    /// If a file cannot be written. None is ever overwritten.
    pub fn keep(&self, folder: &Path) -> io::Result<PathBuf> {
        let create = |path: &Path, bytes: &[u8]| {
            let created = fs::create_dir_all(folder).and_then(|()| File::create_new(path));
            (created.and_then(|mut file| file.write_all(bytes)))
                .map_err(|error| cannot("write", path, error))
        };
        for number in 1.. {
            let files =
                ["in", "out", "ans"].map(|end| folder.join(format!("stress-{number}.{end}")));
            let [input, answer, _] = &files;
            if files.iter().all(|file| file.symlink_metadata().is_err()) {
                match create(input, &self.input) {
                    // Tests run side by side.
                    Err(error) if error.kind() == AlreadyExists && input.exists() => continue,
                    created => created?,
                }
                (self.answer.iter()).try_for_each(|bytes| create(answer, bytes))?;
                return Ok(input.clone());
            }
            let holds = |file, bytes: Option<&Vec<u8>>| fs::read(file).ok().as_ref() == bytes;
            if holds(input, Some(&self.input)) && holds(answer, self.answer.as_ref()) {
                return Ok(input.clone());
            }
        }
        unreachable!("the numbers never run out")
    }
}
