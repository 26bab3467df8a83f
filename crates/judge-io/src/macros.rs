//! The `input!` macro.

/// proconio's `input!` for an [`Input`](crate::Input), which it borrows where proconio's would
/// move it. Everything after `from source,` is proconio's syntax, and costs what it does there.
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
/// Without `from` it does not compile, since it would read past what `source` has buffered.
///
/// ```compile_fail
/// judge_io::input! { n: usize }
/// ```
#[macro_export]
macro_rules! input {
    (from $source:expr, $($rest:tt)*) => {
        proconio::input! { from $source.by_ref(), $($rest)* }
    };
    ($($rest:tt)*) => {
        compile_error!("name the source: `input! { from source, … }`");
    };
}
