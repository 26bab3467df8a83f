//! Random programs over a library whose meaning depends on the border between two crates. Each
//! bundle has to print what cargo's build does. One program is made for every 25 `JUDGE_CASES`.

use crate::support::*;
use assert_cmd::Command;
use judge_check::Random;
use rand::prelude::*;

/// Expressions, in which `@` stands for the way to the library.
const SOUND: [&str; 17] = [
    "@renamed!()",
    r#"@say!("outside")"#,
    "@said()",
    "@limit!()",
    "@limits!()",
    "@both()",
    "(@is_on!(), @is_off!())",
    "@trace!(@double(4))",
    "@show!(1 + 2)",
    "{ @constant!(NINE); NINE }",
    "@many()",
    "{ let _guards = (@guard::Goodbye, @guard::Farewell); }",
    "{ let it = @padded::Padded(vec![7]); (it.len(), it.first().copied(), it.hidden()) }",
    "{ @guard::Adieu(String::new()); }",
    "@memory::is_used()",
    "@note(4)",
    "(crate::solve(), @solve())",
];

/// Those that may be refused, and for what.
const DOUBTFUL: [(&str, &str); 2] = [
    ("@show!(@double(4))", "`stringify!`"),
    ("(@shared!(), @both())", "a bare `crate`"),
];

const ROOT: &str = "const LIMIT: u32 = 50; fn solve() -> u32 { 5 }";
const DOUBLES: [&str; 2] = ["use own::double;", "fn double(x: u32) -> u32 { x }"];
const WAYS: [(&str, &str); 4] = [
    ("", "own::"),
    ("", "::own::"),
    ("use own::*;", ""),
    ("use own as other;", "other::"),
];
const PRINTLN: &str =
    r#"macro_rules! println { ($($t:tt)*) => { print!("<{}>", format!($($t)*)) }; }"#;

fn program(rng: &mut Random, expressions: &[&str]) -> String {
    let mut println = ["", ""];
    println[rng.random_range(0..2)] = [PRINTLN, PRINTLN, ""].choose(rng).unwrap();
    let (mut modules, mut main) = (String::new(), String::new());
    for (index, expression) in expressions.iter().enumerate() {
        let (import, way) = WAYS.choose(rng).unwrap();
        let print = format!(r#"println!("{{:?}}", {});"#, expression.replace('@', way));
        main += &match rng.random_range(0..3) {
            0 => format!("{{ {import} {print} }}\n"),
            1 => format!("{{ {import} macro_rules! run {{ () => {{ {print} }} }} run!(); }}\n"),
            _ => {
                modules += &format!("mod m{index} {{ {import} pub fn f() {{ {print} }} }}\n");
                format!("m{index}::f();\n")
            }
        };
    }
    let ([outer, inner], double) = (println, DOUBLES.choose(rng).unwrap());
    format!("{ROOT} {double}\n{outer}\n{modules}fn main() {{\n{inner}\n{main}}}\n")
}

#[test]
fn a_bundle_prints_what_cargos_build_does_or_is_refused() {
    let cases = std::env::var("JUDGE_CASES").map_or(100, |it| it.parse().unwrap());
    let workspace = workspace_with_own("generated", include_str!("fixtures/callers.rs"));
    let rng = &mut judge_check::seeded();
    for case in 0..usize::div_ceil(cases, 25) {
        // The first has everything. In a short one, more can be cut by mistake.
        let count = match case {
            0 => SOUND.len(),
            _ => rng.random_range(1..6),
        };
        let mut expressions = Vec::from_iter(SOUND.sample(rng, count).copied());
        let doubtful = DOUBTFUL.choose(rng).filter(|_| case % 3 == 2);
        expressions.extend(doubtful.map(|it| it.0));
        let main = program(rng, &expressions);
        write_files(&workspace, &[("problems/src/main.rs", &main)]);
        let mut cargo = Command::new(env!("CARGO"));
        cargo.current_dir(&workspace).env_remove("CARGO_TARGET_DIR");
        let expected = stdout(cargo.args(["run", "--quiet"]).assert());

        // Under edition 2024, a lint denies the library's use of its `static mut`.
        let (judge, edition) = [
            ("library-checker", "--edition=2024"),
            ("codeforces", "--edition=2021"),
        ][case % 2];
        let run = bundle_for(judge, &workspace, &main);
        if let Some((_, reason)) = doubtful.filter(|_| !run.get_output().status.success()) {
            assert_refused(run, reason);
            continue;
        }
        let bundle = stdout(run.append_context("program", main));
        let found = answer(&bundle, &[edition, "-Awarnings"], "");
        assert_eq!(found, expected, "{bundle}");
    }
}
