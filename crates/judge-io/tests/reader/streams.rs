//! Streams of clean numbers among single reads, which both readers must get right.

use crate::source;
use judge_io::{input, reject, Between, Signed, Unsigned};
use rand::prelude::*;

#[test]
fn streams_and_single_reads_take_turns() {
    for seed in 0..24 {
        let rng = &mut StdRng::seed_from_u64(seed);
        let (bits, blank) = (
            [6, 30, 53, 63][seed as usize % 4],
            [" ", "\n", "\r\n"][seed as usize % 3],
        );
        let values: Vec<u64> = (0..6000).map(|_| rng.random_range(0..1 << bits)).collect();
        let text: String = values
            .iter()
            .map(|value| value.to_string() + blank)
            .collect();
        let (mut source, mut found) = (source(&text), Vec::new());
        while found.len() < values.len() {
            let most = *[3, 40, 1500].choose(rng).unwrap();
            let count = rng.random_range(0..most).min(values.len() - found.len());
            match rng.random_range(0..5) {
                0 => found.extend(source.stream(count, Unsigned)),
                1 => found.extend(source.stream(usize::MAX, Between(0, 1 << bits)).take(count)),
                2 => found.extend(source.stream(count, Signed).map(|value| value as u64)),
                3 => {
                    for (a, b) in source.stream(count / 2, (Signed, Unsigned)) {
                        found.extend([a as u64, b]);
                    }
                }
                _ => {
                    input! { from source, value: Unsigned }
                    found.push(value);
                }
            }
        }
        assert_eq!(found, values, "seed {}", seed);
    }
}

#[test]
fn a_fault_anywhere_in_a_stream_names_its_line() {
    for at in (0..12).chain(505..520) {
        let with = |token: &str| {
            source(&format!(
                "{}{}\n{}",
                "7\n".repeat(at),
                token,
                "7\n".repeat(600)
            ))
        };
        for token in [
            "4",
            "10",
            "7x",
            "-7",
            "18446744073709551623",
            "100000000000000007",
        ] {
            let outcome = with(token).try_read(|s| s.stream(at + 9, Between(5, 9)).count());
            let fault = format!(
                "line {}: expected a number in 5..=9, found `{}`",
                at + 1,
                token
            );
            assert_eq!(outcome, Err(fault));
        }
        let outcome = with("8").try_read(|source| {
            for value in source.stream(at + 9, Unsigned) {
                if value == 8 {
                    reject("even");
                }
            }
        });
        assert_eq!(outcome, Err(format!("line {}: even", at + 1)));
        let outcome = with("9223372036854775808").try_read(|s| s.stream(at + 9, Signed).count());
        assert!(outcome
            .unwrap_err()
            .starts_with(&format!("line {}: expected", at + 1)));
    }
}
