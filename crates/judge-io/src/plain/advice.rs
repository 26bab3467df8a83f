//! A short paste gives no advice: nobody reads it at a judge.

use super::tokens::Tokens;

pub(crate) fn usage() -> Option<&'static str> {
    None
}

pub(crate) fn warn_of_leftovers(_: &mut Tokens) {}
