//! A solution that does what the first line of its input says.

use crate::support::*;
use std::path::{Path, PathBuf};

const OBEDIENT: &str = r#"
#![allow(unexpected_cfgs)]
use std::hint::black_box;

fn depth(left: u64) -> u64 {
    let frame = black_box([left; 8]);
    if left == 0 { 0 } else { depth(left - 1) + frame[7] / left }
}

fn line() -> String {
    std::io::stdin().lines().next().unwrap().unwrap()
}

fn main() {
    let input = std::fs::read_to_string("milk.in").unwrap_or_else(|_| line());
    match input.trim_end_matches('\n') {
        "hang" => loop {},
        "flood" => loop { println!("{:9999}", 0) },
        "overflow" => println!("{}", black_box(255u8) + 1),
        "recurse" => println!("{}", depth(1_000_000)),
        "panic" => {
            (0..90_000).for_each(|line| eprint!("debug {line}\n"));
            panic!("the last words");
        }
        "hog" => println!("{}", black_box(vec![1u8; 100 << 20]).len() >> 20),
        "reserve" => println!("{}", black_box(vec![0u8; 900 << 20]).len() >> 20),
        "run away" => (0..1000).for_each(|_| std::mem::forget(black_box(vec![1u8; 1 << 20]))),
        "slow when checked" if cfg!(debug_assertions) => loop {},
        "slow lines" => {
            (0..20_000).for_each(|_| println!());
            std::thread::sleep(std::time::Duration::from_millis(300));
        }
        "which judge" => println!("{} {}", cfg!(ONLINE_JUDGE), cfg!(atcoder)),
        "to a file" => std::fs::write("milk.out", "filed").unwrap(),
        "to a file there" if cfg!(ONLINE_JUDGE) => std::fs::write("milk.out", &input).unwrap(),
        "double" => loop {
            match line().parse::<u32>().unwrap() {
                0 => break,
                number => println!("{}", 2 * number),
            }
        },
        "hold back" => {
            use std::io::Write;
            let mut out = std::io::BufWriter::new(std::io::stdout());
            writeln!(out, "question").unwrap();
            line();
        }
        "chatty" => println!("{}", dbg!(6 * 7)),
        text if text.starts_with("bytes ") => {
            let bytes = text[6..].split(' ').map(|it| u8::from_str_radix(it, 16).unwrap());
            std::io::Write::write_all(&mut std::io::stdout(), &Vec::from_iter(bytes)).unwrap();
        }
        text => println!("{text}"),
    }
}"#;

/// A workspace with the solution `a`, a half-written neighbour, and `files` in `testdata/a`.
pub fn workspace(name: &str, files: Files) -> PathBuf {
    let folder = empty_workspace(name, "");
    let solutions = [("a.rs", OBEDIENT), ("b.rs", "fn main() { half }")];
    write_files(&folder.join("problems/src/bin"), &solutions);
    write_files(&folder.join("testdata/a"), files);
    folder
}

/// Adds each input and answer as the sample of the next number from 1.
pub fn write_samples(folder: &Path, samples: Files) {
    for ((input, answer), number) in samples.iter().zip(1..) {
        let names = ["in", "out"].map(|end| format!("testdata/a/{number}.{end}"));
        write_files(folder, &[(&names[0], input), (&names[1], answer)]);
    }
}

#[track_caller]
pub fn test(folder: &Path, arguments: &str, code: i32) -> String {
    transcript(run(folder, &format!("test {arguments}")), code)
}

/// Expects a run that fails, and has `said` in its report.
#[track_caller]
pub fn fails(folder: &Path, arguments: &str, said: &str) {
    assert_contains(&test(folder, arguments, 1), &[said]);
}

pub fn verdicts(report: &str) -> String {
    let lines = report.lines().filter(|line| line.contains(" ms  "));
    let verdicts: Vec<&str> = lines.map(|line| line[..4].trim()).collect();
    verdicts.join(" ")
}
