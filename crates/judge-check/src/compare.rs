//! Comparing outputs the way judges do: spacing within a line and blank lines at the end are free.

use crate::text::excerpt;

pub(crate) fn first_difference(output: &str, expected: &str) -> Result<(), String> {
    let (mut output, mut expected) = (output.trim_end().lines(), expected.trim_end().lines());
    let show = |line: Option<&str>| match line {
        Some(line) => format!("`{}`", excerpt(line.trim())),
        None => "the end of the output".to_string(),
    };
    let mut number = 0;
    loop {
        number += 1;
        match (output.next(), expected.next()) {
            (None, None) => return Ok(()),
            (Some(found), Some(due)) if found.split_whitespace().eq(due.split_whitespace()) => {}
            (found, due) => {
                let (found, due) = (show(found), show(due));
                return Err(format!("line {number}: expected {due}, found {found}"));
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::first_difference;

    #[test]
    fn spacing_is_free() {
        assert_eq!(first_difference("1  2 \r\n3\r\n\r\n", "1 2\n3"), Ok(()));
    }

    #[test]
    fn wrong_missing_and_extra_lines_are_named() {
        let fault = |output| first_difference(output, "1\n2\n").unwrap_err();
        assert_eq!(fault("1\n3"), "line 2: expected `2`, found `3`");
        assert_eq!(
            fault("1"),
            "line 2: expected `2`, found the end of the output"
        );
        assert_eq!(
            fault("1\n2\n3"),
            "line 3: expected the end of the output, found `3`"
        );
    }
}
