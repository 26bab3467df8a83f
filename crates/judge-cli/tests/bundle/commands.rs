//! Options, messages and refusals.

use crate::support::*;
use tempfile::TempDir;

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
    bundle_text(&format!("//! <https://cses.fi/>\n{program}"), &[]).success();
    let unknown = bundle_text(&program, &["--judge", "luogu"]).success();
    assert!(stderr(&unknown).contains("warning: this judge's size limit is not known"));
}

#[test]
fn a_bundle_over_the_limit_loses_its_fast_paths_first() {
    let main = "fn main() { judge_io::run(|_, out| out.line(1)); }";
    let run = bundle_text(&format!("// {}\n{main}", "x".repeat(40_000)), &[]);
    assert!(stderr(&run).contains("so this is the --small bundle"));
    assert!(!stdout(run).contains("target_feature"));
}

#[test]
fn what_only_this_machine_has_is_refused_in_a_line() {
    let manifest = format!("{:?}", root().join("Cargo.toml"));
    let hidden = format!("macro_rules! m {{ ($p:expr) => {{ include_str!($p) }} }} m!({manifest})");
    for (expression, message) in [
        ("include_str!(\"absent\")", "main.rs:2: cannot inline"),
        (&hidden, "which the judge does not have"),
        ("env!(\"PATH\")", "main.rs:2: `env!` reads PATH"),
    ] {
        let run = bundle_text(&format!("fn main() {{\n{expression}; }}"), &[]);
        assert_eq!(stderr(&run).lines().count(), 1, "{}", stderr(&run));
        assert_refused(run, message);
    }
}

#[test]
fn a_file_included_by_its_absolute_path_is_inlined() {
    let folder = TempDir::new().unwrap();
    write_files(folder.path(), &[("table", "7")]);
    let path = folder.path().join("table");
    let main = format!("fn main() {{ print!(include_str!({path:?})); }}");
    let bundle = stdout(bundle_text(&main, &[]));
    drop(folder);
    assert_eq!(answer(&bundle, &["--edition=2021"], ""), "7");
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
fn copy_says_why_it_cannot_before_the_work() {
    let folder = TempDir::new().unwrap();
    write_files(folder.path(), &[("a.rs", "fn main() { not_compiled_yet }")]);
    let mut command = judge();
    command.env_remove("DISPLAY").args(["bundle", "--copy"]);
    command.arg(folder.path().join("a.rs"));
    assert_refused(command.assert(), "there is no display");
}
