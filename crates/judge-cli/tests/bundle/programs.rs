//! Users' own programs, with what tends to break a bundler.

use crate::support::{Files, answer, bundle_files, bundle_text, root, stderr, stdout};

/// Checks that the bundle answers `input` with `expected` under each edition, and returns it.
#[track_caller]
fn check(files: Files, input: &str, expected: &str) -> String {
    let bundle = stdout(bundle_files(&root(), files, &[]));
    for edition in ["--edition=2018", "--edition=2021", "--edition=2024"] {
        assert_eq!(answer(&bundle, &[edition], input), expected, "{edition}");
    }
    bundle
}

#[test]
fn crlf_a_bom_and_non_ascii_text() {
    let main = "\u{feff}// 線形基底 🦀\r\nmod é { pub fn f() -> usize { /* ü */ xor_basis::count_distinct(&[1, 1]) } }\r\n\
        fn main() {\r\n    print!(\"é\r\n{}\", é::f());\r\n}";
    let bundle = check(&[("main.rs", main)], "", "é\n1");
    assert!(bundle.starts_with("// 線形基底 🦀\n") && !bundle.contains('\r'));
}

#[test]
fn dollar_crate_and_paths_inside_macros() {
    let main = r#"
        const VALUES: [u64; 3] = [4, 4, 5];
        macro_rules! distinct { () => { xor_basis::count_distinct(&$crate::VALUES) }; }
        mod inner {
            pub fn show() {
                print!("{:?}", vec![distinct!(), xor_basis::count_distinct(&crate::VALUES[..2])]);
            }
        }
        fn main() { inner::show() }"#;
    check(&[("main.rs", main)], "", "[2, 1]");
}

#[test]
fn a_method_that_only_a_standard_macro_names() {
    let main = r#"fn main() { judge_io::run(|_, out| writeln!(out, "{:03}", 7)); }"#;
    assert!(!check(&[("main.rs", main)], "", "007\n").contains("Interval"));
}

#[test]
fn tests_are_left_out() {
    let main = r#"
        #[cfg(test)] mod absent_file;
        #[cfg(all(test, unix))] mod tests { use rand::Rng; }
        mod checks;
        #[test] fn lone_check() {}
        #[cfg(not(test))]
        fn main() {
            #[cfg(test)] println!("lone_statement");
            print!("kept");
        }"#;
    let checks = "#![cfg(test)]\nuse rand::Rng;";
    let bundle = check(&[("main.rs", main), ("checks.rs", checks)], "", "kept");
    for gone in ["absent_file", "rand", "checks", "lone_"] {
        assert!(!bundle.contains(gone), "{bundle}");
    }
}

#[test]
fn module_files_and_inner_attributes() {
    let main = r#"#!/usr/bin/env run
        //! Docs.
        #![allow(warnings)]
        #![forbid(unsafe_code)]
        mod flat;
        mod outer { pub mod inner; }
        #[path = "elsewhere/odd.rs"] mod moved;
        fn never_called() -> u64 { xor_basis::power_of_two(3, 5) }
        fn main() {
            judge_io::run(|_, out| out.spaced([flat::leaf::f(), outer::inner::N, moved::near::N]));
        }"#;
    let leaf = "// A comment.\npub fn f() -> usize { xor_basis::count_distinct(&[7]) } // end";
    let files = [
        ("main.rs", main),
        ("flat.rs", "#![allow(unused)]\npub mod leaf;"),
        ("flat/leaf.rs", leaf),
        (
            "outer/inner/mod.rs",
            "pub const N: usize = \"\n\".len() + 1;",
        ),
        ("elsewhere/odd.rs", "pub mod near;"),
        ("elsewhere/near.rs", "pub const N: usize = 3;"),
    ];
    let bundle = check(&files, "", "1 2 3\n");
    assert!(bundle.contains("// A comment.") && !bundle.contains("CycleSpace"));
}

#[test]
fn glob_renamed_and_rooted_imports() {
    let main = r#"
        use ::xor_basis::Basis as Span;
        use {judge_io::*, proconio::input as read};
        mod inner {
            use ::{xor_basis::power_of_two};
            use xor_basis::*;
            pub fn empty() -> ::xor_basis::Basis<u64> { Basis::new() }
            pub fn eight() -> u64 { return ::xor_basis::power_of_two(2, 9) + power_of_two(2, 9); }
        }
        fn main() {
            run(|source, out| {
                read! { from source, value: Unsigned }
                let mut span: Span<u64> = inner::empty();
                span.insert(value);
                out.line(span.maximize(inner::eight()));
            });
        }"#;
    check(&[("main.rs", main)], "3", "11\n");
}

#[test]
fn crates_imported_by_name() {
    let main = r#"
        #[macro_use]
        extern crate proconio;
        #[allow(unused_imports)]
        use xor_basis::{self, count_distinct};
        use xor_basis as xb;
        mod inner { pub fn read() -> Vec<u64> { input! { values: [u64; 3] } values } }
        fn main() {
            let values = inner::read();
            print!("{}{}", count_distinct(&values), xb::power_of_two(2, 9) + xor_basis::power_of_two(0, 9));
        }"#;
    check(&[("main.rs", main)], "1 2 1", "25");
}

#[test]
fn names_that_the_libraries_use_too() {
    let main = r#"
        macro_rules! input { () => { 1 }; }
        macro_rules! format { () => { 2 }; }
        macro_rules! vec { () => { 3 }; }
        mod xor_basis { pub struct Basis(pub usize); }
        mod library { pub fn run() -> usize { 5 } }
        trait Rows { fn stored_rows(&self) -> usize { 6 } }
        impl Rows for ::xor_basis::Basis<u64> {}
        fn main() {
            let mut basis = ::xor_basis::Basis::<u64>::new();
            basis.merge(&basis.clone());
            judge_io::run(|source, out| {
                proconio::input! { from source, last: judge_io::Count }
                let own = xor_basis::Basis(4);
                out.spaced([input!(), format!(), vec!(), own.0, library::run(), basis.stored_rows(), last]);
            });
        }"#;
    check(&[("main.rs", main)], "7", "1 2 3 4 5 6 7\n");
}

#[test]
fn strings_that_look_like_code_do_not_change() {
    let inner = r##"
        pub fn show() {
            print!("xor_basis::Basis // crate::x /* mod y; */|");
            print!(r#"
    #[cfg(test)] "::proconio::input"|"#);
            print!("{}|{}", stringify!(xor_basis::Basis), xor_basis::count_distinct(&[]));
        }"##;
    let expected = "xor_basis::Basis // crate::x /* mod y; */|\n    \
        #[cfg(test)] \"::proconio::input\"|xor_basis::Basis|0";
    let main = "mod inner;\nfn main() { inner::show() }";
    check(&[("main.rs", main), ("inner.rs", inner)], "", expected);
}

const STOCK_PROCONIO: &str = r#"
    use proconio::{input, marker::{Chars, Usize1}};
    fn main() {
        input! { n: usize, mut pairs: [(Usize1, i64); n], word: Chars }
        pairs.reverse();
        print!("{:?} {:?} {}", pairs, word, proconio::is_stdin_empty());
    }"#;

#[test]
fn stock_proconio_with_and_without_optimisation() {
    let (input, expected) = ("2\n1 -5\n3 6\nab\n", "[(2, 6), (0, -5)] ['a', 'b'] true");
    let bundle = check(&[("main.rs", STOCK_PROCONIO)], input, expected);
    assert_eq!(answer(&bundle, &["--edition=2021", "-O"], input), expected);
    assert!(!bundle.contains("Isize1") && !bundle.contains("judge_io"));
    assert!(!stderr(&bundle_text(STOCK_PROCONIO, &[])).contains("warning"));
}

#[test]
fn proconios_internals_bring_the_real_crate_and_its_licence() {
    let main = r#"fn main() {
        proconio::input! { n: u8 }
        print!("{} {}", n, proconio::STDIN_SOURCE.get().is_some());
    }"#;
    let bundle = check(&[("main.rs", main)], "7", "7 true");
    assert!(bundle.contains("// Copyright 2019 statiolake"));
    assert!(stderr(&bundle_text(main, &[])).contains("needs Rust 1.70"));
}

#[test]
fn atcoder_provides_proconio() {
    let bundle = stdout(bundle_text(STOCK_PROCONIO, &["--judge", "AtCoder"]));
    assert!(bundle.starts_with(STOCK_PROCONIO) && !bundle.contains("mod proconio"));
}

#[test]
fn code_for_debug_builds_keeps_what_it_uses() {
    let main = r#"
        #[cfg(debug_assertions)]
        macro_rules! debug { ($value:expr) => { print!("{:?} ", $value) }; }
        #[cfg(not(debug_assertions))]
        macro_rules! debug { ($value:expr) => {}; }
        fn main() {
            let mut basis = xor_basis::Basis::<u32>::new();
            basis.insert(5);
            debug!((basis.contains(5), &basis));
            #[cfg(debug_assertions)]
            print!("{}", basis.maximize(2));
        }"#;
    check(&[("main.rs", main)], "", "(true, Basis [5]) 7");
}

#[test]
fn a_program_for_one_edition_gets_a_warning() {
    let old = "fn main() { let gen = 1; print!(\"{}\", gen); }";
    let new = "fn main() { if let Some(x) = Some(1) && x > 0 {} }";
    for (program, edition) in [(old, "2021"), (new, "2024")] {
        let run = bundle_text(program, &[]).success();
        assert!(stderr(&run).contains(&format!("warning: submit under edition {edition}")));
    }
    bundle_text(old, &["--judge", "luogu"]).failure();
}

#[test]
fn of_two_globs_the_first_gives_the_macro() {
    // proconio's `input!` cannot read an `Input` twice, and judge_io's cannot do without one.
    let ours = "run(|source, out| {
        input! { from source, a: Count }
        input! { from source, b: Count }
        out.line(a ^ b);
    })";
    let theirs = r#"input! { a: u8, b: u8 } println!("{}", a ^ b);"#;
    for main in [
        format!("use judge_io::*; use proconio::*; fn main() {{ {ours} }}"),
        format!("fn main() {{ use {{judge_io::*, proconio::*}}; {ours} }}"),
        format!(
            "mod m {{ use proconio::*; use judge_io::*; pub fn f() {{ {theirs} }} }} fn main() {{ m::f() }}"
        ),
    ] {
        let bundle = stdout(bundle_text(&main, &["--small"]));
        assert_eq!(
            answer(&bundle, &["--edition=2021", "-Awarnings"], "6 3"),
            "5\n"
        );
    }
}
