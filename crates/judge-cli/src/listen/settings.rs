//! Bringing `problem.cfg` up to date with a click, one line at a time.

use super::record::write;
use anyhow::Result;
use judge_run::{Settings, decode, printable};
use std::collections::BTreeMap;
use std::io::ErrorKind;
use std::path::Path;

/// These vary with the page that was clicked, so the first ones stay.
const IDENTITY: [&str; 2] = ["title", "link"];
/// A page that does not show a limit has not lifted it.
const LIMITS: [&str; 2] = ["time-limit", "memory-limit"];

type Values = BTreeMap<String, String>;

/// What a click sent that left no record, as far as it matters: such a click wrote no key but
/// these, so if one is missing or differs, the user may have seen to that.
pub fn presumed(click: &Settings) -> Values {
    let text = click.to_string();
    let keys = text.lines().filter_map(pair).map(|(key, _)| key);
    let known = keys.filter(|key| ["time-limit", "interactive"].contains(key));
    known.map(|key| (key.to_string(), String::new())).collect()
}

/// Writes each value of `click` where the file still has that of the `last` click, and updates
/// `last`. Returns what to tell the user.
pub fn update(folder: &Path, click: &Settings, last: &mut Values) -> Result<Vec<String>> {
    let path = folder.join(Settings::FILE);
    let before = match std::fs::read(&path) {
        Err(error) if error.kind() == ErrorKind::NotFound => {
            last.clear();
            String::new()
        }
        read => decode(&read?),
    };
    let mut lines = Vec::from_iter(before.lines().map(String::from));
    let mut notes = Vec::new();

    let (text, earlier) = (click.to_string(), last.clone());
    let sent = || text.lines().filter_map(pair);
    let withdrawn = (earlier.keys().map(String::as_str))
        .filter(|key| !LIMITS.contains(key) && sent().all(|(other, _)| other != *key));
    let news = sent().map(|(key, value)| (key, Some(value)));
    for (key, new) in news.chain(withdrawn.map(|key| (key, None))) {
        let at = (lines.iter()).rposition(|line| pair(line).is_some_and(|it| it.0 == key));
        let current = at.and_then(|at| Some(pair(&lines[at])?.1.to_string()));
        let old = match new {
            Some(new) => last.insert(key.to_string(), new.to_string()),
            None => last.remove(key),
        };
        if current.as_deref() == new
            || old.as_deref() == new
            || IDENTITY.contains(&key) && at.is_some()
        {
            continue;
        }
        let line = new.map(|new| format!("{key} = {new}"));
        let theirs = printable(&line.clone().unwrap_or(format!("no {key}")), 100);
        if current != old {
            let file = Settings::FILE;
            notes.push(format!("the judge has {theirs}; yours in {file} stays"));
        } else if let Some(at) = at {
            lines.splice(at..=at, line);
            notes.push(format!("corrected to {theirs}"));
        } else {
            lines.extend(line);
        }
    }
    if !before.lines().eq(&lines) {
        write(&path, &(lines.join("\n") + "\n"))?;
    }
    Ok(notes)
}

fn pair(line: &str) -> Option<(&str, &str)> {
    let (key, value) = line.split_once('=')?;
    Some((key.trim(), value.trim()))
}
