//! Options, messages and refusals.

use crate::support::*;
use tempfile::TempDir;

#[test]
fn every_command_has_help() {
    for command in ["init", "listen", "new", "run", "test", "bundle", "list"] {
        let help = stdout(judge().args([command, "--help"]).assert());
        assert!(
            help.contains(&format!("Usage: cargo judge {command}")),
            "{help}"
        );
    }
}

#[test]
fn list_reads_the_headers() {
    let folder = empty_workspace("list", "");
    write_files(
        &folder,
        &[
            (
                "problems/src/bin/a.rs",
                "\u{feff}//! First\r\n//! <https://example.com/a>\r\nfn main( {",
            ),
            (
                "problems/src/bin/bb.rs",
                "//! No link\n//!\n//! <https://example.com/other>\n",
            ),
            ("problems/src/bin/c/main.rs", "fn main() {}"),
        ],
    );
    let table = stdout(judge_in(&folder).arg("list").assert());
    assert_eq!(
        table,
        "a   First    https://example.com/a\nbb  No link\nc\n"
    );
}

#[test]
fn unknown_names_files_judges_and_workspaces() {
    let bundle = |arguments: &[&str]| judge().arg("bundle").args(arguments).assert();
    assert_refused(bundle(&["xor-closur"]), "nearest: xor-closure, ");
    assert_refused(bundle(&["845G"]), "nearest: cf-845g, ");
    assert_refused(bundle(&["absent.rs"]), "there is no file absent.rs");
    assert_refused(bundle(&["kth-xor", "--judge", "codeforce"]), "codeforces");
    let outside = TempDir::new().unwrap();
    assert_refused(judge_in(outside.path()).arg("list").assert(), "workspace");
}
