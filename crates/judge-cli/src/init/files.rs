//! The files of a contest folder. Those that exist are kept, and only their paths are mended.

use crate::console::shown;
use crate::judges::{Facts, Judge, atcoder};
use crate::scaffold::{PLAIN_SOLUTION, create_file, is_free};
use crate::workspace::{TEMPLATE, Workspace};
use anyhow::{Context, Result, ensure};
use std::fs;
use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};
use std::path::Path;
use std::process::Command;

const MANIFEST: &str = "Cargo.toml";
const START: &str = ".cargo/start/Cargo.toml";
const CONFIG: &str = ".cargo/config.toml";
/// The files that lead to the checkout. The last tells where it was, and so is mended last.
pub const LINKED: [(&str, &str); 3] = [
    (MANIFEST, include_str!("../../templates/folder.toml")),
    (START, include_str!("../../templates/start.toml")),
    (CONFIG, include_str!("../../templates/config.toml")),
];

/// Refuses a folder in which a file of the user's stands in the place of one that is needed.
pub fn check(folder: &Path) -> Result<()> {
    ensure!(!folder.is_file(), "{} is a file", shown(folder));
    for (file, mark) in [(MANIFEST, "metadata.contest"), (CONFIG, "JUDGE_TOOL")] {
        let path = folder.join(file);
        let is_ours = fs::read_to_string(&path).is_ok_and(|text| text.contains(mark));
        ensure!(
            is_ours || is_free(&path),
            "{} already exists, and is not a contest folder's",
            shown(&path)
        );
    }
    Ok(())
}

/// Adds what `folder` lacks. Its versions of crates are those in `lock`.
pub fn write(folder: &Path, checkout: &Path, judge: Option<Judge>, lock: &Path) -> Result<()> {
    let read =
        |path: &Path| fs::read_to_string(path).context(format!("cannot read {}", shown(path)));
    let add = |file: &str, text: &str| match is_free(&folder.join(file)) {
        true => create_file(&folder.join(file), text),
        false => Ok(()),
    };
    let edit = |file: &str, from: &str, to: &str| {
        let path = folder.join(file);
        let text = read(&path)?;
        if from != to && text.contains(from) {
            fs::write(&path, text.replace(from, to))
                .context(format!("cannot write {}", shown(&path)))?;
        }
        anyhow::Ok(())
    };

    // JSON and TOML escape a string alike.
    let crates = serde_json::to_string(&checkout.join("crates"))?;
    let crates = &crates[1..crates.len() - 1];
    let config = read(&folder.join(CONFIG)).unwrap_or_default();
    let former = (config.split_once("/judge-cli\"")).and_then(|it| it.0.rsplit_once("= \""));
    let id = BuildHasherDefault::<DefaultHasher>::default().hash_one(folder) as u32;
    let facts = Facts::of(judge);
    for (file, text) in LINKED {
        let text = text.replace("@ID@", &format!("{id:08x}"));
        let text = text.replace("@EDITION@", facts.editions[0]);
        add(file, &text.replace("@CRATES@", crates))?;
        if let Some((_, former)) = former {
            edit(file, &format!("\"{former}/"), &format!("\"{crates}/"))?;
        }
    }
    add("Cargo.lock", &read(lock)?)?;
    add("build.rs", &read(&checkout.join("problems/build.rs"))?)?;
    add(".gitignore", "/target\n")?;
    add(TEMPLATE, PLAIN_SOLUTION)?;
    for part in ["src/bin", "testdata"] {
        fs::create_dir_all(folder.join(part))?;
    }

    let workspace = Workspace::around(folder)?;
    if let Some(site) = facts.sites.first() {
        let former = format!("judge = \"{}\"", workspace.judge_link());
        edit(MANIFEST, &former, &format!("judge = \"https://{site}/\""))?;
    }
    if judge == Some(Judge::Atcoder) {
        add_atcoders_crates(&workspace)?;
    }
    Ok(())
}

/// Those that most programs use there.
pub fn atcoders_crates() -> Vec<atcoder::Package> {
    let names = "ac_library itertools num petgraph proconio rand superslice".split(' ');
    names.flat_map(atcoder::Package::of_crate).collect()
}

fn add_atcoders_crates(workspace: &Workspace) -> Result<()> {
    use cargo_metadata::DependencyKind::{Development, Normal};
    let has = |name: &str, kind| {
        let mut listed = workspace.solutions.dependencies.iter();
        listed.any(|it| it.name == name && it.kind == kind)
    };
    let cargo = |arguments: &str| cargo(&workspace.root, arguments);
    let packages = atcoders_crates().into_iter();
    let missing = packages.filter(|it| !has(it.name, Normal));
    let missing = Vec::from_iter(missing.map(|it| format!("{}@={}", it.name, it.version)));
    if !missing.is_empty() {
        let add = format!("add {}", missing.join(" "));
        // The crates may be on this machine already, and the network out of reach.
        cargo(&format!("{add} --offline")).or_else(|_| cargo(&add))?;
    }
    // A package cannot know two versions by one name.
    if has("rand", Development) {
        cargo("remove --dev rand")?;
    }
    Ok(())
}

pub fn cargo(folder: &Path, arguments: &str) -> Result<()> {
    let mut cargo = Command::new(std::env::var_os("CARGO").unwrap_or("cargo".into()));
    quietly(cargo.current_dir(folder).args(arguments.split(' ')))
}

/// Runs `command`, and shows what it says only if it fails.
pub fn quietly(command: &mut Command) -> Result<()> {
    let output = command.output().context("cannot start a build")?;
    let stderr = String::from_utf8_lossy(&output.stderr);
    ensure!(output.status.success(), "{}", stderr.trim_end());
    Ok(())
}
