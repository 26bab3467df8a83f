//! The `input!` macro.

/// proconio's `input!` for an [`Input`](crate::Input), which it borrows where proconio's would
/// move it. Everything after `from source,` is proconio's syntax. `Count`, `Unsigned`, `Between`,
/// `Index`, `Interval` and `Edge` must name this crate's types, and are read as quickly as in a
/// [`stream`](crate::Input::stream). O(the length of what is read).
///
/// ```
/// use judge_io::{input, Count, Index, Input};
///
/// let source = &mut Input::new(&b"3 2  7 8 9"[..]);
/// input! { from source, n: Count, at: with Index(n) }
/// input! { from source, values: [u32; n] }
/// assert_eq!(values[at], 8);
/// ```
///
/// proconio's own macro works as `proconio::input! { from &mut *source, … }`. A program that
/// glob-imports both crates gets the macro of the first, and a warning from the compiler; `use
/// judge_io::input;` or `use proconio::input;` chooses.
///
/// Without `from` it does not compile, since it would read past what `source` has buffered.
///
/// ```compile_fail
/// judge_io::input! { n: usize }
/// ```
#[macro_export]
macro_rules! input {
    // These kinds are parsed in the buffer, where proconio would pass them as text.
    (from $source:ident, $name:tt: Count $(, $($rest:tt)*)?) => {
        let $name = $crate::Numeric::read_from(Count, $source.by_ref());
        $($crate::input! { from $source, $($rest)* })?
    };
    (from $source:ident, $name:tt: Unsigned $(, $($rest:tt)*)?) => {
        let $name = $crate::Numeric::read_from(Unsigned, $source.by_ref());
        $($crate::input! { from $source, $($rest)* })?
    };
    (from $source:ident, $name:tt: with Between($($bounds:tt)*) $(, $($rest:tt)*)?) => {
        let $name = $crate::Numeric::read_from(Between($($bounds)*), $source.by_ref());
        $($crate::input! { from $source, $($rest)* })?
    };
    (from $source:ident, $name:tt: with Index($($bounds:tt)*) $(, $($rest:tt)*)?) => {
        let $name = $crate::Numeric::read_from(Index($($bounds)*), $source.by_ref());
        $($crate::input! { from $source, $($rest)* })?
    };
    (from $source:ident, $name:tt: with Interval($($bounds:tt)*) $(, $($rest:tt)*)?) => {
        let $name = $crate::Numeric::read_from(Interval($($bounds)*), $source.by_ref());
        $($crate::input! { from $source, $($rest)* })?
    };
    (from $source:ident, $name:tt: with Edge($($bounds:tt)*) $(, $($rest:tt)*)?) => {
        let $name = $crate::Numeric::read_from(Edge($($bounds)*), $source.by_ref());
        $($crate::input! { from $source, $($rest)* })?
    };
    (from $source:expr, $($rest:tt)*) => {
        proconio::input! { from $source.by_ref(), $($rest)* }
    };
    ($($rest:tt)*) => {
        $crate::input_needs_a_source!();
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! input_needs_a_source {
    () => {
        compile_error!("name the source: `input! { from source, … }`; or `use proconio::input;`");
    };
}
