//! What `out.line` and `out.spaced` take.

use super::digits::{append_formatted, append_integer};
use std::borrow::Cow;
use std::fmt::Arguments;

/// What [`Output`](crate::Output) writes: integers, floats, `bool`, `char`, strings and
/// `format_args!`, each as `println!("{}")` would; slices, arrays and vectors of these, with
/// spaces between the items; and references to any of them.
pub trait Printable {
    /// Appends the value's text to `buffer`. O(its length).
    fn print(self, buffer: &mut Vec<u8>);
}

/// The printable types of the standard library. They have a trait of their own, so that a program
/// is free to implement [`Printable`] both for its type and for references to it.
pub trait Standard {
    fn append_to(&self, buffer: &mut Vec<u8>);
}

impl<T: Standard> Printable for T {
    #[inline(always)]
    fn print(self, buffer: &mut Vec<u8>) {
        self.append_to(buffer);
    }
}

impl<T: Standard + ?Sized> Standard for &T {
    fn append_to(&self, buffer: &mut Vec<u8>) {
        T::append_to(self, buffer);
    }
}

impl<T: Standard + ?Sized> Standard for &mut T {
    fn append_to(&self, buffer: &mut Vec<u8>) {
        T::append_to(self, buffer);
    }
}

impl<T: Standard> Standard for [T] {
    fn append_to(&self, buffer: &mut Vec<u8>) {
        for (index, item) in self.iter().enumerate() {
            if index > 0 {
                buffer.push(b' ');
            }
            item.append_to(buffer);
        }
    }
}

impl<T: Standard> Standard for Vec<T> {
    fn append_to(&self, buffer: &mut Vec<u8>) {
        self[..].append_to(buffer);
    }
}

impl<T: Standard, const N: usize> Standard for [T; N] {
    fn append_to(&self, buffer: &mut Vec<u8>) {
        self[..].append_to(buffer);
    }
}

macro_rules! printed_by {
    ($append:ident: $($kind:ty),*) => {$(
        impl Standard for $kind {
            #[inline(always)]
            fn append_to(&self, buffer: &mut Vec<u8>) {
                $append(self, buffer);
            }
        }
    )*};
}
printed_by!(append_text: str, String, Cow<'_, str>);
printed_by!(append_integer: u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize);
printed_by!(append_formatted: f32, f64, bool, char, Arguments<'_>);

#[inline]
fn append_text(text: &str, buffer: &mut Vec<u8>) {
    buffer.extend_from_slice(text.as_bytes());
}
