//! The traits behind operators. rustc does not always name them, but its span holds the operator.

use crate::bundle::compiler::Message;

const BINARY: [(&str, &str); 16] = [
    ("+", "Add"),
    ("-", "Sub"),
    ("*", "Mul"),
    ("/", "Div"),
    ("%", "Rem"),
    ("&", "BitAnd"),
    ("|", "BitOr"),
    ("^", "BitXor"),
    ("<<", "Shl"),
    (">>", "Shr"),
    ("==", "PartialEq"),
    ("!=", "PartialEq"),
    ("<", "PartialOrd"),
    ("<=", "PartialOrd"),
    (">", "PartialOrd"),
    (">=", "PartialOrd"),
];

/// Whether `error` is about an operator that the trait `name` provides.
pub fn asks_for(error: &Message, name: &str) -> bool {
    let mut spans = error.places.iter().map(|place| place.text.as_str());
    match error.code.as_str() {
        // The span is the operator.
        "E0369" | "E0277" => spans.any(|span| BINARY.contains(&(span, name))),
        // The span is the whole assignment.
        "E0368" => spans.any(|span| {
            let is_used = |sign| span.contains(&format!("{sign}="));
            let plain = name.strip_suffix("Assign");
            (BINARY.iter()).any(|(sign, known)| Some(*known) == plain && is_used(sign))
        }),
        "E0600" => spans.any(|span| name == if span.starts_with('!') { "Not" } else { "Neg" }),
        "E0608" => name == "Index",
        "E0594" | "E0596" => name == "IndexMut",
        _ => false,
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::bundle::compiler::Place;

    #[test]
    fn the_span_tells_the_trait() {
        for (code, span, name, other) in [
            ("E0369", ">>", "Shr", "PartialOrd"),
            ("E0368", "a <<= 1", "ShlAssign", "Shl"),
            ("E0600", "!a", "Not", "Neg"),
        ] {
            let error = Message {
                code: code.into(),
                places: Vec::from_iter(Place::new(span, 0..span.len())),
                ..Message::default()
            };
            assert!(asks_for(&error, name) && !asks_for(&error, other), "{span}");
        }
    }
}
