//! `cargo judge listen`, over real connections to a port that the system picks.

use crate::listener::*;
use crate::support::*;
use serde_json::{Value, json};
use std::io::Write;
use std::net::{TcpListener, TcpStream};

/// Its solutions need no crate to build.
fn with_bare_template(name: &str) -> Listener {
    let folder = empty_workspace(name, "");
    write_files(&folder, &[("problems/template.rs", "fn main() {}")]);
    Listener::start(folder)
}

#[test]
fn odd_problems_are_pointed_out_and_odd_text_stays_text() {
    let mut listener = with_bare_template("odd");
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
    let second = run(
        &listener.folder,
        &format!("listen --port {}", listener.port),
    );
    assert_refused(second, "cannot listen on port");
}

#[test]
#[ignore = "needs JUDGE_COMPANION, a folder of JSON files that the extension sends"]
fn what_the_extension_really_sends() {
    let folder = root().join(std::env::var_os("JUDGE_COMPANION").unwrap());
    let mut listener = with_bare_template("companion");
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
    for problem in problems {
        let (name, message) = listener.click(&problem);
        let title = format!("//! {}\n", problem["name"].as_str().unwrap());
        let solution = listener.read(&format!("problems/src/bin/{name}.rs"));
        assert!(solution.starts_with(&title));
        let tests = problem["tests"].as_array().unwrap();
        for (test, number) in tests.iter().zip(1..) {
            let sample = |end| listener.read(&format!("testdata/{name}/sample-{number}.{end}"));
            assert_eq!(
                json!({"input": sample("in"), "output": sample("out")}),
                *test
            );
        }
        let settings = listener.read(&format!("testdata/{name}/problem.cfg"));
        let value = |key: &str| settings.lines().find_map(|it| it.strip_prefix(key));
        let number = |key| value(key).map(|it| it.parse::<f64>().unwrap());
        let seconds = problem["timeLimit"].as_f64().map(|it| it / 1000.0);
        assert_eq!(number("time-limit = "), seconds);
        assert_eq!(number("memory-limit = "), problem["memoryLimit"].as_f64());
        for channel in ["input", "output"] {
            let file = problem[channel]["fileName"].as_str();
            assert_eq!(value(&format!("{channel}-file = ")), file);
        }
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
