//! `cargo judge listen`, over real connections to a port that the system picks.

use crate::support::*;
use serde_json::{Value, json};
use std::io::{BufRead, BufReader, Read, Write};
use std::net::{TcpListener, TcpStream};
use std::path::PathBuf;
use std::process::{Child, ChildStdout, Stdio};

struct Listener {
    folder: PathBuf,
    port: u16,
    process: Child,
    messages: BufReader<ChildStdout>,
}

impl Listener {
    fn start(folder: PathBuf) -> Self {
        let mut command = command_in(&folder, env!("CARGO_BIN_EXE_judge-cli"));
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
    fn send(&self, host: &str, request: &str) -> u16 {
        let mut stream = TcpStream::connect((host, self.port)).unwrap();
        stream.write_all(request.as_bytes()).unwrap();
        let mut answer = String::new();
        stream.read_to_string(&mut answer).unwrap();
        answer.split(' ').nth(1).unwrap().parse().unwrap()
    }

    fn post(&self, headers: &str, body: &str) -> u16 {
        self.send("127.0.0.1", &request(headers, body))
    }

    /// Sends `problem`, and returns the name that it gets and all that the tool says.
    fn click(&mut self, problem: &Value) -> (String, String) {
        assert_eq!(self.post("", &problem.to_string()), 200);
        let mut message = String::new();
        loop {
            assert_ne!(self.messages.read_line(&mut message).unwrap(), 0);
            if let Some((_, name)) = message.split_once("\n  next: cargo judge test ") {
                return (name.trim().to_string(), message);
            }
        }
    }

    fn read(&self, path: &str) -> String {
        std::fs::read_to_string(self.folder.join(path)).unwrap()
    }

    fn assert_all_builds(&self) {
        let mut cargo = assert_cmd::Command::from(command_in(&self.folder, env!("CARGO")));
        let run = cargo.args(["check", "--offline"]).assert().success();
        assert!(!stderr(&run).contains("warning"), "{}", stderr(&run));
    }
}

impl Drop for Listener {
    fn drop(&mut self) {
        self.process.kill().unwrap();
        self.process.wait().unwrap();
    }
}

fn request(headers: &str, body: &str) -> String {
    let length = body.len();
    format!("POST / HTTP/1.1\r\nHost: localhost\r\n{headers}Content-Length: {length}\r\n\r\n{body}")
}

fn problem(title: &str, link: &str) -> Value {
    let tests = json!([{"input": "1\n", "output": "2\n"}, {"input": "3\n", "output": "4\n"}]);
    json!({"name": title, "url": link, "timeLimit": 2500, "tests": tests})
}

#[test]
fn a_second_click_changes_nothing_that_the_user_wrote() {
    let mut listener = Listener::start(empty_workspace("clicks", ""));
    let link = "https://codeforces.com/contest/1100/problem/F";
    let (name, message) = listener.click(&problem("F. Burgers", link));
    assert_eq!(name, "cf-1100f");
    assert_contains(&message, &["created", "cf-1100f.rs"]);
    let header = format!("//! F. Burgers\n//! <{link}>\n\nuse proconio");
    assert!(
        listener
            .read("problems/src/bin/cf-1100f.rs")
            .starts_with(&header)
    );
    assert_eq!(listener.read("testdata/cf-1100f/sample-2.out"), "4\n");
    assert_contains(
        &listener.read("testdata/cf-1100f/problem.cfg"),
        &["time-limit = 2.5"],
    );

    let edits = [
        ("problems/src/bin/cf-1100f.rs", "mine"),
        ("testdata/cf-1100f/sample-1.in", "mine"),
        ("testdata/cf-1100f/sample-2.out", "mine"),
    ];
    write_files(&listener.folder, &edits);
    let other_link = "https://codeforces.com/problemset/problem/1100/F?locale=ru";
    let (name, message) = listener.click(&problem("F. Бургеры", other_link));
    assert_eq!(name, "cf-1100f");
    assert_contains(&message, &["kept", "new samples: 0"]);
    for (path, text) in edits {
        assert_eq!(listener.read(path), text);
    }
}

#[test]
fn a_problem_that_is_already_solved_gains_the_judges_samples() {
    let mut listener = Listener::start(empty_workspace("solved", ""));
    write_files(
        &listener.folder,
        &[
            (
                "problems/src/bin/xmax.rs",
                "//! <https://www.spoj.com/problems/XMAX/>",
            ),
            ("problems/src/bin/abc1_a.rs", "fn main() {}"),
            ("testdata/xmax/sample-1.in", "mine"),
        ],
    );
    let by_hand = problem("A", "https://atcoder.jp/contests/abc1/tasks/abc1_a");
    assert_eq!(listener.click(&by_hand).0, "abc1_a");
    for _ in 0..2 {
        let xmax = problem("XOR", "https://spoj.com/problems/XMAX");
        assert_eq!(listener.click(&xmax).0, "xmax");
    }
    let input = |number| listener.read(&format!("testdata/xmax/sample-{number}.in"));
    assert_eq!([1, 2, 3].map(input), ["mine", "1\n", "3\n"]);
    assert!(!listener.folder.join("testdata/xmax/sample-4.in").exists());
}

#[test]
fn different_problems_get_different_names() {
    let mut listener = Listener::start(empty_workspace("names", ""));
    write_files(&listener.folder, &[("testdata/old/1.in", "")]);
    for (title, page, name) in [
        ("A + B", 1, "a-b"),
        ("A + B", 2, "a-b-2"),
        ("A - B", 2, "a-b-3"),
        ("A + B", 2, "a-b-2"),
        ("Build", 3, "build-2"),
        ("Old", 4, "old-2"),
    ] {
        let problem = problem(title, &format!("https://example.com/{page}"));
        assert_eq!(listener.click(&problem).0, name);
    }
}

#[test]
fn odd_problems_are_pointed_out_and_odd_text_stays_text() {
    let mut listener = Listener::start(full_workspace("odd"));
    let odd = "../../x */ /* \"\r\nfn main(\r\x1b[2J\u{9b}\u{202e}\u{2066}\0\nepsilon = 9";
    let file = json!({"type": "file", "fileName": odd});
    let (name, message) = listener.click(
        &json!({"name": odd, "url": odd, "interactive": true, "input": file, "timeLimit": -1, "tests": []}),
    );
    assert!(name.starts_with("x-fn-main-"), "{name}");
    assert_contains(
        &message,
        &["interactive", "reads from the file", "no samples"],
    );
    let settings = listener.read(&format!("testdata/{name}/problem.cfg"));
    assert_eq!(settings.lines().count(), 3, "{settings}");
    let all = message + &settings + &listener.read(&format!("problems/src/bin/{name}.rs"));
    assert!(
        all.chars()
            .all(|it| it == '\n' || (' '..='~').contains(&it)),
        "{all:?}"
    );
    listener.assert_all_builds();
}

#[test]
fn only_a_well_formed_post_from_the_extension_is_taken() {
    let listener = Listener::start(empty_workspace("refused", ""));
    let body = problem("A", "").to_string();
    let _idle = TcpStream::connect(("127.0.0.1", listener.port)).unwrap();
    let mut stalled = TcpStream::connect(("127.0.0.1", listener.port)).unwrap();
    stalled
        .write_all(&request("", &body).as_bytes()[..70])
        .unwrap();

    for origin in ["https://example.com", "null", "http://moz-extension://"] {
        assert_eq!(listener.post(&format!("Origin: {origin}\r\n"), &body), 403);
    }
    let nested = format!("{{\"x\":{}0{},", "[".repeat(9999), "]".repeat(9999));
    let oversized = body.clone() + &" ".repeat(16 << 20);
    for bad in [
        "",
        "{",
        "[]",
        "{}",
        &body[1..],
        &(nested + &body[1..]),
        &oversized,
    ] {
        assert_eq!(listener.post("", bad), 400, "{bad:.40}");
    }
    let post = "POST / HTTP/1.1\r\n";
    let chunk = format!("{:x}\r\n{oversized}\r\n0\r\n\r\n", oversized.len());
    for (request, status) in [
        (
            format!("{post}Transfer-Encoding: chunked\r\n\r\n{chunk}"),
            400,
        ),
        (format!("{post}Content-Length: 999999999999\r\n\r\n"), 400),
        ("GET / HTTP/1.1\r\n\r\n".to_string(), 405),
    ] {
        assert_eq!(listener.send("127.0.0.1", &request), status);
    }
    assert!(!listener.folder.join("testdata").exists());

    for origin in ["moz-extension://1-2", "chrome-extension://abc"] {
        assert_eq!(listener.post(&format!("Origin: {origin}\r\n"), &body), 200);
    }
    if TcpListener::bind("[::1]:0").is_ok() {
        assert_eq!(listener.send("::1", &request("", &body)), 200);
    }
    let mut second = judge_in(&listener.folder);
    second.args(["listen", "--port", &listener.port.to_string()]);
    assert_refused(second.assert(), "cannot listen on port");
}

#[test]
#[ignore = "needs JUDGE_COMPANION, a folder of JSON files that the extension sends"]
fn what_the_extension_really_sends() {
    let folder = root().join(std::env::var_os("JUDGE_COMPANION").unwrap());
    let mut listener = Listener::start(full_workspace("companion"));
    let mut problems = Vec::new();
    for path in folder.read_dir().unwrap().map(|it| it.unwrap().path()) {
        if path.extension().is_some_and(|end| end == "json") {
            match serde_json::from_slice(&std::fs::read(path).unwrap()).unwrap() {
                Value::Array(contest) => problems.extend(contest),
                single => problems.push(single),
            }
        }
    }
    assert!(!problems.is_empty());
    for mut problem in problems {
        problem["batch"] = json!({"id": "0", "size": 1});
        let (name, message) = listener.click(&problem);
        let title = format!("//! {}\n", problem["name"].as_str().unwrap());
        assert!(
            listener
                .read(&format!("problems/src/bin/{name}.rs"))
                .starts_with(&title)
        );
        let tests = problem["tests"].as_array().unwrap();
        for (test, number) in tests.iter().zip(1..) {
            let sample = |end| listener.read(&format!("testdata/{name}/sample-{number}.{end}"));
            assert_eq!(
                json!({"input": sample("in"), "output": sample("out")}),
                *test
            );
        }
        let seconds = problem["timeLimit"].as_f64().unwrap() / 1000.0;
        let settings = listener.read(&format!("testdata/{name}/problem.cfg"));
        assert_contains(&settings, &[&format!("time-limit = {seconds}\n")]);
        for (remark, applies) in [
            ("interactive", problem["interactive"] == true),
            ("reads from", problem["input"]["type"] != "stdin"),
            ("no samples", tests.is_empty()),
        ] {
            assert_eq!(message.contains(remark), applies, "{message}");
        }
    }
    listener.assert_all_builds();
}
