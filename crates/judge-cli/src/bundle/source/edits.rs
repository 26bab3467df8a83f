//! Changes to a text, collected by position and applied at once.

use std::ops::Range;

pub struct Edits<'a> {
    text: &'a str,
    changes: Vec<(Range<usize>, String)>,
}

impl<'a> Edits<'a> {
    pub fn new(text: &'a str) -> Self {
        let changes = Vec::new();
        Edits { text, changes }
    }

    pub fn replace(&mut self, range: Range<usize>, new: impl Into<String>) {
        self.changes.push((range, new.into()));
    }

    pub fn insert(&mut self, at: usize, new: impl Into<String>) {
        self.replace(at..at, new);
    }

    /// Removes `range`, and its lines too if at most a comment is left on them.
    pub fn remove(&mut self, range: Range<usize>) {
        let before = self.text[..range.start].trim_end_matches([' ', '\t']);
        let after = self.text[range.end..].split_inclusive('\n').next();
        let after = after.unwrap_or("");
        let starts_line = before.is_empty() || before.ends_with('\n');
        let ends_line = after.trim().is_empty() || after.trim_start().starts_with("//");
        match starts_line && ends_line {
            true => self.replace(before.len()..range.end + after.len(), ""),
            false => self.replace(range, ""),
        }
    }

    /// A change that starts inside an earlier one is ignored.
    pub fn apply(mut self) -> String {
        (self.changes).sort_by_key(|(range, _)| (range.start, !range.is_empty(), !range.end));
        let mut result = String::new();
        let mut done = 0;
        for (range, new) in &self.changes {
            if range.start >= done {
                result += &self.text[done..range.start];
                result += new;
                done = range.end;
            }
        }
        result + &self.text[done..]
    }
}

#[cfg(test)]
mod tests {
    use super::Edits;

    #[test]
    fn the_outer_of_two_changes_wins_and_emptied_lines_go() {
        let mut edits = Edits::new("one two\n  three // why\nfour");
        edits.replace(5..6, "inner");
        edits.replace(4..7, "2");
        edits.insert(4, "+");
        edits.remove(10..15);
        assert_eq!(edits.apply(), "one +2\nfour");
    }
}
