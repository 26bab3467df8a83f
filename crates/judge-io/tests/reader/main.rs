#![allow(clippy::incompatible_msrv)]

#[cfg(not(feature = "small"))]
mod encodings;
#[cfg(not(feature = "small"))]
mod faults;
#[cfg(not(feature = "small"))]
mod reference;
mod streams;

use judge_io::{Between, Count, Edge, Index, Input, Interval, Signed, Text, Unsigned};
use proconio::input;
use proconio::source::Source;
use std::io::Cursor;

fn source(text: &str) -> Input {
    Input::new(Cursor::new(text.to_string()))
}

#[test]
fn each_readable_type_reads_its_kind() {
    let sample = if cfg!(feature = "small") {
        "plain"
    } else {
        "naïve"
    };
    let mut source = source(&format!(
        "+02 7 007  2 3  3 1 9  {} 5 6 abc 01 110 Undo",
        sample
    ));
    input! {
        from &mut source,
        count: Count, bounded: with Between(7, 7), index: with Index(7),
        range: with Interval(3), edge: with Edge(3), word: Text, stock: [u8; 2],
    }
    assert_eq!(
        (count, bounded, index, range, edge),
        (2, 7, 6, 1..3, (2, 0, 9))
    );
    assert_eq!((word.as_str(), stock), (sample, vec![5, 6]));
    assert_eq!(source.letters(), "abc");
    assert_eq!(source.binary_digits(2), "01");
    assert_eq!(source.binary_number(), "110");
    assert_eq!(source.one_of(&["Add", "Undo"]), "Undo");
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

#[test]
fn both_macros_read_and_reject_alike() {
    macro_rules! outcome {
        ($text:expr, $($path:ident)::+, $source:ident => $($from:tt)*) => {
            source($text).try_read(|$source| {
                $($path)::+! {
                    from $($from)*, n: Count, x: Unsigned, y: with Between(2, 8),
                    at: with Index(n), range: with Interval(n), edge: with Edge(n),
                }
                (n, x, y, at, range, edge)
            })
        };
    }
    let tokens = ["5", "70", "8", "5", "2", "4", "1", "3", "9"];
    let read = |text: &str| outcome!(text, judge_io::input, s => s);
    assert_eq!(read(&tokens.join("\n")), Ok((5, 70, 8, 4, 1..4, (0, 2, 9))));
    for at in 0..tokens.len() {
        for token in ["", "0", "1", "6", "9", "-1", "x", "20000001"] {
            let mut changed = tokens;
            changed[at] = token;
            let text = changed.join("\n") + "\n";
            assert_eq!(
                read(&text),
                outcome!(&text, proconio::input, s => &mut *s),
                "{:?}",
                text
            );
        }
    }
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
fn rows_of_binary_digits_are_read_as_numbers() {
    let rows = (0..20_000).map(|value| format!("{:015b}\n", value));
    let mut source = source(&(rows.collect::<String>() + "01\n"));
    assert_eq!(source.binary_value(0), 0);
    let values = source.stream_by(20_000, |source| source.binary_value(15));
    assert!(values.eq(0..20_000));
    assert_eq!(
        source.try_read(|source| source.binary_value(3)),
        Err("line 20001: expected a binary string of length 3, found `01`".into())
    );
}

#[test]
fn a_binary_value_has_exactly_its_digits() {
    let read = |row: &str, len| {
        let mut source = source(&format!("x\r\n{}\r\n{:70}", row, ""));
        source.letters();
        source.try_read(|source| source.binary_value(len)).ok()
    };
    let digits = format!("{:b}", 0xd1b5_4a32_d192_ed03u64);
    for len in 1..=64 {
        let row = &digits[..len];
        for asked in 1..=64 {
            let expected = u64::from_str_radix(row, 2).ok().filter(|_| asked == len);
            assert_eq!(read(row, asked), expected, "{} as {} digits", row, asked);
        }
        for (at, wrong) in (0..len).zip("2a/".chars().cycle()) {
            let spoiled = format!("{}{}{}", &row[..at], wrong, &row[at + 1..]);
            assert_eq!(read(&spoiled, len), None, "{}", spoiled);
        }
    }
}

#[test]
fn asking_for_the_end_takes_no_token() {
    let mut source = source(&format!("12\x0b34\x0c{:30}", ""));
    let mut found = Vec::new();
    while !source.is_empty() {
        found.extend(source.stream(1, Unsigned));
    }
    assert_eq!(found, [12, 34]);
}

#[test]
fn a_wrong_word_is_named_with_what_was_due() {
    let mut source = source("012\nadd");
    assert_eq!(
        source.try_read(|source| source.binary_number().len()),
        Err("line 1: expected a binary number, found `012`".into())
    );
    let mut keyword = || source.try_read(|source| source.one_of(&["Add", "Undo"]));
    assert_eq!(
        keyword(),
        Err("line 2: expected one of `Add`, `Undo`, found `add`".into())
    );
    assert_eq!(
        keyword(),
        Err("line 2: the input ends where one of `Add`, `Undo` was expected".into())
    );
}

#[test]
#[cfg(feature = "small")]
fn the_small_reader_rejects_what_is_not_ascii_text() {
    for text in ["\u{feff}1", "1\u{a0}2", "1\0", "1\x1a", "naïve", "a\x7f"] {
        let word = source(text).try_read(|source| proconio::read_value!(from source, Text));
        assert_eq!(
            word,
            Err("line 1: the input is not ASCII text".into()),
            "{:?}",
            text
        );
    }
}
