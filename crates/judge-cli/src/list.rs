//! `cargo judge list`: the problems, as their headers describe them.

use crate::bundle::source;
use crate::workspace::Workspace;
use anyhow::Result;

pub fn table(workspace: &Workspace) -> Result<String> {
    let mut rows = Vec::new();
    for (name, path) in &workspace.problems {
        let (title, link) = title_and_link(&source::read(path)?);
        rows.push([name.clone(), title, link]);
    }
    let width = |column: usize| rows.iter().map(|row| row[column].chars().count()).max();
    let [name_width, title_width] = [0, 1].map(|column| width(column).unwrap_or(0));
    let lines = rows.iter().map(|[name, title, link]| {
        let line = format!("{name:name_width$}  {title:title_width$}  {link}");
        format!("{}\n", line.trim_end())
    });
    Ok(lines.collect())
}

/// Reads the header's first paragraph. Going by lines lets a half-written solution be listed too.
fn title_and_link(text: &str) -> (String, String) {
    let (links, title): (Vec<&str>, Vec<&str>) = (text.lines())
        .skip_while(|line| !line.starts_with("//!"))
        .map_while(|line| Some(line.strip_prefix("//!")?.trim()))
        .take_while(|line| !line.is_empty())
        .partition(|line| line.starts_with("<http") || line.starts_with("http"));
    let link = links.first().and_then(|line| {
        let address = line.trim_start_matches('<');
        address.split(['>', ' ']).next()
    });
    (title.join(" "), link.unwrap_or_default().to_string())
}
