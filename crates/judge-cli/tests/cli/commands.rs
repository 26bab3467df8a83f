//! Options, messages and refusals.

use crate::support::*;
use tempfile::TempDir;

#[test]
fn every_command_has_help() {
    for command in ["bundle", "new", "list"] {
        let help = stdout(judge().args([command, "--help"]).assert());
        assert!(
            help.contains(&format!("Usage: cargo judge {command}")),
            "{help}"
        );
    }
}

#[test]
fn a_relative_path_from_an_inner_folder() {
    let mut command = judge_in(&root().join("problems/src"));
    let run = command.args(["bundle", "bin/max-subset-xor.rs"]).assert();
    let (summary, bundle) = (stderr(&run), stdout(run));
    assert!(
        summary.contains(&format!(": {} bytes", bundle.len())),
        "{summary}"
    );
    assert_eq!(
        bundle,
        stdout(judge().args(["bundle", "max-subset-xor"]).assert())
    );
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

#[test]
fn broken_programs_get_the_compilers_message() {
    for (program, message) in [
        (
            "\nfn main() { xor_basis::count_distinct(1); }",
            "bundle.rs:2:",
        ),
        (
            "fn main() { xor_basis::Basis::<u64>::new().absent(); }",
            "error[E0599]",
        ),
        ("fn main() { let x = ; }", "expected expression"),
        ("fn main() { \"", "unterminated"),
        ("fn main() { [1][2]; }", "will panic"),
        ("fn main() { env!(\"CARGO_PKG_NAME\"); }", "not defined"),
        ("", "`main` function not found"),
        ("mod absent;", "`mod absent;` needs exactly one of"),
        ("#[path = \"main.rs\"] mod again;", "is a module of itself"),
    ] {
        assert_refused(bundle_text(program, &[]), message);
    }
}

#[test]
fn the_size_limit_is_the_judges() {
    let program = format!("// {}\nfn main() {{}}", "x".repeat(55_000));
    assert_refused(bundle_text(&program, &[]), "over the limit of 50000");
    assert_refused(
        bundle_text(&program, &["--judge", "spoj"]),
        "over the limit",
    );
    bundle_text(&program, &["--judge", "codeforces"]).success();
}

#[test]
fn output_replaces_only_an_unedited_bundle() {
    let folder = TempDir::new().unwrap();
    let path = folder.path().join("out.rs");
    let save = |program: &str| bundle_text(program, &["-o", path.to_str().unwrap()]);
    let saved = || std::fs::read_to_string(&path).unwrap();

    assert_refused(save("fn main() { absent }"), "does not compile");
    assert!(!path.exists());
    save("fn main() {}").success().stdout("");
    save("fn main() {} // é").success();
    let bundle = saved();
    assert_eq!(bundle, stdout(bundle_text("fn main() {} // é", &[])));

    for precious in [bundle.replace('é', "e"), bundle + "// more", "mine".into()] {
        std::fs::write(&path, &precious).unwrap();
        assert_refused(save("fn main() {}"), "is not an unedited bundle");
        assert_eq!(saved(), precious);
    }
}

#[test]
#[cfg(target_os = "linux")]
fn copy_says_why_it_cannot() {
    let mut command = judge();
    command
        .env_remove("DISPLAY")
        .args(["bundle", "max-subset-xor", "--copy"]);
    assert_refused(command.assert(), "there is no display");
}
