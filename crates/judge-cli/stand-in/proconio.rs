//! What bundles hold in place of proconio 0.5: the same names and syntax, in less room, and for
//! compilers as old as Rust 1.56. The tests run it beside the real crate.

#[macro_export]
macro_rules! input {
    (@each $source:ident) => {};
    (@each $source:ident mut $name:tt: $($rest:tt)*) => {
        $crate::input!(@let $source [mut $name] $($rest)*);
    };
    (@each $source:ident $name:tt: $($rest:tt)*) => {
        $crate::input!(@let $source [$name] $($rest)*);
    };
    (@let $source:ident [$name:pat] with $reader:expr $(, $($rest:tt)*)?) => {
        let $name = $crate::source::RuntimeReadable::read($reader, $source);
        $crate::input!(@each $source $($($rest)*)?);
    };
    // A list or tuple has to stay in tokens, which a `ty` would not.
    (@let $source:ident [$name:pat] $kind:tt $(, $($rest:tt)*)?) => {
        let $name = $crate::read_value!(@one $source $kind);
        $crate::input!(@each $source $($($rest)*)?);
    };
    (@let $source:ident [$name:pat] $kind:ty $(, $($rest:tt)*)?) => {
        let $name = $crate::read_value!(@one $source $kind);
        $crate::input!(@each $source $($($rest)*)?);
    };
    (@ $($rest:tt)*) => {
        $crate::malformed_input!();
    };
    () => {};
    (from $source:expr,) => {
        let _ = $source;
    };
    (from $source:expr, $($rest:tt)*) => {
        let mut owned = $source;
        let source = &mut owned;
        $crate::input!(@each source $($rest)*);
    };
    ($($rest:tt)*) => {
        let mut stdin = $crate::lock_stdin_source();
        let source = &mut *stdin;
        $crate::input!(@each source $($rest)*);
        ::std::mem::drop(stdin);
    };
}

/// rustc never calls a rule with `compile_error!` unused, so in `input!` itself it would stay in
/// every bundle.
#[macro_export]
macro_rules! malformed_input {
    () => {
        compile_error!("expected `name: Type, …`, where a type may be `[Type; length]` or a tuple")
    };
}

#[macro_export]
macro_rules! input_interactive {
    ($($rest:tt)*) => {
        $crate::input!($($rest)*);
    };
}

#[macro_export]
macro_rules! read_value {
    (@one $source:ident [$kind:tt; $length:expr]) => {
        (0..$length).map(|_| $crate::read_value!(@one $source $kind)).collect::<Vec<_>>()
    };
    (@one $source:ident [$kind:tt]) => {{
        let length = $crate::read_value!(@one $source usize);
        $crate::read_value!(@one $source [$kind; length])
    }};
    (@one $source:ident [$kind:ty $(; $length:expr)?]) => {
        $crate::read_value!(@one $source [$kind $(; $length)?])
    };
    (@one $source:ident ($($kind:tt),* $(,)?)) => {
        ($($crate::read_value!(@one $source $kind),)*)
    };
    (@one $source:ident ($($kinds:tt)*)) => {
        $crate::read_value!(@tuple $source [] $($kinds)*)
    };
    (@one $source:ident $kind:ty) => {
        <$kind as $crate::source::Readable>::read($source)
    };
    (@tuple $source:ident [$($done:tt)*]) => {
        $crate::read_value!(@one $source ($($done),*))
    };
    (@tuple $source:ident [$($done:tt)*] $kind:tt $(, $($rest:tt)*)?) => {
        $crate::read_value!(@tuple $source [$($done)* $kind] $($($rest)*)?)
    };
    (@tuple $source:ident [$($done:tt)*] $kind:ty $(, $($rest:tt)*)?) => {
        $crate::read_value!(@tuple $source [$($done)* $kind] $($($rest)*)?)
    };
    (@ $($rest:tt)*) => {
        $crate::malformed_input!()
    };
    (from $source:expr, with $reader:expr) => {{
        let mut source = $source;
        $crate::source::RuntimeReadable::read($reader, &mut source)
    }};
    (from $source:expr, $($kind:tt)*) => {{
        let mut owned = $source;
        let source = &mut owned;
        $crate::read_value!(@one source $($kind)*)
    }};
    ($($kind:tt)*) => {{
        let mut stdin = $crate::lock_stdin_source();
        let value = $crate::read_value!(from &mut *stdin, $($kind)*);
        value
    }};
}

#[macro_export]
macro_rules! read_value_interactive {
    ($($rest:tt)*) => {
        $crate::read_value!($($rest)*)
    };
}

pub mod source {
    use std::io::BufRead;

    pub trait Source<R: BufRead> {
        fn next_token(&mut self) -> Option<&str>;

        fn is_empty(&mut self) -> bool;

        fn next_token_unwrap(&mut self) -> &str {
            self.next_token().expect("the input ends too early")
        }
    }

    impl<R: BufRead, S: Source<R>> Source<R> for &mut S {
        fn next_token(&mut self) -> Option<&str> {
            S::next_token(self)
        }

        fn is_empty(&mut self) -> bool {
            S::is_empty(self)
        }
    }

    pub trait Readable {
        type Output;
        fn read<R: BufRead, S: Source<R>>(source: &mut S) -> Self::Output;
    }

    impl<T: std::str::FromStr<Err = E>, E: std::fmt::Debug> Readable for T {
        type Output = T;
        fn read<R: BufRead, S: Source<R>>(source: &mut S) -> T {
            source.next_token_unwrap().parse().expect("a token does not fit its type")
        }
    }

    pub trait RuntimeReadable {
        type Output;
        fn read<R: BufRead, S: Source<R>>(self, source: &mut S) -> Self::Output;
    }

    pub struct LineSource<R: BufRead> {
        reader: R,
        line: String,
        at: usize,
    }

    impl<R: BufRead> LineSource<R> {
        pub fn new(reader: R) -> Self {
            LineSource { reader, line: String::new(), at: 0 }
        }
    }

    impl<R: BufRead> Source<R> for LineSource<R> {
        fn next_token(&mut self) -> Option<&str> {
            loop {
                let rest = self.line[self.at..].trim_start();
                if let Some(len) = rest.split_whitespace().next().map(str::len) {
                    self.at = self.line.len() - rest.len() + len;
                    return Some(&self.line[self.at - len..self.at]);
                }
                self.line.clear();
                self.at = 0;
                if self.reader.read_line(&mut self.line).unwrap() == 0 {
                    return None;
                }
            }
        }

        fn is_empty(&mut self) -> bool {
            let len = self.next_token().map_or(0, str::len);
            self.at -= len;
            len == 0
        }
    }

    pub mod line {
        pub use super::LineSource;
        use std::io::BufReader;

        impl<'a> From<&'a str> for LineSource<BufReader<&'a [u8]>> {
            fn from(text: &'a str) -> Self {
                Self::new(BufReader::new(text.as_bytes()))
            }
        }
    }

    pub mod once {
        use super::{LineSource, Source};
        use std::io::{BufRead, BufReader, Cursor};
        use std::marker::PhantomData;

        pub struct OnceSource<R: BufRead> {
            lines: LineSource<Cursor<String>>,
            reader: PhantomData<R>,
        }

        impl<R: BufRead> OnceSource<R> {
            pub fn new(mut reader: R) -> Self {
                let mut text = String::new();
                reader.read_to_string(&mut text).unwrap();
                OnceSource {
                    lines: LineSource::new(Cursor::new(text)),
                    reader: PhantomData,
                }
            }
        }

        impl<R: BufRead> Source<R> for OnceSource<R> {
            fn next_token(&mut self) -> Option<&str> {
                self.lines.next_token()
            }

            fn is_empty(&mut self) -> bool {
                self.lines.is_empty()
            }
        }

        impl<'a> From<&'a str> for OnceSource<BufReader<&'a [u8]>> {
            fn from(text: &'a str) -> Self {
                Self::new(BufReader::new(text.as_bytes()))
            }
        }
    }

    pub mod auto {
        #[cfg(debug_assertions)]
        pub use super::line::LineSource as AutoSource;
        #[cfg(not(debug_assertions))]
        pub use super::once::OnceSource as AutoSource;
    }
}

pub mod marker {
    use super::source::{Readable, Source};
    use std::io::BufRead;

    pub enum Chars {}

    impl Readable for Chars {
        type Output = Vec<char>;
        fn read<R: BufRead, S: Source<R>>(source: &mut S) -> Vec<char> {
            source.next_token_unwrap().chars().collect()
        }
    }

    pub enum Bytes {}

    impl Readable for Bytes {
        type Output = Vec<u8>;
        fn read<R: BufRead, S: Source<R>>(source: &mut S) -> Vec<u8> {
            source.next_token_unwrap().as_bytes().to_vec()
        }
    }

    pub enum Usize1 {}

    impl Readable for Usize1 {
        type Output = usize;
        fn read<R: BufRead, S: Source<R>>(source: &mut S) -> usize {
            usize::read(source).checked_sub(1).expect("0 is no Usize1")
        }
    }

    pub enum Isize1 {}

    impl Readable for Isize1 {
        type Output = isize;
        fn read<R: BufRead, S: Source<R>>(source: &mut S) -> isize {
            isize::read(source).checked_sub(1).expect("too low for Isize1")
        }
    }
}

use self::source::{LineSource, Source};
use std::io::{stdin, BufReader, Stdin};
use std::sync::atomic::{AtomicPtr, Ordering::SeqCst};
use std::sync::{Mutex, MutexGuard, Once};

type StdinLines = LineSource<BufReader<Stdin>>;

/// The one source that all threads share. `OnceLock` would need Rust 1.70.
pub fn lock_stdin_source() -> MutexGuard<'static, StdinLines> {
    static START: Once = Once::new();
    static SOURCE: AtomicPtr<Mutex<StdinLines>> = AtomicPtr::new(std::ptr::null_mut());
    let open = || Box::new(Mutex::new(LineSource::new(BufReader::new(stdin()))));
    START.call_once(|| SOURCE.store(Box::leak(open()), SeqCst));
    // SAFETY: `call_once` has stored the pointer, and its box is never freed.
    unsafe { &*SOURCE.load(SeqCst) }.lock().unwrap()
}

pub fn is_stdin_empty() -> bool {
    lock_stdin_source().is_empty()
}
