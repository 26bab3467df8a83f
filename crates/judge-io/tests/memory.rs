//! The memory that hostile input can take. The one test has a process to itself, since it counts
//! every allocation.

#![cfg(not(feature = "small"))]

use judge_io::{Count, Input};
use proconio::source::Readable;
use std::alloc::{GlobalAlloc, Layout, System};
use std::io::Read;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

static IN_USE: AtomicUsize = AtomicUsize::new(0);
static PEAK: AtomicUsize = AtomicUsize::new(0);

/// It has no `realloc` of its own, so a block that grows counts twice while it is copied.
struct Counting;

// SAFETY: every call is passed on to the system's allocator.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        PEAK.fetch_max(
            IN_USE.fetch_add(layout.size(), Relaxed) + layout.size(),
            Relaxed,
        );
        System.alloc(layout)
    }

    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        IN_USE.fetch_sub(layout.size(), Relaxed);
        System.dealloc(block, layout)
    }
}

#[global_allocator]
static ALLOCATOR: Counting = Counting;

#[test]
fn endless_continuation_bytes_are_refused_under_256_mb() {
    let mut source = Input::new(b"\xc3".chain(std::io::repeat(0x80)));
    let refusal = "line 1: no token ends within 128 MB".to_string();
    assert_eq!(source.try_read(Count::read), Err(refusal));
    assert!(PEAK.load(Relaxed) < 240_000_000, "{:?} bytes", PEAK);
}
