//! Buffered writing to stdout.

use crate::digits::print_digits;
use crate::run::fail;
use std::convert::TryFrom;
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
    pub(crate) buffer: Vec<u8>,
}

impl Output {
    /// Writes `value` and a line break.
    #[inline]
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

/// What [`Output`] writes without the formatting machinery: integers and strings.
pub trait Printable {
    /// Appends the value's text to `buffer`. O(its length).
    fn print(self, buffer: &mut Vec<u8>);
}

impl Printable for &str {
    #[inline]
    fn print(self, buffer: &mut Vec<u8>) {
        buffer.extend(self.as_bytes());
    }
}

macro_rules! printable_integers {
    ($($integer:ty),*) => {$(
        impl Printable for $integer {
            #[inline]
            fn print(self, buffer: &mut Vec<u8>) {
                match u64::try_from(self) {
                    Ok(value) => print_digits(value, buffer),
                    Err(_) => self.to_string().as_str().print(buffer),
                }
            }
        }
    )*};
}
printable_integers!(u8, u16, u32, u64, u128, usize, i32, i64, i128, isize);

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
