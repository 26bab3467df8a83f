//! AtCoder's crates: imported there, and refused everywhere else.

use crate::support::*;

const WITH_CRATES: &str = r#"use proconio::{fastout, input};
use itertools::Itertools;
use superslice::Ext;

#[fastout]
fn main() {
    input! { n: usize, values: [u64; n] }
    let mut groups = ac_library::Dsu::new(n);
    groups.merge(0, 1);
    println!("{}", values.iter().sorted().join(" "));
    println!("{}", num::integer::gcd(groups.size(0), values.lower_bound(&4)));
    println!("{}", xor_basis::count_distinct(&values));
}
"#;

#[test]
fn its_crates_stay_imports_while_ours_are_inlined() {
    let bundle = stdout(bundle_text(WITH_CRATES, &["--judge", "atcoder"]));
    let inlined = bundle.strip_prefix(WITH_CRATES).unwrap();
    assert!(inlined.contains("mod xor_basis") && !inlined.contains("proconio"));
}

#[test]
fn the_bundle_is_checked_against_its_versions() {
    // itertools has `tree_reduce` since 0.13.
    let call = |method| format!("fn main() {{ itertools::Itertools::{method}(0..1, i8::max); }}");
    bundle_text(&call("tree_reduce"), &["--judge", "atcoder"]).success();
    let run = bundle_text(&call("no_such_method"), &["--judge", "atcoder"]);
    assert_refused(run, "no_such_method");
}

#[test]
fn a_users_own_build_settings_do_not_hide_its_crates() {
    let workspace = empty_workspace("own-settings", "");
    let settings = "build.target = 'wasm32-wasip1'\n[profile.dev]\nopt-level = 0\npanic = 'abort'";
    // itertools has a dependency of its own.
    let main = "fn main() { itertools::Itertools::sorted(0..1); }";
    write_files(&workspace, &[(".cargo/config.toml", settings)]);
    bundle_files(&workspace, &[("main.rs", main)], &["--judge", "atcoder"]).success();
}

#[test]
fn a_word_that_is_no_crate_fetches_nothing() {
    let workspace = empty_workspace("no-crates", "");
    let _ = std::fs::remove_dir_all(workspace.join("target/judge-cache"));
    let main = "mod rand { pub fn f() {} }
        use std::{num::Wrapping};
        fn main() { let counter = Wrapping(1); rand::f(); if let Some(x) = Some(counter) && x.0 > 0 {} }";
    bundle_files(&workspace, &[("main.rs", main)], &["--judge", "atcoder"]).success();
    assert!(!workspace.join("target/judge-cache/atcoder").exists());
}

#[test]
fn another_judge_refuses_in_at_most_four_lines() {
    let run = bundle_text(WITH_CRATES, &["--judge", "codeforces"]).code(1);
    let message = stderr(&run);
    assert!(message.lines().count() <= 4, "{message}");
    let first = "main.rs:2: the crate `itertools` is not on this judge; AtCoder has it";
    assert!(
        message.contains("main.rs:3: the crate `superslice`"),
        "{message}"
    );
    assert_refused(run, first);
}

#[test]
fn a_missing_crate_is_traced_to_its_own_file_and_line() {
    for (usage, name) in [
        ("#[allow(unused)] extern crate maplit;", "maplit"),
        ("use {std::fmt, ::petgraph as graphs};", "petgraph"),
        (
            "fn f() { let _ = itertools::iproduct!(0..1); }",
            "itertools",
        ),
        ("#[memoise::memoise(n <= 9)] fn f(n: usize) {}", "memoise"),
    ] {
        let inner = format!("// {name}\n\n{usage}");
        let files = [
            ("main.rs", "mod inner;\nfn main() {}"),
            ("inner.rs", &inner),
        ];
        let run = bundle_files(&root(), &files, &["--judge", "luogu"]);
        assert_refused(run, &format!("inner.rs:3: the crate `{name}`"));
    }
}

#[test]
fn a_crate_that_atcoder_lacks_too_is_refused_there() {
    let run = bundle_text(
        "\nuse rayon::prelude::*;\nfn main() {}",
        &["--judge", "atcoder"],
    );
    assert_eq!(stderr(&run).lines().count(), 1);
    assert_refused(
        run,
        "main.rs:2: `rayon` is neither a module in scope nor a crate",
    );
}

#[test]
fn a_workspace_solution_uses_a_crate_once_it_is_a_dependency() {
    let workspace = empty_workspace("with-crate", "[dependencies]\nsuperslice = '=1.0.0'");
    let solution = r#"use superslice::Ext;
        fn main() { println!("{}", [1, 3, 5].lower_bound(&4)); }"#;
    let files = [
        ("problems/src/bin/abc283_g.rs", solution),
        ("testdata/abc283_g/1.in", ""),
        ("testdata/abc283_g/1.out", "2\n"),
    ];
    write_files(&workspace, &files);
    let bundle = |judge| {
        let arguments = ["bundle", "abc283_g", "--judge", judge];
        judge_in(&workspace).args(arguments).assert()
    };
    let messages = stderr(&bundle("atcoder").success());
    assert!(
        messages.contains("AC ") && !messages.contains("warning"),
        "{messages}"
    );
    assert!(stdout(bundle("codeforces")).contains("mod superslice"));
}
