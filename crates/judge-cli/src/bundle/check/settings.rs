//! What to tell a program that asks whether `ONLINE_JUDGE` is set.

use crate::bundle::compiler::conditions;
use crate::bundle::source::tokens;
use crate::judges::{Facts, ONLINE_JUDGE};
use anyhow::Result;

/// A warning, unless the judge is known to set it or the answer makes no difference there.
pub fn warning(bundle: &str, judge: &Facts) -> Result<Option<String>> {
    let settings = judge.assumed_settings();
    if !bundle.contains(ONLINE_JUDGE)
        || judge.settings.is_some() && settings.contains(&ONLINE_JUDGE)
    {
        return Ok(None);
    }
    let mut conditions = conditions(tokens::lex(bundle)?, true).into_iter().flatten();
    let matters = conditions.any(|condition| {
        let known = |setting: &str| match setting {
            ONLINE_JUDGE => None,
            "debug_assertions" => Some(false),
            _ => settings.contains(&setting).then_some(true),
        };
        let open = condition.given(&known).settings();
        open.iter().any(|it| it == ONLINE_JUDGE)
    });
    Ok(matters.then(|| advice(judge)))
}

fn advice(judge: &Facts) -> String {
    let name = judge.name;
    let problem = match judge.settings {
        Some(_) => format!(
            "{name} does not set {ONLINE_JUDGE}, so what is under `not({ONLINE_JUDGE})` runs there"
        ),
        None => format!("the bundle assumes that {name} sets {ONLINE_JUDGE}, which is not known"),
    };
    format!(
        "{problem}; put local code under `#[cfg(debug_assertions)]`, which is off at every judge"
    )
}

#[cfg(test)]
mod tests {
    use super::warning;
    use crate::judges::{Facts, Judge};

    #[test]
    fn only_a_question_that_matters_is_warned_of() {
        let either = "#[cfg(not(any(ONLINE_JUDGE, atcoder)))]";
        for (code, judge, is_warned) in [
            ("#[cfg(not(ONLINE_JUDGE))]", Judge::Atcoder, true),
            ("cfg!(ONLINE_JUDGE)", Judge::LibraryChecker, true),
            ("cfg!(ONLINE_JUDGE)", Judge::Spoj, true),
            ("cfg!(ONLINE_JUDGE)", Judge::Codeforces, false),
            ("// cfg!(ONLINE_JUDGE)", Judge::Atcoder, false),
            (either, Judge::Atcoder, false),
            (either, Judge::LibraryChecker, true),
        ] {
            let warning = warning(code, &Facts::of(Some(judge))).unwrap();
            assert_eq!(warning.is_some(), is_warned, "{code}");
        }
    }
}
