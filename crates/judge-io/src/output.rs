//! Buffered writing to stdout.

use super::report::fail;
use super::Printable;
use std::io::{ErrorKind, Write};

const CHUNK: usize = 1 << 16;

/// The buffered stdout that [`run`](crate::run) hands to a solution.
///
/// Writing costs O(1) per byte and returns no `Result`: if stdout has been closed the process
/// exits quietly, and on any other failure it exits with an error and code 1.
///
/// ```no_run
/// judge_io::run(|_, out| {
///     writeln!(out, "Case #{}:", 1);
///     out.line(42);
///     out.spaced([1, 2, 3]);
/// });
/// ```
pub struct Output {
    pub(super) buffer: Vec<u8>,
}

impl Output {
    /// Writes `value` and a line break.
    #[inline(always)]
    pub fn line(&mut self, value: impl Printable) {
        value.print(&mut self.buffer);
        self.buffer.push(b'\n');
        self.flush_if_full();
    }

    /// Writes `values` on one line, with spaces between them.
    pub fn spaced(&mut self, values: impl IntoIterator<Item = impl Printable>) {
        for (index, value) in values.into_iter().enumerate() {
            if index > 0 {
                self.buffer.push(b' ');
            }
            value.print(&mut self.buffer);
            self.flush_if_full();
        }
        self.line("");
    }

    /// Makes `write!(out, …)` and `writeln!(out, …)` work. Slower than [`line`](Self::line).
    ///
    /// # Panics
    /// If a `Display` implementation returns an error.
    pub fn write_fmt(&mut self, text: std::fmt::Arguments<'_>) {
        self.buffer.write_fmt(text).expect("formatting failed");
        self.flush_if_full();
    }

    /// Sends what has been written to stdout now, as an interactive problem needs.
    #[inline(never)]
    pub fn flush(&mut self) {
        let mut stdout = std::io::stdout();
        match stdout.write_all(&self.buffer).and_then(|_| stdout.flush()) {
            Ok(()) => self.buffer.clear(),
            Err(error) if error.kind() == ErrorKind::BrokenPipe => std::process::exit(0),
            Err(error) => fail(1, &format!("cannot write the output: {}", error)),
        }
    }

    #[inline]
    fn flush_if_full(&mut self) {
        if self.buffer.len() >= CHUNK {
            self.flush();
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn written(write: impl FnOnce(&mut Output)) -> String {
        let mut out = Output { buffer: Vec::new() };
        write(&mut out);
        String::from_utf8(out.buffer).unwrap()
    }

    #[test]
    fn integers_print_as_in_std() {
        let tens = (0..38).map(|exponent| 10i128.pow(exponent));
        let threes = (0..80).map(|exponent| 3i128.pow(exponent));
        for edge in tens.chain(threes).chain((0..127).map(|bit| 1 << bit)) {
            for value in [edge - 1, edge, edge + 1, -edge] {
                assert_eq!(written(|out| out.line(value)), format!("{}\n", value));
            }
        }
    }

    #[test]
    #[allow(clippy::needless_borrows_for_generic_args)]
    fn whatever_println_takes_prints_alike() {
        macro_rules! check {
            ($($value:expr),*) => {$(
                let expected = format!("{0}\n{0}\n{0} {0}\n", $value);
                let text = written(|out| {
                    out.line($value);
                    out.line(&$value);
                    out.spaced(&[$value, $value]);
                });
                assert_eq!(text, expected);
            )*};
        }
        check!(i8::MIN, i16::MIN, i32::MIN, i64::MIN, i128::MIN, isize::MIN);
        check!(u8::MAX, u16::MAX, u32::MAX, u64::MAX, u128::MAX, usize::MAX);
        check!('x', 'é', true, 0.1f32, -2.5e20, f64::NAN, "a", &mut 7);
        check!(String::from("né"), String::from_utf8_lossy(b"cow"));
        check!(format_args!("{:.2}", 0.5));
    }

    #[test]
    fn a_list_prints_with_spaces() {
        let values: Vec<u32> = vec![1, 20, 3];
        let text = written(|out| {
            out.line(&values);
            out.spaced(&values);
            out.line(&values[..0]);
            out.line(["a", "b"]);
            out.line(values);
        });
        assert_eq!(text, "1 20 3\n1 20 3\n\na b\n1 20 3\n");
    }

    #[test]
    fn a_program_may_make_its_own_type_and_references_to_it_printable() {
        #[derive(Clone, Copy)]
        struct Own;
        impl Printable for Own {
            fn print(self, buffer: &mut Vec<u8>) {
                "value".print(buffer);
            }
        }
        impl Printable for &Own {
            fn print(self, buffer: &mut Vec<u8>) {
                "reference".print(buffer);
            }
        }
        assert_eq!(written(|out| out.line(Own)), "value\n");
        assert_eq!(written(|out| out.spaced([Own].iter())), "reference\n");
    }

    #[test]
    fn lines_lists_and_formats_mix() {
        let text = written(|out| {
            writeln!(out, "Case #{}:", 1);
            out.spaced([0, -1, 20]);
            out.spaced(Vec::<u64>::new());
            out.line("Yes");
        });
        assert_eq!(text, "Case #1:\n0 -1 20\n\nYes\n");
    }
}
