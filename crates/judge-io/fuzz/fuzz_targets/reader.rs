#![no_main]
#![allow(clippy::incompatible_msrv)]

#[path = "../../tests/reader/reference.rs"]
mod reference;

// The first three bytes choose the sizes of the pieces in which the text arrives. If the fourth is
// 255, the text's last byte is stretched into a run of up to 64 KB. Rereading such a run for every
// piece would trip the fuzzer's limit on time.
libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    if let Some((&[a, b, c, stretch], text)) = data.split_first_chunk() {
        let mut text = text.to_vec();
        if let (Some(&last), u8::MAX) = (text.last(), stretch) {
            text.resize(text.len() + a as usize * b as usize, last);
        }
        let sizes = [a, b, c].map(|size| size as usize * (1 + size as usize / 16));
        reference::check(&text, &sizes);
    }
});
