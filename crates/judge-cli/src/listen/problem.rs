//! A problem as the extension sends it. None of it is trusted.

use crate::header::Header;
use judge_run::{Settings, parse_file_name, parse_seconds, printable};
use serde::Deserialize;

const MOST_SAMPLES: usize = 1000;

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct Problem {
    name: String,
    #[serde(default)]
    url: String,
    interactive: Option<bool>,
    /// In milliseconds.
    time_limit: Option<f64>,
    /// In megabytes.
    memory_limit: Option<f64>,
    input: Option<Channel>,
    output: Option<Channel>,
    pub tests: Vec<Test>,
}

#[derive(Deserialize)]
pub struct Test {
    pub input: String,
    pub output: String,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct Channel {
    r#type: String,
    #[serde(alias = "pattern")]
    file_name: Option<String>,
}

impl Channel {
    /// Its file, unless the name is a pattern or could lead to another folder.
    fn file(&self) -> Option<String> {
        let name = self.file_name.as_ref().filter(|_| self.r#type == "file")?;
        parse_file_name(name.trim()).ok()
    }
}

impl Problem {
    pub fn from_json(body: &[u8]) -> Result<Self, String> {
        let no_problem = |error| format!("its body is no problem in JSON: {error}");
        // Going through `Value` applies serde_json's limit of 128 levels to unknown fields too.
        let fields: serde_json::Map<_, _> = serde_json::from_slice(body).map_err(no_problem)?;
        let problem: Problem = serde_json::from_value(fields.into()).map_err(no_problem)?;
        match problem.tests.len() {
            ..=MOST_SAMPLES => Ok(problem),
            _ => Err(format!("it has over {MOST_SAMPLES} samples")),
        }
    }

    pub fn header(&self) -> Header {
        Header::from_untrusted(&self.name, &self.url)
    }

    pub fn settings(&self) -> Settings {
        let Header { title, link } = self.header();
        let seconds = self.time_limit.map(|time| (time / 1000.0).to_string());
        let mut settings = Settings::default();
        settings.title = Some(title);
        settings.link = Some(link);
        settings.time_limit = seconds.and_then(|seconds| parse_seconds(&seconds).ok());
        settings.time_limit.take_if(|limit| limit.as_millis() == 0);
        let megabytes = self.memory_limit.filter(|&megabytes| megabytes >= 1.0);
        settings.memory_limit = megabytes.map(|megabytes| megabytes.ceil() as u64);
        settings.input_file = self.input.as_ref().and_then(Channel::file);
        settings.output_file = self.output.as_ref().and_then(Channel::file);
        settings.interactive = self.interactive == Some(true);
        settings
    }

    /// The extension sends these limits for a page that shows none.
    pub fn may_lack_limits(&self) -> bool {
        (self.time_limit, self.memory_limit) == (Some(1000.0), Some(1024.0))
    }

    /// What sets this problem apart from one that reads stdin and has samples.
    pub fn remarks(&self) -> Vec<String> {
        let mut remarks = Vec::new();
        if self.interactive == Some(true) {
            remarks.push(
                "it is interactive: flush after each question; --interactor judges it".into(),
            );
        }
        for (channel, usual, verb) in [
            (&self.input, "stdin", "reads from"),
            (&self.output, "stdout", "writes to"),
        ] {
            if let Some(channel) = channel.as_ref().filter(|it| it.r#type != usual) {
                let file = printable(channel.file_name.as_deref().unwrap_or("?"), 100);
                remarks.push(match channel.file() {
                    Some(_) => format!("it {verb} the file `{file}`"),
                    None => format!(
                        "at the judge it {verb} the file `{file}`; here the samples use {usual}"
                    ),
                });
            }
        }
        if self.tests.is_empty() {
            remarks.push("it has no samples".to_string());
        }
        remarks
    }
}
