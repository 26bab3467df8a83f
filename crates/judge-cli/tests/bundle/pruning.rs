//! What is cut from a library, and what has to stay.

use crate::support::*;
use std::path::PathBuf;
use std::sync::LazyLock;

static WORKSPACE: LazyLock<PathBuf> =
    LazyLock::new(|| workspace_with_own("toy", include_str!("fixtures/toy.rs")));

/// Checks what `statements` print, and that nothing named `unused_…` is pasted.
#[track_caller]
fn check(statements: &str, expected: &str) -> String {
    let main = format!("use own::*;\nfn main() {{ {statements} }}");
    let bundle = stdout(bundle_files(&WORKSPACE, &[("main.rs", &main)], &[]));
    assert_eq!(
        answer(&bundle, &["--edition=2021"], ""),
        expected,
        "{bundle}"
    );
    assert!(!bundle.contains("unused_"), "{bundle}");
    bundle
}

#[test]
fn destructors_stay() {
    check("let _guard = Guard;", "dropped");
}

#[test]
fn overridden_methods_stay() {
    check(r#"print!("{}", Polite.greet());"#, "overridden");
}

#[test]
fn calls_do_not_fall_through_to_a_deref_target() {
    check(r#"print!("{}", Loud(1).to_string());"#, "1!");
}

#[test]
fn a_clone_does_not_become_a_copied_reference() {
    let statements = r#"let a = &Counter::default(); a.clone().0.set(1); print!("{}", a.0.get());"#;
    assert!(check(statements, "0").contains("#[derive(Clone, Default)]"));
}

#[test]
fn a_method_goes_although_its_name_is_used() {
    let bundle = check(r#"print!("{}", Table([4, 5])[1] + "a".len() as u8);"#, "6");
    assert!(!bundle.contains("fn len"), "{bundle}");
}

#[test]
fn code_for_other_settings_stays() {
    let bundle = check(r#"print!("{}", profile());"#, "debug");
    assert_eq!(answer(&bundle, &["--edition=2021", "-O"], ""), "release");
}

#[test]
fn exported_macros_features_and_long_strings() {
    check(
        r#"print!("{}", name!());"#,
        "// not a comment\n        /// nor docs\n\n    ",
    );
}

#[test]
fn private_items_of_the_same_name_stay_apart() {
    check(r#"print!("{} {}", left(), right());"#, "11 22");
}

#[test]
fn an_unused_import_of_a_library_still_resolves() {
    let main = "#![allow(unused)]\nuse own::*;\nfn main() {}";
    let bundle = stdout(bundle_files(&WORKSPACE, &[("main.rs", main)], &[]));
    assert!(!bundle.contains("struct"), "{bundle}");
}

#[test]
fn an_impl_that_only_unused_code_needs_goes_with_it() {
    let main = r#"fn main() {
        proconio::input! { rows: [xor_basis::BitVector] }
        print!("{}", rows.iter().collect::<xor_basis::WideBasis>().rank());
    }"#;
    let bundle = stdout(bundle_text(main, &["--judge", "library-checker"]));
    for unused in [
        "ShlAssign<usize> for",
        "ShrAssign<usize> for",
        "Display for",
        "Debug for",
    ] {
        assert!(!bundle.contains(unused), "{unused} is in the bundle");
    }
}
