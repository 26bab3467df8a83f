//! Compares what two texts compile to. MIR spells out every type, the trait behind every call and
//! each drop, so a function whose MIR is the same does the same.
//!
//! rustc does not promise the format. Whatever is not understood here counts as a difference.

use std::collections::{HashMap, HashSet};

/// A function or constant that has changed.
pub struct Change<'a> {
    heading: &'a str,
    /// Its lines that are no longer there.
    pub lost: Vec<&'a str>,
}

impl Change<'_> {
    pub fn name(&self) -> &str {
        let path = self.heading.split(['(', '=']).next().unwrap_or("");
        let mut names = path
            .rsplit("::")
            .flat_map(|it| it.split(": ").next()?.rsplit(' ').next());
        names.find(|it| !it.starts_with('{')).unwrap_or("")
    }
}

/// The bodies in `after` that are not in `before`. Both come from texts in which the same code is
/// at the same place.
pub fn changes<'a>(before: &'a str, after: &'a str) -> Vec<Change<'a>> {
    let (old, mut new) = (bodies(before), bodies(after));
    if new.is_empty() {
        let (heading, lost) = ("", Vec::new());
        return vec![Change { heading, lost }];
    }
    let known: HashSet<&str> = old.iter().copied().collect();
    new.retain(|body| !known.contains(body));
    let mut by_heading: HashMap<_, Vec<&str>> = HashMap::new();
    for body in old {
        let heading = outline(first_line(body));
        by_heading.entry(heading).or_default().push(body);
    }
    let change = |body: &'a str| {
        let heading = first_line(body);
        let namesakes = by_heading.get(&outline(heading)).map_or(&[][..], |it| it);
        if namesakes.iter().any(|old| is_same(old, body)) {
            return None;
        }
        let kept = HashSet::<_>::from_iter(body.lines().map(outline));
        let lines = namesakes.iter().flat_map(|old| old.lines());
        let lost = lines
            .filter(|line| !kept.contains(&outline(line)))
            .collect();
        Some(Change { heading, lost })
    };
    new.into_iter().filter_map(change).collect()
}

/// Each starts at the left margin. Dumps of memory only repeat the constants.
fn bodies(mir: &str) -> Vec<&str> {
    let (mut starts, mut at) = (Vec::new(), 0);
    for line in mir.split_inclusive('\n') {
        if !matches!(line.as_bytes()[0], b' ' | b'}' | b'\r' | b'\n') {
            starts.push(at);
        }
        at += line.len();
    }
    starts.push(at);
    let bodies = starts.windows(2).map(|it| mir[it[0]..it[1]].trim_end());
    let is_dump = |body: &str| body.split(' ').next().map(without_serial) == Some("alloc");
    (bodies.filter(|body| !body.starts_with("//") && !is_dump(body))).collect()
}

fn first_line(body: &str) -> &str {
    body.lines().next().unwrap_or("")
}

/// rustc leaves out the modules before a name that is unique, which a cut can make it.
fn is_same(old: &str, new: &str) -> bool {
    let is_short_for = |short: &str, long: &str| {
        (long.strip_suffix(short)).is_some_and(|rest| rest.is_empty() || rest.ends_with("::"))
    };
    let is_same_line = |(old, new): (&str, &str)| {
        old == new
            || outline(old) == outline(new)
                && (parts(old).zip(parts(new)))
                    .all(|(old, new)| is_short_for(old, new) || is_short_for(new, old))
    };
    old.lines().count() == new.lines().count() && old.lines().zip(new.lines()).all(is_same_line)
}

/// `line` with only the last name of each path.
fn outline(line: &str) -> Vec<&str> {
    let names = parts(line).map(|path| path.rsplit("::").find(|name| !name.is_empty()));
    names.flatten().collect()
}

/// The paths in `line`, and each character between them.
fn parts(mut line: &str) -> impl Iterator<Item = &str> {
    let is_in_path = |c: char| c.is_alphanumeric() || matches!(c, '_' | ':' | '#');
    std::iter::from_fn(move || {
        let least = line.chars().next()?.len_utf8();
        let length = line.find(|c| !is_in_path(c)).unwrap_or(line.len());
        let part;
        (part, line) = line.split_at(length.max(least));
        Some(without_serial(part))
    })
}

/// Allocations and `impl`s are numbered through, so a cut renumbers them.
fn without_serial(part: &str) -> &str {
    match part.trim_end_matches(|c: char| c.is_ascii_digit() || c == ':') {
        name @ ("alloc" | "impl#") => name,
        _ => part,
    }
}

#[cfg(test)]
mod tests {
    use super::changes;

    fn lost(old: &str, new: &str) -> Option<String> {
        let body = |line| format!("// Note\nfn f() {{\n    a;\n\n    {line}\n}}\n");
        let (before, after) = (body(old) + "fn gone() {\n}\n", body(new));
        Some(
            changes(&before, &after)
                .first()?
                .lost
                .concat()
                .trim()
                .into(),
        )
    }

    #[test]
    fn shorter_paths_and_new_serial_numbers_are_no_change() {
        assert_eq!(
            lost(
                "a::b::C::<u8>::d({alloc7: &u8})",
                "C::<u8>::d({alloc12: &u8})"
            ),
            None
        );
    }

    #[test]
    fn another_callee_type_or_value_is() {
        for (old, new) in [
            ("<Vec<u8> as Wrap>::reverse()", "<[u8]>::reverse()"),
            ("const 1_i32", "const 1_u64"),
            ("Add(_1, _2)", "Add(_2, _1)"),
        ] {
            assert_eq!(lost(old, new).as_deref(), Some(old));
        }
        assert!(lost("<T as a::Show>::show()", "<T as b::Show>::show()").is_some());
        assert!(lost("a;", "a;\n    b;").is_some());
    }

    #[test]
    fn what_is_not_understood_is_a_change() {
        assert_eq!(changes("", "").len(), 1);
        assert_eq!(changes("fn f() {\n}", "fn g() {\n}").len(), 1);
    }
}
