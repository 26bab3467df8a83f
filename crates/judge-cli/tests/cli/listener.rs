//! A running `cargo judge listen`, and what the extension sends to it.

use crate::support::*;
use serde_json::{Value, json};
use std::io::{BufRead, BufReader, Read, Write};
use std::net::TcpStream;
use std::path::PathBuf;
use std::process::{Child, ChildStdout, Stdio};

pub struct Listener {
    pub folder: PathBuf,
    pub port: u16,
    process: Child,
    messages: BufReader<ChildStdout>,
}

impl Listener {
    pub fn start(folder: PathBuf) -> Self {
        let mut command = command_in(&folder, TOOL);
        command.args(["listen", "--port=0"]).stdout(Stdio::piped());
        let mut process = command.stderr(Stdio::null()).spawn().unwrap();
        let mut messages = BufReader::new(process.stdout.take().unwrap());
        let mut greeting = String::new();
        messages.read_line(&mut greeting).unwrap();
        let port = greeting.split([' ', '.']).find_map(|it| it.parse().ok());
        Listener {
            folder,
            port: port.unwrap(),
            process,
            messages,
        }
    }

    /// The status of the answer to `request`.
    pub fn send(&self, host: &str, request: &str) -> u16 {
        let mut stream = TcpStream::connect((host, self.port)).unwrap();
        stream.write_all(request.as_bytes()).unwrap();
        let mut answer = String::new();
        stream.read_to_string(&mut answer).unwrap();
        answer.split(' ').nth(1).unwrap().parse().unwrap()
    }

    pub fn post(&self, headers: &str, body: &str) -> u16 {
        self.send("127.0.0.1", &request(headers, body))
    }

    /// Sends `problem`, and returns the name that it gets and all that the tool says.
    pub fn click(&mut self, problem: &Value) -> (String, String) {
        assert_eq!(self.post("", &problem.to_string()), 200);
        let mut message = String::new();
        loop {
            assert_ne!(self.messages.read_line(&mut message).unwrap(), 0);
            if let Some((_, name)) = message.split_once("\n  next: cargo judge test ") {
                return (name.trim().to_string(), message);
            }
        }
    }

    pub fn read(&self, path: &str) -> String {
        std::fs::read_to_string(self.folder.join(path)).unwrap()
    }

    pub fn assert_all_builds(&self) {
        let report = cargo(&self.folder, "check");
        assert!(!report.contains("warning"), "{report}");
    }
}

impl Drop for Listener {
    fn drop(&mut self) {
        self.process.kill().unwrap();
        self.process.wait().unwrap();
    }
}

pub fn request(headers: &str, body: &str) -> String {
    let length = body.len();
    format!("POST / HTTP/1.1\r\nHost: localhost\r\n{headers}Content-Length: {length}\r\n\r\n{body}")
}

pub fn problem(title: &str, link: &str) -> Value {
    let tests = json!([{"input": "1\n", "output": "2\n"}, {"input": "3\n", "output": "4\n"}]);
    json!({"name": title, "url": link, "timeLimit": 2500, "tests": tests})
}
