//! Options, messages and refusals.

use crate::support::*;
use tempfile::TempDir;

#[test]
fn list_reads_the_headers() {
    let folder = empty_workspace("list", "");
    let files = [
        ("a.rs", "\u{feff}//! First\r\n//! <https://a.org>\r\nfn ( {"),
        ("bb.rs", "//! No link\n//!\n//! <https://a.org/other>\n"),
        ("c/main.rs", "fn main() {}"),
    ];
    write_files(&folder.join("problems/src/bin"), &files);
    let table = stdout(run(&folder, "list"));
    assert_eq!(table, "a   First    https://a.org\nbb  No link\nc\n");
}

#[test]
fn unknown_names_files_judges_and_workspaces() {
    for (arguments, reason) in [
        ("bundle xor-closur", "nearest: xor-closure, "),
        ("bundle 845G", "nearest: cf-845g, "),
        ("bundle absent.rs", "there is no file absent.rs"),
        ("bundle kth-xor --judge codeforce", "codeforces"),
    ] {
        assert_refused(run(&root(), arguments), reason);
    }
    let outside = TempDir::new().unwrap();
    assert_refused(run(outside.path(), "list"), "workspace");
}
