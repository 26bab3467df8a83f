//! `cargo judge list`: the problems, as their headers describe them.

use crate::header::Header;
use crate::workspace::Workspace;
use anyhow::Result;

pub fn table(workspace: &Workspace) -> Result<String> {
    let mut rows = Vec::new();
    for (name, path) in &workspace.problems {
        let Header { title, link } = Header::read(path)?;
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
