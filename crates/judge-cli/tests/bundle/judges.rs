//! Each judge's own flags, chosen by `--judge` or by the header's link.

use crate::support::*;
use assert_cmd::Command;
use std::path::Path;

const ATCODER: &str = "//! <https://atcoder.jp/contests/abc283/tasks/abc283_g>\n";

#[test]
fn the_check_is_made_with_the_judges_settings() {
    let needs = |condition: &str| format!("#[cfg({condition})] fn main() {{}}");
    let at_atcoder = needs("all(atcoder, not(ONLINE_JUDGE))");
    bundle_text(&at_atcoder, &["--judge", "atcoder"]).success();
    bundle_text(&format!("{ATCODER}{at_atcoder}"), &[]).success();
    bundle_text(&at_atcoder, &["--judge", "codeforces"]).code(1);
    bundle_text(&needs("ONLINE_JUDGE"), &["--judge", "library-checker"]).code(1);
    let assumed = stderr(&bundle_text(&needs("ONLINE_JUDGE"), &["--judge", "spoj"]).success());
    assert!(
        assumed.contains("assumes that SPOJ sets ONLINE_JUDGE"),
        "{assumed}"
    );
}

#[test]
fn what_only_the_judges_side_uses_is_kept() {
    let main = r#"#[cfg(not(atcoder))] use absent::show;
        fn main() { #[cfg(atcoder)] print!("{}", xor_basis::power_of_two(3, 5)); }"#;
    let bundle = stdout(bundle_text(main, &["--judge", "atcoder"]));
    assert_eq!(
        answer(
            &bundle,
            &["--edition=2024", "--cfg=atcoder", "-Awarnings"],
            ""
        ),
        "3"
    );
}

#[test]
fn a_link_allows_crates_only_to_a_program_that_needs_them() {
    let read = "proconio::input! { n: u8 }";
    let bundle = |rest: &str| bundle_text(&format!("{ATCODER}fn main() {{ {read} {rest} }}"), &[]);
    assert!(stdout(bundle("")).contains("mod proconio"));
    let run = bundle("superslice::Ext::lower_bound(&[1][..], &n);");
    assert!(
        stderr(&run).contains("imports AtCoder's crates"),
        "{}",
        stderr(&run)
    );
    assert!(!stdout(run).contains("mod proconio"));
}

#[test]
fn a_dialogue_that_would_hang_at_atcoder_is_warned_of() {
    let main = r#"use proconio::read_value;
        fn main() { println!("? {}", read_value!(u8)); read_value!(u8); }"#;
    let warns = |judge| {
        stderr(&bundle_text(main, &["--judge", judge]).success()).contains("input_interactive!")
    };
    assert!(warns("atcoder") && !warns("codeforces"));
}

const TOO_NEW: &str = "#![allow(warnings)]
fn main() {
    let Some(n) = 5u32.checked_mul(2) else { return };
    [n].is_sorted();
}";

/// The messages of a bundle, where rustup has just the toolchains in `rustup_home`.
fn messages(main: &str, judge_name: &str, rustup_home: &Path) -> String {
    write_files(rustup_home, &[("main.rs", main)]);
    let mut bundle = judge();
    bundle
        .env("RUSTUP_HOME", rustup_home)
        .env("RUSTUP_TOOLCHAIN", sysroot());
    bundle.arg("bundle").arg(rustup_home.join("main.rs"));
    stderr(&bundle.args(["--judge", judge_name]).assert().success())
}

fn sysroot() -> String {
    let run = Command::new("rustc").arg("--print=sysroot").assert();
    stdout(run).trim().into()
}

#[test]
fn code_that_is_too_new_for_the_judge_is_warned_of() {
    let home = tempfile::tempdir().unwrap();
    let said = messages(TOO_NEW, "spoj", home.path());
    for part in [
        "main.rs:3: `let ... else` needs Rust 1.65, and SPOJ has 1.56",
        "main.rs:4: `is_sorted",
        "needs Rust 1.82, and SPOJ has 1.56",
        "`rustup toolchain install 1.56 ",
    ] {
        assert!(said.contains(part), "{said}");
    }
    let said = messages(TOO_NEW, "cses", home.path());
    assert!(said.contains(":4: ") && !said.contains(":3: "), "{said}");
    let said = messages(TOO_NEW, "luogu", home.path());
    assert!(!said.contains("warning"), "{said}");
}

#[test]
#[cfg(unix)]
fn the_judges_own_compiler_is_asked_if_rustup_has_it() {
    use std::os::unix::fs::PermissionsExt;
    if Command::new("rustup").arg("--version").output().is_err() {
        return eprintln!("skipped, as there is no rustup");
    }
    // Today's compiler stands in for it, and its flag makes the difference.
    let home = tempfile::tempdir().unwrap();
    let version = stdout(Command::new("rustc").arg("-vV").assert());
    let host = version.lines().find_map(|it| it.strip_prefix("host: "));
    let rustc = format!("toolchains/1.75.0-{}/bin/rustc", host.unwrap());
    let script = format!("#!/bin/sh\nexec '{}/bin/rustc' --cfg=old \"$@\"", sysroot());
    write_files(home.path(), &[(&rustc, &script)]);
    std::fs::set_permissions(home.path().join(rustc), PermissionsExt::from_mode(0o755)).unwrap();
    let main = "fn main() {\n#[cfg(old)] absent();\n}";
    let said = messages(main, "cses", home.path());
    let warning = "main.rs:2: CSES's Rust 1.75 rejects this: cannot find function `absent`";
    assert!(said.contains(warning) && !said.contains("rustup"), "{said}");
}
