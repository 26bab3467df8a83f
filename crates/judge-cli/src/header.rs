//! The title and the link at the top of a solution.

use anyhow::{Context, Result};
use judge_run::{decode, printable};
use std::path::Path;

const LONGEST_LINE: usize = 500;

#[derive(Default)]
pub struct Header {
    pub title: String,
    pub link: String,
}

impl Header {
    /// Reads the first `//!` paragraph. Going by lines lets a half-written solution be read too.
    pub fn read(path: &Path) -> Result<Self> {
        let bytes =
            std::fs::read(path).with_context(|| format!("cannot read {}", path.display()))?;
        let text = decode(&bytes);
        let (links, title): (Vec<&str>, Vec<&str>) = (text.lines())
            .skip_while(|line| !line.starts_with("//!"))
            .map_while(|line| Some(line.strip_prefix("//!")?.trim()))
            .take_while(|line| !line.is_empty())
            .partition(|line| line.starts_with("<http") || line.starts_with("http"));
        let link = links.first().and_then(|line| {
            let address = line.trim_start_matches('<');
            address.split(['>', ' ']).next()
        });
        Ok(Header {
            title: title.join(" "),
            link: link.unwrap_or_default().to_string(),
        })
    }

    /// A header for text from elsewhere, which can neither leave its comment nor steer a terminal.
    pub fn from_untrusted(title: &str, link: &str) -> Self {
        let one_line = |text: &str| {
            let words: Vec<&str> = text.split_whitespace().collect();
            printable(&words.join(" "), LONGEST_LINE)
        };
        Header {
            title: one_line(title),
            link: one_line(link),
        }
    }

    /// The solution's `name` stands in for a missing title.
    pub fn comment(&self, name: &str) -> String {
        let title = Some(&*self.title).filter(|it| !it.is_empty());
        let title = title.unwrap_or(name);
        match self.link.as_str() {
            "" => format!("//! {title}\n"),
            link => format!("//! {title}\n//! <{link}>\n"),
        }
    }
}
