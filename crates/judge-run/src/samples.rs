//! Finding samples as people and their tools lay them out.

use crate::{Settings, printable};
use std::collections::{HashMap, HashSet};
use std::io;
use std::path::{Path, PathBuf};

/// A word that marks an input, and the words that mark its answer, the likeliest first.
const MARKS: [(&str, [&str; 4]); 2] = [
    ("in", ["out", "ans", "output", "expected"]),
    ("input", ["output", "answer", "out", "expected"]),
];
/// Samples in other subfolders are not run, so that they can be set aside in one.
const SUBFOLDERS: [&str; 7] = ["test", "tests", "sample", "samples", "in", "input", "data"];
/// Kattis has groups of any name below these.
const GROUPED: [&str; 3] = ["secret", "data/secret", "data/sample"];
const DEEPEST_SUBFOLDER: usize = 6;
/// Beside the marks, the words and endings that make a file look like a test.
const TELLTALES: [&str; 11] = [
    "test", "sample", "example", "case", "inp", "stdin", "stdout", "dat", "ok", "sol", "cfg",
];
/// The endings that make a file look like a test if its name has a digit or a telltale word.
const CONTAINERS: [&str; 5] = ["txt", "a", "rtf", "zip", "gz"];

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
/// | Polygon's `tests/01` | `tests/01.a` |
/// | Kattis's `x.in`, anywhere below `data/sample` or `data/secret` | `x.ans` |
///
/// The words that mark a file may be in either case, as in `2.IN` and `Input3.txt`.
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
        let files = files_in(folder)?;
        let by_name: HashMap<_, _> = files.iter().map(|file| (folded(file), file)).collect();
        let mut found = Samples::default();
        for file in &files {
            let name = folded(file);
            let mut answers = answer_paths(&name);
            // A bare number is an input only where Polygon would have put it.
            let is_numbered = file_name(&name).bytes().all(|it| it.is_ascii_digit());
            let polygons = name.with_extension("a");
            if is_numbered && (by_name.contains_key(&polygons) || name.starts_with("tests")) {
                answers.push(polygons);
            }
            if !is_searched(name.parent().unwrap_or(&name)) {
            } else if !answers.is_empty() {
                let answer = answers.iter().find_map(|answer| by_name.get(answer));
                found.samples.push(Sample {
                    name: file.display().to_string(),
                    input: folder.join(file),
                    expected: answer.map(|answer| folder.join(answer)),
                });
            } else if is_answer(&name) && !by_name.contains_key(&name.with_extension("in")) {
                found.lone_answers.push(folder.join(file));
            }
        }
        Ok(found)
    }

    /// A line that names the files in `folder`, where these samples were found, that look like
    /// tests or settings and are not used. It costs as [`find`](Self::find) does.
    pub fn note_on_unused_files(&self, folder: &Path) -> Option<String> {
        let mut used: HashSet<_> = self.samples.iter().map(|it| &it.input).collect();
        used.extend(self.samples.iter().flat_map(|it| &it.expected));
        let mut unused = files_in(folder).ok()?;
        unused.retain(|file| {
            let is_read = Settings::is_file_name(&file.to_string_lossy());
            looks_like_a_test(file) && !is_read && !used.contains(&folder.join(file))
        });
        let name = |file: &PathBuf| {
            let name = printable(&file.to_string_lossy(), 100);
            match self.lone_answers.contains(&folder.join(file)) {
                true => name + " (it has no input)",
                false => name,
            }
        };
        let mut names = Vec::from_iter(unused.iter().take(6).map(name)).join(", ");
        if unused.len() > 6 {
            names += &format!(" and {} more", unused.len() - 6);
        }
        let note = format!("note: not used, though named like tests or settings: {names}");
        (!unused.is_empty()).then_some(note)
    }
}

/// The paths within `folder`, in natural order.
fn files_in(folder: &Path) -> io::Result<Vec<PathBuf>> {
    let mut files = Vec::new();
    let mut waiting = Vec::from_iter(folder.exists().then(PathBuf::new));
    while let Some(within) = waiting.pop() {
        let entries = match folder.join(&within).read_dir() {
            Err(_) if !is_searched(&within) => continue,
            entries => entries?,
        };
        for entry in entries {
            let entry = entry?;
            let path = within.join(entry.file_name());
            let name = file_name(&path);
            if name.starts_with('.') || name.ends_with('~') {
            } else if !entry.path().is_dir() {
                files.push(path);
            } else if path.iter().count() <= DEEPEST_SUBFOLDER && name != "target" {
                waiting.push(path);
            }
        }
    }
    files.sort_by_cached_key(|path| (natural_order(path), path.clone()));
    Ok(files)
}

/// Whether the samples in `subfolder` are run.
fn is_searched(subfolder: &Path) -> bool {
    let subfolder = PathBuf::from(subfolder.as_os_str().to_ascii_lowercase());
    let is_known = |name| SUBFOLDERS.iter().any(|known| name == *known);
    GROUPED.iter().any(|top| subfolder.starts_with(top)) || subfolder.iter().all(is_known)
}

fn looks_like_a_test(file: &Path) -> bool {
    let is_telltale = |word: &str| is_mark(word) || TELLTALES.contains(&word.trim_end_matches('s'));
    let name = file_name(file).to_ascii_lowercase();
    let (stem, end) = name.rsplit_once('.').unwrap_or((&name, "txt"));
    let has_digit = stem.contains(|it: char| it.is_ascii_digit());
    let is_named_so = has_digit || runs(stem, char::is_alphabetic).into_iter().any(is_telltale);
    is_telltale(end) || end.parse::<u32>().is_ok() || CONTAINERS.contains(&end) && is_named_so
}

/// `path` with its marks and endings in lower case. Other words may tell two samples apart.
fn folded(path: &Path) -> PathBuf {
    let fold = |word: &str| {
        let lower = word.to_ascii_lowercase();
        let is_known = is_mark(&lower) || lower == "txt";
        if is_known { lower } else { word.to_string() }
    };
    let text = path.to_string_lossy();
    let words = runs(&text, char::is_alphabetic).into_iter();
    let path = PathBuf::from(words.map(fold).collect::<String>());
    match path.extension() {
        Some(end) => path.with_extension(end.to_ascii_lowercase()),
        None => path,
    }
}

fn is_mark(word: &str) -> bool {
    (MARKS.iter()).any(|(input, answers)| *input == word || answers.contains(&word))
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
    let marks_an_input = |word: &&str| !answer_marks(word).is_empty();
    let Some(at) = words.iter().rposition(marks_an_input) else {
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
fn natural_order(path: &Path) -> String {
    let name = path
        .to_string_lossy()
        .replace(std::path::MAIN_SEPARATOR, "/");
    let padded = |run: &str| match run.starts_with(|first: char| first.is_ascii_digit()) {
        true => format!("{run:0>20}"),
        false => run.to_string(),
    };
    let runs = runs(&name, |character| character.is_ascii_digit());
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
