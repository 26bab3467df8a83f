//! What rustc says about a text, taken from its JSON and its list of dependencies.

use super::FILE_NAME;
use crate::bundle::source::tokens::identifiers;
use cargo_metadata::diagnostic::{Diagnostic, DiagnosticLevel};
use serde::{Deserialize, Serialize};
use std::collections::BTreeSet;
use std::ops::Range;

#[derive(Default, Serialize, Deserialize)]
pub struct Report {
    pub errors: Vec<Message>,
    pub warnings: Vec<Message>,
    /// The files other than the text that the compiler opened for it.
    pub files_read: Vec<String>,
    /// The environment variables that it read and found set.
    pub variables_read: Vec<String>,
    pub mir: String,
}

#[derive(Default, Serialize, Deserialize)]
pub struct Message {
    /// An error's number, or a lint's name.
    pub code: String,
    pub places: Vec<Place>,
    /// The identifiers that the message quotes. No span says which trait a type lacks.
    pub quoted: BTreeSet<String>,
    /// For people to read.
    pub headline: String,
    pub rendered: String,
}

#[derive(Default, Serialize, Deserialize)]
pub struct Place {
    pub range: Range<usize>,
    /// The code at `range`.
    pub text: String,
    /// What stands before it on its line.
    pub lead: String,
    pub line: String,
}

impl Report {
    pub fn new(text: &str, diagnostics: &str, dependencies: &str) -> Report {
        let (errors, warnings): (Vec<Diagnostic>, _) = (diagnostics.lines())
            .filter_map(|line| serde_json::from_str::<Diagnostic>(line).ok())
            .filter(|diagnostic| !diagnostic.spans.is_empty() || diagnostic.code.is_some())
            .partition(|diagnostic| diagnostic.level == DiagnosticLevel::Error);
        let messages = |list: Vec<_>| list.into_iter().map(|it| Message::new(it, text)).collect();
        let files = (dependencies.lines()).filter(|line| !line.starts_with('#'));
        let files = files.filter_map(|line| line.strip_suffix(':'));
        let variables = (dependencies.lines())
            .filter_map(|line| Some(line.strip_prefix("# env-dep:")?.split_once('=')?.0.into()));
        Report {
            variables_read: variables.collect(),
            mir: String::new(),
            errors: messages(errors),
            warnings: messages(warnings),
            files_read: (files.filter(|it| *it != FILE_NAME).map(String::from)).collect(),
        }
    }

    pub fn compiles(&self) -> bool {
        self.errors.is_empty()
    }

    /// Keeps the errors of either report, and the warnings that both give.
    pub fn combine(&mut self, other: Report) {
        self.errors.extend(other.errors);
        for warning in &mut self.warnings {
            let alike = other.warnings.iter().filter(|it| it.code == warning.code);
            let places = alike.flat_map(|it| &it.places);
            (warning.places).retain(|place| places.clone().any(|it| it.range == place.range));
        }
    }

    /// The errors as the compiler prints them.
    pub fn rendered_errors(&self) -> String {
        let text: String = self.errors.iter().map(|it| it.rendered.as_str()).collect();
        text.trim_end().to_string()
    }

    /// The first segments of the paths that lead nowhere, which may be meant as crates.
    pub fn unknown_roots(&self) -> impl Iterator<Item = (&str, &Place)> {
        const UNRESOLVED: [&str; 3] = ["E0432", "E0433", "E0463"];
        let errors = (self.errors.iter()).filter(|it| UNRESOLVED.contains(&it.code.as_str()));
        errors.flat_map(|it| &it.places).filter_map(|place| {
            let mut words = identifiers(&place.text);
            let root = words.find(|word| !["pub", "extern", "crate"].contains(word))?;
            let before = place.lead.strip_suffix("::").unwrap_or("");
            let continues_path = before.ends_with(|c: char| c.is_alphanumeric() || c == '_');
            (!continues_path).then_some((root, place))
        })
    }
}

impl Message {
    fn new(diagnostic: Diagnostic, text: &str) -> Message {
        let is_error = diagnostic.level == DiagnosticLevel::Error;
        let labels = (diagnostic.spans.iter()).filter_map(|span| span.label.as_deref());
        let notes = diagnostic.children.iter().map(|it| it.message.as_str());
        let sentences = labels.chain(notes).chain([diagnostic.message.as_str()]);
        let quotes = sentences.flat_map(|it| it.split('`').skip(1).step_by(2));
        Message {
            quoted: quotes.flat_map(identifiers).map(String::from).collect(),
            places: (diagnostic.spans.iter())
                .filter(|span| span.is_primary && span.file_name == FILE_NAME)
                .filter_map(|span| Place::new(text, span.byte_start as _..span.byte_end as _))
                .collect(),
            code: diagnostic.code.map(|code| code.code).unwrap_or_default(),
            headline: diagnostic.message,
            rendered: diagnostic.rendered.filter(|_| is_error).unwrap_or_default(),
        }
    }
}

impl Place {
    pub fn new(text: &str, range: Range<usize>) -> Option<Place> {
        let lead = text.get(..range.start)?.rsplit('\n').next()?;
        Some(Place {
            text: text.get(range.clone())?.into(),
            lead: lead.into(),
            line: text[range.start - lead.len()..].split('\n').next()?.into(),
            range,
        })
    }
}
