//! A contestant's own libraries. What a bundle should print is taken from the program itself,
//! compiled against the libraries as crates.

use crate::support::*;
use assert_cmd::Command;
use assert_cmd::assert::Assert;
use std::path::PathBuf;
use std::sync::Once;

/// A workspace whose solutions may use `own`, which depends on `base`.
struct Shelf {
    folder: PathBuf,
    edition: &'static str,
    built: Once,
}

impl Shelf {
    fn new(test: &str, edition: &'static str, own: &str, base: &str) -> Shelf {
        let folder = empty_workspace(test, "[dependencies]\nown = { path = '../own' }");
        let dependencies = "base = { path = '../base' }\nrand = { version = '0.10', default-features = false }\ncfg-if = '1'";
        let manifest = |name| format!("[package]\nname = '{name}'\nedition = '{edition}'\n");
        write_files(
            &folder,
            &[
                (
                    "own/Cargo.toml",
                    &format!("{}[dependencies]\n{dependencies}", manifest("own")),
                ),
                ("own/src/lib.rs", own),
                ("base/Cargo.toml", &manifest("base")),
                ("base/src/lib.rs", base),
            ],
        );
        Shelf {
            folder,
            edition,
            built: Once::new(),
        }
    }

    fn bundle(&self, main: &str, judge: &str) -> Assert {
        bundle_for(judge, &self.folder, main)
    }

    /// Checks that `main` prints `expected`, and its bundle too. Returns the bundle.
    #[track_caller]
    fn check(&self, main: &str, expected: &str) -> String {
        let rustc = |edition: &str, arguments: &str| {
            let mut rustc = Command::new("rustc");
            rustc.current_dir(&self.folder).args([
                "-L.",
                "-Cdebug-assertions=off",
                "--edition",
                edition,
            ]);
            rustc.args(arguments.split(' ')).assert().success();
        };
        write_files(&self.folder, &[("main.rs", main)]);
        self.built.call_once(|| {
            rustc(
                self.edition,
                "--crate-type=lib --crate-name=base base/src/lib.rs",
            );
            rustc(
                self.edition,
                "--crate-type=lib --crate-name=own own/src/lib.rs --extern=base",
            );
        });
        rustc("2021", "main.rs --extern=own");
        assert_eq!(
            stdout(Command::new(self.folder.join("main")).assert()),
            expected
        );
        self.check_bundle(main, expected)
    }

    #[track_caller]
    fn check_bundle(&self, main: &str, expected: &str) -> String {
        let run = self.bundle(main, "codeforces");
        let (messages, bundle) = (stderr(&run), stdout(run));
        let options = ["--edition=2021", "-Cdebug-assertions=off", "-Awarnings"];
        assert_eq!(answer(&bundle, &options, ""), expected, "{bundle}");
        assert!(
            !bundle.replace("unused_imports", "").contains("unused_"),
            "{bundle}"
        );
        assert!(!messages.contains("warning"), "{messages}");
        bundle
    }
}

#[test]
fn no_call_falls_through_to_another_method() {
    let shelf = Shelf::new("fall", "2021", include_str!("fixtures/falls.rs"), "");
    for (statements, expected) in [
        (
            "let mut g = vec![vec![1u8, 2]]; g.reverse(); print!(\"{g:?}\")",
            "[[2, 1]]",
        ),
        (
            "let mut v = vec![1i8, 2]; v.sort(); print!(\"{v:?}\")",
            "[2, 1]",
        ),
        (
            "let mut v = vec![Key(1), Key(2)]; v.rotate_left(1); print!(\"{}\", v[0].0)",
            "1",
        ),
        (
            "print!(\"{} {}\", (&Key(1)).show(), (&Mute).show())",
            "key 1 ?",
        ),
        ("print!(\"{}\", Width::from(1).0)", "i32"),
        ("print!(\"{}\", vec!['a'].len())", "7"),
        ("print!(\"{}\", inner::mirrored())", "2"),
        ("print!(\"{}\", sides::names())", "left right"),
    ] {
        let main = format!("use own::*;\nfn main() {{ {statements} }}");
        shelf.check(&main, expected);
    }
}

#[test]
fn macros_keep_their_order_conditions_and_arguments() {
    let base = "#[macro_export] macro_rules! three { () => { $crate::three() } } pub fn three() -> u8 { 3 }";
    let shelf = Shelf::new("macros", "2021", include_str!("fixtures/macros.rs"), base);
    let main = r#"use own::{eight, trace};
        fn main() {
            own::early::ask();
            own::late::ask();
            trace!("never");
            print!("{} {} {} {}", eight!(), own::one(), own::list::nine(), own::side!());
        }"#;
    shelf.check(main, "? 1\n(2)8 1 9 release");
}

#[test]
fn a_later_export_does_not_capture_an_earlier_call() {
    let own = r#"pub mod early { pub fn ask() { print!("?") } }
        pub mod late { #[macro_export] macro_rules! print { ($($t:tt)*) => { () } } }"#;
    Shelf::new("order", "2021", own, "").check("fn main() { own::early::ask() }", "?");
}

#[test]
fn a_macro_brings_in_none_of_its_namesakes() {
    let module = |name: &str| {
        format!(
            "pub mod {name} {{
                pub trait Of{name} {{ fn {name}(self) -> u8; }}
                macro_rules! each {{ ($t:ty) => {{ impl Of{name} for $t {{ fn {name}(self) -> u8 {{ self }} }} }} }}
                each!(u8);
            }}"
        )
    };
    let shelf = Shelf::new(
        "namesakes",
        "2021",
        &(module("a") + &module("unused_b")),
        "",
    );
    shelf.check(r#"use own::a::*; fn main() { print!("{}", 7.a()) }"#, "7");
}

#[test]
fn a_dependency_matters_only_where_it_is_reached() {
    let own = "use rand::{Rng, SeedableRng};
        pub struct Seed(pub u8);
        impl SeedableRng for Seed { type Seed = [u8; 1]; fn from_seed(unused_seed: [u8; 1]) -> Seed { Seed(0) } }
        pub fn draw(unused_source: &mut impl Rng) {}
        pub mod choice { pub fn two() -> u8 { cfg_if::cfg_if! { if #[cfg(test)] { 1 } else { 2 } } } }";
    let shelf = Shelf::new("listed", "2021", own, "compile_error!();");
    let bundle = shelf.check_bundle(r#"fn main() { print!("{}", own::Seed(1).0) }"#, "1");
    assert!(!bundle.contains("cfg_if"), "{bundle}");
    let run = shelf.bundle("fn main() { own::choice::two(); }", "codeforces");
    let bundle = stdout(run);
    assert!(bundle.contains("mod cfg_if") && bundle.contains("// Permission is hereby granted"));
}

#[test]
fn a_namesake_of_the_programs_function_is_not_reached() {
    let own = "pub fn one() -> u8 { 1 }
        pub mod unused_module { use rand::*; pub fn solve() { no_such_function() } }
        pub use unused_module::*;";
    let main = r#"use own::*; fn solve() { print!("{}", one()) } fn main() { solve() }"#;
    let bundle = Shelf::new("namesake", "2021", own, "").check_bundle(main, "1");
    assert!(!bundle.contains("rand"), "{bundle}");
}

#[test]
fn what_a_shared_file_would_change_is_refused_with_its_line() {
    let own = "pub fn one() -> u8 { 1 }
        #[macro_export] macro_rules! first { () => { crate::one() } }
        pub fn two() -> u8 { 2 * first!() }
        #[macro_export] macro_rules! show { ($e:expr) => { print!(stringify!($e)) } }
        macro_rules! make { ($name:ident) => { #[macro_export] macro_rules! $name { () => { 3 } } } }
        make!(three);";
    let shelf = Shelf::new("refused", "2021", own, "");
    for (main, reason) in [
        (
            "fn one() -> u8 { 0 } fn main() { own::first!(); own::two(); }",
            "lib.rs:3: `first!` has a bare `crate`",
        ),
        (
            "fn main() {\nown::show!(::own::one()); }",
            "main.rs:2: `show!` passes",
        ),
        (
            "fn main() { own::three!(); }",
            "lib.rs:5: a bundle cannot export a macro",
        ),
    ] {
        assert_refused(shelf.bundle(main, "library-checker"), reason);
    }
}

#[test]
fn a_macro_uses_its_callers_proconio_and_buffer() {
    let own = r#"#[macro_export] macro_rules! echo { () => { proconio::input! { n: u8 } println!("{}", n) } }"#;
    let workspace = workspace_with_own("callers", own);
    for (main, expected) in [
        (
            "mod m { pub fn f() { own::echo!(); } } fn main() { m::f() }",
            "2\n",
        ),
        (
            r#"#[proconio::fastout] fn main() { println!("1"); own::echo!(); }"#,
            "1\n2\n",
        ),
    ] {
        let bundle = stdout(bundle_for("codeforces", &workspace, main));
        assert_eq!(answer(&bundle, &["--edition=2021"], "2"), expected);
        assert!(bundle.contains("// The used parts of own 1.2.3, https://example.com/own\n"));
    }
}

#[test]
fn a_build_script_sets_a_cfg_for_its_library_alone() {
    let own = "pub const INSIDE: bool = cfg!(quick);
        #[macro_export] macro_rules! outside { () => { cfg!(quick) } }";
    let workspace = workspace_with_own("scripted", own);
    let script = r#"fn main() { println!("cargo:rustc-cfg=quick") }"#;
    write_files(&workspace, &[("own/build.rs", script)]);
    let main = r#"fn main() { print!("{} {}", own::INSIDE, own::outside!()) }"#;
    let bundle = stdout(bundle_for("codeforces", &workspace, main));
    assert_eq!(answer(&bundle, &["--edition=2021"], ""), "true false");
}

#[test]
fn a_published_crate_is_inlined_where_the_judge_lacks_it() {
    let workspace = empty_workspace("published", "[dependencies]\nac-library-rs = '=0.2.0'");
    let main = r#"fn main() { let mut sets = ac_library::Dsu::new(3); sets.merge(0, 2); print!("{}", sets.same(2, 0)) }"#;
    let bundle = stdout(bundle_for("codeforces", &workspace, main));
    assert_eq!(answer(&bundle, &["--edition=2021"], ""), "true");
    let origin =
        "ac-library-rs 0.2.0, https://github.com/rust-lang-ja/ac-library-rs, licence CC0-1.0\n#[";
    assert!(bundle.contains(origin) && bundle.len() < 2_000, "{bundle}");
}

#[test]
fn an_edition_that_matters_is_named() {
    let own = "use std::cell::RefCell;
        pub fn one() -> u8 { 1 }
        pub fn fill(cell: &RefCell<Option<u8>>) {
            if let Some(_) = *cell.borrow() {} else { cell.replace(Some(1)); }
        }";
    let shelf = Shelf::new("edition", "2024", own, "");
    shelf.check(r#"fn main() { print!("{}", own::one()) }"#, "1");
    let main = "fn main() { own::fill(&Default::default()) }";
    for (judge, remedy) in [
        ("codeforces", "submit under edition 2024"),
        ("cses", "edition = \"2021\""),
    ] {
        let messages = stderr(&shelf.bundle(main, judge).success());
        assert!(
            messages.contains("`fill`") && messages.contains(remedy),
            "{messages}"
        );
    }
}

#[test]
fn an_edit_of_a_library_reaches_the_next_bundle() {
    let shelf = Shelf::new("edited", "2021", "mod a; pub use a::N;", "");
    for value in ["1", "2"] {
        write_files(
            &shelf.folder,
            &[("own/src/a.rs", &format!("pub const N: u8 = {value};"))],
        );
        shelf.check_bundle(r#"fn main() { print!("{}", own::N) }"#, value);
    }
}

#[test]
fn an_unknown_crate_is_refused_with_the_way_to_add_it() {
    let run = bundle_text("fn main() { my_library::f() }", &[]);
    assert_refused(run, "cargo add -p xor-problems --path");
}
