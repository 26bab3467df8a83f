//! Shows a basis being built: `cargo run --example trace -- 7 5 3 6`.

use std::fmt::{Result, Write};
use xor_basis::Basis;

fn trace(values: &[u128], out: &mut String) -> Result {
    let all_bits = values.iter().fold(1, |bits, value| bits | value);
    let width = 128 - all_bits.leading_zeros() as usize;
    // `Basis` keeps its rows private, and `rows()` reduces them, so this is a copy of its list.
    let (mut basis, mut rows) = (Basis::<u128>::new(), Vec::new());
    for &value in values {
        writeln!(out, "insert {} = {:02$b}", value, value, width)?;
        let mut rest = value;
        for &row in &rows {
            // The XOR is smaller exactly when `rest` has the row's pivot.
            if rest ^ row < rest {
                let (old, new) = (rest, rest ^ row);
                writeln!(out, "  {:03$b} ^ {:03$b} = {:03$b}", old, row, new, width)?;
                rest = new;
            }
        }
        assert_eq!(rest, basis.minimize(value), "that is what `insert` stores");
        if basis.insert(value) {
            writeln!(out, "  {:01$b} is left: a new row", rest, width)?;
            rows.push(rest);
            for &row in &rows {
                // A basis of one row draws that row as it is.
                writeln!(out, "{:1$}", Basis::from_slice(&[row]), width)?;
            }
        } else {
            writeln!(out, "  nothing is left: {} is dependent", value)?;
        }
        writeln!(out)?;
    }
    writeln!(out, "rank {}, maximum {}", basis.rank(), basis.maximize(0))
}

fn main() {
    let mut values = Vec::new();
    for argument in std::env::args_os().skip(1) {
        match argument.to_str().map(str::parse) {
            Some(Ok(value)) => values.push(value),
            _ => usage(&format!("{:?} is no number below 2^128", argument)),
        }
    }
    if values.is_empty() {
        usage("no values given");
    }
    let mut text = String::new();
    trace(&values, &mut text).expect("a String takes any text");
    // Unlike `print!`, this does not panic when piped into `head`.
    if std::io::Write::write_all(&mut std::io::stdout(), text.as_bytes()).is_err() {
        std::process::exit(1);
    }
}

fn usage(fault: &str) -> ! {
    eprintln!(
        "error: {}; try `cargo run --example trace -- 7 5 3 6`",
        fault
    );
    std::process::exit(2)
}

#[test]
fn the_guide_shows_what_is_drawn() {
    let mut text = String::new();
    trace(&[3, 6, 5, 4], &mut text).unwrap();
    let guide = include_str!("../../../docs/guide.md").replace('\r', "");
    assert!(guide.contains(&format!("```text\n{}```", text)), "{}", text);
}
