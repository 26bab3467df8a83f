use assert_cmd::Command;
use assert_cmd::assert::Assert;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::{Path, PathBuf};
use std::sync::{LazyLock, Mutex};
use tempfile::TempDir;

#[path = "../shared/commands.rs"]
mod commands;
#[path = "../shared/folders.rs"]
mod folders;
pub use commands::*;
pub use folders::*;

/// Bundles the program whose main file is the first of `files`, from outside `workspace`.
pub fn bundle_files(workspace: &Path, files: Files, options: &[&str]) -> Assert {
    let folder = TempDir::new().unwrap();
    write_files(folder.path(), files);
    let main = folder.path().join(files[0].0);
    judge_in(workspace)
        .arg("bundle")
        .arg(main)
        .args(options)
        .assert()
}

pub fn bundle_for(judge: &str, workspace: &Path, main: &str) -> Assert {
    bundle_files(workspace, &[("main.rs", main)], &["--judge", judge])
}

/// A workspace whose solutions may use proconio and `own`, which has the feature `on` but not `off`.
pub fn workspace_with_own(name: &str, library: &str) -> PathBuf {
    let folder = empty_workspace(
        name,
        "[dependencies]\nproconio = '0.5'\nown.path = '../own'",
    );
    let manifest = "[package]\nname = 'own'\nversion = '1.2.3'\nedition = '2021'\n\
        repository = 'https://example.com/own'\n[features]\ndefault = ['on']\non = []\noff = []";
    write_files(
        &folder,
        &[("own/Cargo.toml", manifest), ("own/src/lib.rs", library)],
    );
    folder
}

pub fn bundle_text(program: &str, options: &[&str]) -> Assert {
    bundle_files(&root(), &[("main.rs", program)], options)
}

/// Compiles `text` with bare rustc, which must not warn. Binaries are cached by content.
pub fn compile(text: &str, options: &[&str]) -> PathBuf {
    static VERSION: LazyLock<String> =
        LazyLock::new(|| stdout(Command::new("rustc").arg("-vV").assert()));
    let mut hasher = DefaultHasher::new();
    (&*VERSION, text, options).hash(&mut hasher);
    let name = format!("{:016x}{}", hasher.finish(), std::env::consts::EXE_SUFFIX);
    let binaries = lasting_folder("binaries");
    let binary = binaries.join(&name);
    if !binary.exists() {
        let folder = TempDir::new_in(binaries).unwrap();
        let mut rustc = Command::new("rustc");
        rustc.current_dir(&folder).args(options);
        rustc.args(["-", "-Cstrip=symbols", "-o", &name]);
        rustc.write_stdin(text).assert().success().stderr("");
        std::fs::rename(folder.path().join(name), &binary).unwrap();
    }
    binary
}

pub fn answer(bundle: &str, options: &[&str], input: &str) -> String {
    let mut program = Command::new(compile(bundle, options));
    stdout(program.write_stdin(input).assert())
}

/// Runs `work` on all `jobs`, even after one has failed, so that every failure is shown.
pub fn in_parallel<T: Sync>(jobs: &[T], work: impl Fn(&T) + Sync) {
    let queue = Mutex::new(jobs.iter());
    let next = || queue.lock().unwrap().next();
    let failures = Mutex::new(0);
    std::thread::scope(|scope| {
        for _ in 0..std::thread::available_parallelism().map_or(1, usize::from) {
            scope.spawn(|| {
                while let Some(job) = next() {
                    let outcome = catch_unwind(AssertUnwindSafe(|| work(job)));
                    *failures.lock().unwrap() += usize::from(outcome.is_err());
                }
            });
        }
    });
    assert_eq!(failures.into_inner().unwrap(), 0, "some jobs failed");
}
