//! Finding samples as people and their tools lay them out.

use std::io;
use std::path::{Path, PathBuf};

/// A word that marks an input, and the words that mark its answer, the likeliest first.
const MARKS: [(&str, [&str; 4]); 2] = [
    ("in", ["out", "ans", "output", "expected"]),
    ("input", ["output", "answer", "out", "expected"]),
];
/// Other subfolders are left alone, so that samples can be set aside in one.
const SUBFOLDERS: [&str; 6] = ["test", "tests", "sample", "samples", "in", "input"];
const DEEPEST_SUBFOLDER: usize = 2;

/// An input, and its answer if it has one.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Sample {
    /// The input's path within the folder that was searched.
    pub name: String,
    /// The file to read.
    pub input: PathBuf,
    /// The file to compare with.
    pub expected: Option<PathBuf>,
}

/// What a folder holds. These layouts may be mixed, at its top and in a `test` subfolder:
///
/// | Input | Answer |
/// |---|---|
/// | `x.in` | `x.out`, else `x.ans` |
/// | `in/1.txt`, `input/1.txt` | `out/1.txt`, `output/1.txt` |
/// | `in2.txt`, `input2.txt` | `out2.txt` or `ans2.txt`, `output2.txt` |
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Samples {
    /// In natural order: `2.in` comes before `10.in`.
    pub samples: Vec<Sample>,
    /// The `.out` and `.ans` files that have no input.
    pub lone_answers: Vec<PathBuf>,
}

impl Samples {
    /// Searches `folder`, which need not exist. O(n log n) for n files, none of which is read.
    ///
    /// # Errors
    /// If a folder cannot be listed.
    pub fn find(folder: &Path) -> io::Result<Self> {
        let mut files = Vec::new();
        if folder.exists() {
            list_files(folder, DEEPEST_SUBFOLDER, &mut files)?;
        }
        files.sort_by_cached_key(|path| natural_order(&path.to_string_lossy()));

        let mut found = Samples::default();
        for path in files {
            let within = path.strip_prefix(folder).unwrap_or(&path);
            let answers = answer_paths(within);
            if !answers.is_empty() {
                let mut answers = answers.iter().map(|answer| folder.join(answer));
                found.samples.push(Sample {
                    name: within.display().to_string(),
                    expected: answers.find(|answer| answer.is_file()),
                    input: path,
                });
            } else if is_answer(&path) && !path.with_extension("in").exists() {
                found.lone_answers.push(path);
            }
        }
        Ok(found)
    }
}

fn list_files(folder: &Path, depth: usize, files: &mut Vec<PathBuf>) -> io::Result<()> {
    for entry in folder.read_dir()? {
        let path = entry?.path();
        let name = file_name(&path);
        if !path.is_dir() {
            files.extend((!name.starts_with('.') && !name.ends_with('~')).then_some(path));
        } else if depth > 0 && SUBFOLDERS.contains(&name.as_str()) {
            list_files(&path, depth - 1, files)?;
        }
    }
    Ok(())
}

/// Where the answer to `input` may be. There is no such place if the file is no input.
fn answer_paths(input: &Path) -> Vec<PathBuf> {
    let folder = input.parent().unwrap_or(Path::new(""));
    let names = answer_names(input);
    let mut paths: Vec<PathBuf> = names.iter().map(|name| folder.join(name)).collect();
    for mark in answer_marks(&file_name(folder)) {
        let folder = folder.with_file_name(mark);
        paths.extend(names.iter().map(|name| folder.join(name)));
        paths.extend((!is_answer(input)).then(|| folder.join(file_name(input))));
    }
    paths
}

/// The file's name with each answer mark in place of its input mark.
fn answer_names(input: &Path) -> Vec<String> {
    let name = file_name(input);
    if !input
        .extension()
        .is_none_or(|end| end == "in" || end == "txt")
    {
        return Vec::new();
    }
    let words = runs(&name, |character| character.is_alphabetic());
    let is_mark = |word: &&str| !answer_marks(word).is_empty();
    let Some(at) = words.iter().rposition(is_mark) else {
        return Vec::new();
    };
    let marked = |mark: &&str| [&words[..at], &[*mark], &words[at + 1..]].concat().concat();
    answer_marks(words[at]).iter().map(marked).collect()
}

fn answer_marks(word: &str) -> &'static [&'static str] {
    let marks = MARKS.iter().find(|(mark, _)| *mark == word);
    marks.map_or(&[], |(_, answers)| answers)
}

fn is_answer(path: &Path) -> bool {
    path.extension()
        .is_some_and(|end| end == "out" || end == "ans")
}

fn file_name(path: &Path) -> String {
    path.file_name().unwrap_or_default().display().to_string()
}

/// Pads each number, so that text order becomes numeric order.
fn natural_order(name: &str) -> String {
    let padded = |run: &str| match run.starts_with(|first: char| first.is_ascii_digit()) {
        true => format!("{run:0>20}"),
        false => run.to_string(),
    };
    let runs = runs(name, |character| character.is_ascii_digit());
    runs.into_iter().map(padded).collect()
}

/// `text`, cut wherever `kind` changes.
fn runs(mut text: &str, kind: impl Fn(char) -> bool) -> Vec<&str> {
    let mut runs = Vec::new();
    while let Some(first) = text.chars().next() {
        let end = text.find(|next| kind(next) != kind(first));
        let (run, rest) = text.split_at(end.unwrap_or(text.len()));
        runs.push(run);
        text = rest;
    }
    runs
}
