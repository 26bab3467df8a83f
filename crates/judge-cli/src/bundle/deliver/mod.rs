//! Step 5: the bundle goes to stdout, a file or the clipboard.

pub mod clipboard;
pub mod save;
