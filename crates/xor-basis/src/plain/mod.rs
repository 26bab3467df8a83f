//! The portable twins of the fast paths: the obvious loop, or no shortcut at all.
