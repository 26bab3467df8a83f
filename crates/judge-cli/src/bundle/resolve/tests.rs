use super::Draft;
use crate::bundle::cache::Cache;
use crate::bundle::compiler::Side;
use crate::bundle::read::Library;

/// `program` beside a library `toy` whose text is `body`.
fn draft(program: &str, body: &str) -> Draft {
    let library = Library {
        name: "toy".into(),
        body: body.into(),
        ..Library::default()
    };
    Draft::new(program, vec![library], &Side::of(&[]), &Cache::default()).unwrap()
}

fn squeezed(text: &str) -> String {
    Vec::from_iter(text.split_whitespace()).join(" ")
}

#[track_caller]
fn assert_solution(program: &str, expected: &str) {
    let library = "#[macro_export] macro_rules! m { () => {} }";
    assert_eq!(squeezed(&draft(program, library).solution), expected);
}

#[test]
fn paths_get_a_prefix_only_where_they_need_one() {
    assert_solution(
        "use toy::a; mod m { use {toy::b, x::toy::c}; fn f() { ::toy::d(\"toy::e\") } }",
        "use toy::a; mod m { use {crate::toy::b, x::toy::c}; fn f() { crate::toy::d(\"toy::e\") } }",
    );
}

#[test]
fn a_module_of_the_programs_own_keeps_its_name_however_it_is_imported() {
    for import in ["use super::*;", "use crate::{toy, x};", "use crate::toy;"] {
        let program = format!("mod toy {{}} mod m {{ {import} fn f() {{ toy::g() }} }}");
        assert_solution(&program, &program);
    }
    assert_solution(
        "mod toy {} mod m { use std::io::*; fn f() { toy::g() } }",
        "mod toy {} mod m { use std::io::*; fn f() { crate::library::toy::g() } }",
    );
}

#[test]
fn an_extern_crate_keeps_its_condition_its_alias_and_its_macros() {
    assert_solution(
        "#[cfg(x)] #[macro_use] extern crate toy as t; mod a { fn f() { m!(); t::g() } }",
        "#[allow(unused_imports)] #[cfg(x)] use crate::library::toy as t; \
         mod a { fn f() { crate::library::toy::m!(); crate::t::g() } }",
    );
}

#[test]
fn a_reexported_macro_stays_within_the_crate() {
    assert_solution(
        "pub use toy::m as n; mod a { pub use crate::n; pub use crate::other; }",
        "pub(crate) use toy::m as n; mod a { pub(crate) use crate::n; pub use crate::other; }",
    );
}

#[test]
fn a_library_keeps_its_privacy_and_the_standard_macros() {
    let program = "macro_rules! vec { () => {} } use toy::f;";
    let draft = draft(program, "pub(crate) fn f() { crate::g(vec![]) }");
    assert_eq!(
        squeezed(&draft.libraries[0].body),
        "pub(in crate::toy) fn f() { crate::toy::g(::std::vec![]) }"
    );
}

#[test]
fn the_libraries_are_spared_the_programs_lints() {
    let draft = draft("#![cfg_attr(x, forbid(unsafe_code, reason = \"\"))]", "");
    assert!(draft.solution.contains("deny(unsafe_code"));
    assert_eq!(draft.allowed, ["unused", "unsafe_code"]);
}

#[test]
fn attributes_go_with_their_imports() {
    let expand = |text| squeezed(&super::attributes::expand(text).unwrap());
    let text = expand("use proconio::{fastout as f, input}; #[cfg_attr(x, f, cold)] fn main() {}");
    assert!(text.starts_with("use proconio::{input}; #[cfg_attr(x, cold)] fn main() {"));
    assert!(text.contains("#[cfg(x)] let buffered_stdout ="), "{text}");

    let own = "mod a { pub fn fastout() {} } use a::fastout; #[fastout] const A: u8 = 1;";
    assert_eq!(expand(own), own);

    let text = expand("use proconio::derive_readable; #[cfg(x)] #[derive_readable] struct P(u8);");
    let fields = "#[cfg(x)] struct P(<u8 as ::proconio::source::Readable>::Output); #[cfg(x)] impl";
    assert!(text.starts_with(fields), "{text}");
}
