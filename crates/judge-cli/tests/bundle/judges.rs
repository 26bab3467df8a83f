//! Each judge's own flags, chosen by `--judge` or by the header's link.

use crate::support::*;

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
