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
fn nesting_has_a_limit() {
    let nested = |open: &str, close: &str, depth| {
        format!(
            "fn main() {{\n{}1{}; }}",
            open.repeat(depth),
            close.repeat(depth)
        )
    };
    for program in [
        nested("(", ")", 30_000),
        nested("!", "", 30_000),
        nested("", " + 1", 30_000),
    ] {
        assert_refused(bundle_text(&program, &[]), "main.rs:2: the code is nested");
    }
    // Only the tool reads what is for tests, so the compiler's own limits do not count.
    for program in [nested("(", ")", 999), nested("!", "", 9_990)] {
        bundle_text(
            &format!("#[test] {program} fn main() {{}}"),
            &["--judge", "library-checker"],
        )
        .success();
    }
}

#[test]
fn only_debug_prints_that_run_at_the_judge_are_warned_of() {
    let main = r#"#[cfg(debug_assertions)] mod local;
        macro_rules! quiet { ($e:expr) => { #[cfg(debug_assertions)] eprintln!("{}", $e); } }
        macro_rules! loud { ($e:expr) => { eprint!("{}", $e) } }
        fn main() {
            dbg!(5);
            quiet!(6);
            loud!(7);
            if cfg!(debug_assertions) { dbg!(8); }
            if !cfg!(debug_assertions) {} else { dbg!(9); }
            if cfg!(debug_assertions) {} else { eprintln!("10") }
        }"#;
    let files = [("main.rs", main), ("local.rs", "fn f() { dbg!(1); }")];
    let messages =
        stderr(&bundle_files(&root(), &files, &["--judge", "library-checker"]).success());
    let warnings = messages.lines().filter(|it| it.starts_with("warning"));
    let lines = warnings.map(|it| it.split(".rs:").nth(1).unwrap().split(':').next().unwrap());
    assert_eq!(Vec::from_iter(lines), ["5", "7", "10"], "{messages}");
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
fn a_bundle_over_the_limit_is_made_again_as_a_small_one() {
    let main = "fn main() { judge_io::run(|_, out| out.line(1)); }";
    let small = stdout(bundle_text(main, &["--small"]));
    let padding = "x".repeat(49_990 - small.len());
    let run = bundle_text(&format!("// {padding}\n{main}"), &[]);
    assert!(stderr(&run).contains("so this is the --small bundle"));
    assert_eq!(stdout(run).lines().count(), small.lines().count() + 1);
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
    std::fs::write(&path, bundle.replace('\n', "\r\n")).unwrap();
    save("fn main() {}").success();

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
