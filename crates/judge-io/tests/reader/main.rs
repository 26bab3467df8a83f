#![allow(clippy::incompatible_msrv)]

mod reference;

use judge_io::{Between, Count, Edge, Index, Input, Interval, Signed, Text, Unsigned};
use proconio::{input, read_value};
use rand::prelude::*;
use std::io::{Cursor, Read};

const SEPARATORS: [&str; 9] = [
    " ", " ", "\n", "\r\n", "\r", "\t", " \n\n", "\u{a0}", "\u{3000}",
];
const ODDITIES: [&str; 12] = [
    "+", "-", "000", "x", "é", "😀", "\0", "\x7f", "\x1a", "\u{feff}", "\u{85}", ".",
];

fn random_text(rng: &mut StdRng, tokens: usize) -> String {
    let (separators, odd_share) = *[(3, 0.0), (7, 0.0), (9, 0.0), (9, 0.2)]
        .choose(rng)
        .unwrap();
    let mut text = String::new();
    for _ in 0..tokens {
        for _ in 0..rng.random_range(1..=2) {
            text += &match rng.random_range(0..20) {
                _ if rng.random_bool(odd_share) => ODDITIES.choose(rng).unwrap().to_string(),
                0 => (u64::MAX as u128 + rng.random_range(0..2)).to_string(),
                _ => (rng.random::<u64>() >> rng.random_range(0..64)).to_string(),
            };
        }
        text += SEPARATORS[..separators].choose(rng).unwrap();
    }
    text.trim_end_matches(' ').to_string()
}

fn check_seeds(seeds: u64, most_tokens: usize, largest_piece: usize) {
    for seed in 0..seeds {
        let rng = &mut StdRng::seed_from_u64(seed);
        let tokens = rng.random_range(0..=most_tokens);
        let text = random_text(rng, tokens);
        let units = "\u{feff}".encode_utf16().chain(text.encode_utf16());
        let mut bytes: Vec<u8> = match seed % 5 {
            0 => units.flat_map(u16::to_le_bytes).collect(),
            1 => units.flat_map(u16::to_be_bytes).collect(),
            2 => format!("\u{feff}{}", text).into(),
            _ => text.into(),
        };
        if seed % 7 == 0 {
            bytes.insert(rng.random_range(0..=bytes.len()), rng.random());
        }
        let sizes: Vec<usize> = (0..seed % 4)
            .map(|_| rng.random_range(0..=largest_piece))
            .collect();
        let outcome = std::panic::catch_unwind(|| reference::check(&bytes, &sizes));
        assert!(
            outcome.is_ok(),
            "seed {}, pieces {:?}, bytes {:?}",
            seed,
            sizes,
            bytes
        );
    }
}

#[test]
fn short_texts_in_small_pieces_read_as_in_std() {
    check_seeds(600, 12, 9);
}

#[test]
fn long_texts_in_large_pieces_read_as_in_std() {
    check_seeds(16, 9000, 100_000);
}

#[test]
fn a_token_may_be_longer_than_the_buffer() {
    reference::check(
        format!("1\n{}7 2", "0".repeat(200_000)).as_bytes(),
        &[1 << 20],
    );
}

fn source(text: &str) -> Input {
    Input::new(Cursor::new(text.to_string()))
}

#[test]
fn each_readable_type_reads_its_kind() {
    let mut source = source("+02 7 007  2 3  3 1 9  naïve 5 6 abc 01");
    input! {
        from &mut source,
        count: Count, bounded: with Between(7, 7), index: with Index(7),
        range: with Interval(3), edge: with Edge(3), word: Text, stock: [u8; 2],
    }
    assert_eq!(
        (count, bounded, index, range, edge),
        (2, 7, 6, 1..3, (2, 0, 9))
    );
    assert_eq!((word.as_str(), stock), ("naïve", vec![5, 6]));
    assert_eq!(source.letters(), "abc");
    assert_eq!(source.binary_digits(2), "01");
}

#[test]
fn the_macro_borrows_a_source_however_it_is_held() {
    let mut owned = source("1 2 3 4 5 6");
    judge_io::input! { from owned, a: Count }
    judge_io::input! { from &mut owned, b: Count }
    let borrowed = &mut owned;
    judge_io::input! { from borrowed, mut c: u8, }
    judge_io::input! { from &mut *borrowed, (d, e): (u8, Unsigned) }
    judge_io::input! { from borrowed, f: with Index(6) }
    c += 10;
    assert_eq!((a, b, c, d, e, f), (1, 2, 13, 4, 5, 5));
}

mod beside_a_glob {
    use judge_io::*;
    use proconio::input;

    #[test]
    fn proconio_s_macro_is_the_one_meant() {
        input! { from proconio::source::once::OnceSource::from("7"), n: Count }
        assert_eq!(n, 7);
    }
}

#[test]
fn a_stream_takes_signed_values_and_long_tuples() {
    let mut source = source("2 -5 6  1 +7 8  1 2 3 4 5 6 7 -8");
    let triples = source.stream(2, (Index(2), Signed, Unsigned));
    assert!(triples.eq([(1, -5, 6), (0, 7, 8)]));
    let one = Unsigned;
    let eights = source.stream(1, (one, one, one, one, one, one, one, Signed));
    assert!(eights.eq([(1, 2, 3, 4, 5, 6, 7, -8)]));
}

#[test]
fn a_long_or_damaged_token_is_shown_briefly() {
    let fault = |text: &str| {
        source(text)
            .try_read(|s| read_value!(from s, Text))
            .unwrap_err()
    };
    assert_eq!(fault("a\x1b"), "line 1: expected a word, found `a\u{fffd}`");
    let shown = format!("line 2: expected a word, found `{}...`", "é".repeat(32));
    assert_eq!(fault(&format!("\n{}\0", "é".repeat(99))), shown);
}

struct Broken;

impl Read for Broken {
    fn read(&mut self, _: &mut [u8]) -> std::io::Result<usize> {
        Err(std::io::Error::other("broken"))
    }
}

#[test]
fn nothing_is_read_past_a_token_and_a_failed_read_is_reported() {
    let mut source = Input::new(b"5\n".chain(Broken));
    let mut count = || source.try_read(|source| read_value!(from source, Count));
    assert_eq!(count(), Ok(5));
    assert_eq!(
        count(),
        Err("line 1: cannot read the input: broken".to_string())
    );
}

#[test]
fn an_endless_token_is_refused() {
    let outcome = Input::new(std::io::repeat(b'1')).try_read(|s| read_value!(from s, Count));
    assert_eq!(
        outcome,
        Err("line 1: no token ends within 128 MB".to_string())
    );
}
