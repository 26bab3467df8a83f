#![no_main]
#![allow(clippy::incompatible_msrv)]

#[path = "../../tests/reader/reference.rs"]
mod reference;

// The first three bytes choose the sizes of the pieces in which the text arrives. The next two
// may stretch one of its bytes into a run of up to 256 KB. Rereading such a run for every piece
// would trip the decoder's assertion, or the fuzzer's limit on time.
libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    if let Some((&[a, b, c, place, stretch], text)) = data.split_first_chunk() {
        let mut text = text.to_vec();
        let at = place as usize;
        if let (Some(&byte), 237..) = (text.get(at), stretch) {
            text.splice(at..at, vec![byte; 1 << (stretch - 237)]);
        }
        let sizes = [a, b, c].map(|size| size as usize * (1 + size as usize / 16));
        reference::check(&text, &sizes);
    }
});
