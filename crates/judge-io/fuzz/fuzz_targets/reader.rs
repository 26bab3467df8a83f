#![no_main]
#![allow(clippy::incompatible_msrv)]

#[path = "../../tests/reader/reference.rs"]
mod reference;

// The first three bytes choose the sizes of the pieces in which the rest arrives.
libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    if let Some((sizes, bytes)) = data.split_first_chunk::<3>() {
        reference::check(
            bytes,
            &sizes.map(|size| size as usize * (1 + size as usize / 16)),
        );
    }
});
