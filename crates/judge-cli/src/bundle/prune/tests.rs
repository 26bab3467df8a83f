//! The pruner against a scripted compiler.

use super::{Pruned, Pruner};
use crate::bundle::cache::Cache;
use crate::bundle::compiler::{Message, Place, Report, Side};
use crate::bundle::read::Library;
use crate::bundle::resolve::Draft;

const LIBRARY: &str = "
pub struct Used;
impl Used { pub fn called() { helper() } pub fn never_named() {} }
impl Default for Used { fn default() -> Self { Used } }
impl Drop for Used { fn drop(&mut self) {} }
fn helper() {}
pub fn namesake() {}
pub const CAPTURED: u8 = 1;
pub struct Stranger;
impl Stranger { pub fn called() {} }
";

fn judge() -> Side {
    Side::of(&["ONLINE_JUDGE"])
}

fn draft(solution: &str) -> Draft {
    let library = Library {
        name: "toy".into(),
        body: LIBRARY.into(),
        ..Library::default()
    };
    Draft::new(solution, vec![library], &judge(), &Cache::default()).unwrap()
}

/// What is left of the library, if the compiler answers as `compiler` does.
fn prune(solution: &str, compiler: impl Fn(&str, &Side) -> Report + Sync) -> String {
    let draft = draft(solution);
    let probe = |text: &str, side: &Side| {
        let mut report = compiler(text, side);
        report.mir = format!("fn main() {{\n    {}\n}}", report.mir);
        Ok(report)
    };
    let pruner = Pruner::new(&draft, &[], &Cache::default(), &probe).unwrap();
    match pruner.prune(&[]).unwrap() {
        Pruned::Bodies(mut bodies) => bodies.remove(0).unwrap(),
        Pruned::Lacks(crates) => panic!("{crates:?}"),
    }
}

/// A message with no sentence in it, about the last `word` of `text`.
fn message(code: &str, text: &str, word: &str) -> Vec<Message> {
    let place = (text.rfind(word)).and_then(|at| Place::new(text, at..at + word.len()));
    let message = |place| Message {
        code: code.into(),
        places: vec![place],
        ..Message::default()
    };
    Vec::from_iter(place.map(message))
}

fn failure(errors: Vec<Message>) -> Report {
    Report {
        errors,
        ..Report::default()
    }
}

fn unused(text: &str, name: &str) -> Report {
    Report {
        warnings: message("dead_code", text, name),
        ..Report::default()
    }
}

#[test]
fn names_decide_first() {
    let kept = prune(
        r#"fn main() { toy::Used::called(); f("{CAPTURED}") }"#,
        |_, _| Report::default(),
    );
    for stays in ["fn helper", "impl Drop", "const CAPTURED"] {
        assert!(kept.contains(stays), "{kept}");
    }
    for goes in ["never_named", "Stranger", "namesake", "impl Default"] {
        assert!(!kept.contains(goes), "{kept}");
    }
}

#[test]
fn what_is_reported_on_every_side_goes() {
    let solution = "#[cfg(ONLINE_JUDGE)] fn main() { toy::Used; let namesake = 1; }";
    assert!(!prune(solution, |text, _| unused(text, "namesake")).contains("namesake"));
    let at_judge_only = |text: &str, side: &Side| match *side == judge() {
        true => unused(text, "namesake"),
        false => Report::default(),
    };
    assert!(prune(solution, at_judge_only).contains("namesake"));
}

#[test]
fn what_another_target_names_stays_although_it_is_reported() {
    let solution = "use toy::*; #[cfg(windows)] fn main() { namesake() }";
    assert!(prune(solution, |text, _| unused(text, "namesake")).contains("namesake"));
}

#[test]
fn a_code_and_a_span_are_enough_to_restore_a_piece() {
    let compiler = |text: &str, _: &Side| match text.contains("fn namesake") {
        true => Report {
            warnings: ["namesake", "CAPTURED"]
                .into_iter()
                .flat_map(|it| message("dead_code", text, it))
                .collect(),
            ..Report::default()
        },
        false => failure(message("E0425", text, "namesake")),
    };
    let kept = prune("fn main() { toy::namesake(); let CAPTURED; }", compiler);
    assert!(
        kept.contains("fn namesake") && !kept.contains("CAPTURED"),
        "{kept}"
    );
}

#[test]
fn an_error_that_points_nowhere_takes_back_the_whole_cut() {
    let compiler = |text: &str, _: &Side| match text.contains("impl Default") {
        true => Report::default(),
        false => failure(message("E9999", text, "main")),
    };
    let kept = prune("fn main() { toy::Used; }", compiler);
    assert!(
        kept.contains("impl Default") && !kept.contains("Stranger"),
        "{kept}"
    );
}

#[test]
fn if_no_cut_compiles_the_bundle_is_unpruned() {
    let compiler = |text: &str, _: &Side| match text.contains("Stranger") {
        true => Report::default(),
        false => failure(message("E9999", text, "main")),
    };
    assert_eq!(prune("fn main() { toy::Used; }", compiler), LIBRARY);
}

#[test]
fn a_cut_that_changes_the_compiled_code_is_taken_back() {
    for callee in ["<Used as Default>::default()", "nothing_of_the_library()"] {
        let compiler = |text: &str, _: &Side| Report {
            mir: match text.contains("impl Default") {
                true => callee.into(),
                false => "other()".into(),
            },
            ..Report::default()
        };
        assert!(prune("fn main() { toy::Used; }", compiler).contains("impl Default"));
    }
}
