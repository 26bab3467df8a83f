//! Random text in every encoding, against the reference.

use crate::reference;
use rand::prelude::*;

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

#[test]
fn a_long_run_of_one_byte_reads_as_in_std() {
    for (lead, byte) in [(0xc3, 0x80), (0xf0, 0x9f), (0xff, 0xbf), (0xe2, 0xe2)] {
        let bytes = [b"1\n", &[lead][..], &[byte; 70_000], b" 2"].concat();
        reference::check(&bytes, &[3, 40_000]);
    }
}

#[test]
fn any_byte_at_any_place_in_a_number_reads_as_in_std() {
    for signed in [
        "-",
        "-0",
        "-9223372036854775808",
        "-9223372036854775809",
        "--1",
    ] {
        reference::check(format!("7 {:50}", signed).as_bytes(), &[99, 99]);
    }
    // The blanks behind it let the number be parsed where it lies.
    let number = b"7 18446744073709551615 3                        ";
    for (at, byte) in (1..=22).flat_map(|at| (0..=255).map(move |byte| (at, byte))) {
        let mut bytes = *number;
        bytes[at] = byte;
        reference::check(&bytes, &[99, 99]);
    }
}
