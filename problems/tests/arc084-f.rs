use judge_check::generate::word;
use judge_check::{brute, lines, seeded, Random, Tokens};
use rand::prelude::*;

judge_check::standard_tests!("arc084-f", generate, brute_force);

const MODULUS: u64 = 998_244_353;

/// Values that mostly share a factor, since random ones seldom do.
fn generate(rng: &mut Random, size: usize) -> String {
    let (n, factor) = (rng.random_range(1..=3), 1 + word(rng, 3));
    let value = |rng: &mut Random| {
        let shifts = (0..3).filter(|_| rng.random());
        shifts.fold(0, |sum, shift| sum ^ (factor << shift)).max(1)
    };
    let values = lines((0..n).map(|_| format!("{:b}", value(rng))));
    format!("{} {:b}\n{}", n, 1 + word(rng, size as u32), values)
}

/// Makes every number below 2^13, which leaves room above the values and X.
fn brute_force(input: &mut Tokens) -> String {
    let n: usize = input.read();
    let mut binary = || u64::from_str_radix(&input.read::<String>(), 2).unwrap();
    let limit = binary();
    // Doubling an XOR is XORing the doubles, so the doublings can all come first.
    let doublings = |value: u64| (0..13).map(move |shift| value << shift);
    let values = (0..n).flat_map(|_| doublings(binary()));
    let values = Vec::from_iter(values.filter(|&value| value < 1 << 13));
    brute::reachable(&values)
        .range(..=limit)
        .count()
        .to_string()
}

#[test]
fn largest_input() {
    // Each value is the factor times 1 + x^shift. With shifts 1 and more, the gcd is the factor
    // times 1 + x, of degree 2000, and it has 2^2000 multiples of up to 4000 digits.
    let rng = &mut seeded();
    let mut factor = vec![true];
    factor.extend((0..1999).map(|_| rng.random::<bool>()));
    let value = |shift: usize| -> String {
        let bit = |at: usize| factor.get(at) == Some(&true);
        let sum = (0..2000 + shift).map(|at| bit(at) ^ (at >= shift && bit(at - shift)));
        sum.map(|bit| if bit { '1' } else { '0' }).collect()
    };
    let values = lines([2000, 1999, 1234, 777, 64, 1].map(value));
    let input = format!("6 {}\n{}", "1".repeat(4000), values);
    problem().check(&input, brute::doubled(2000, MODULUS));
}

#[test]
fn zeros_make_only_zero() {
    problem().check("2 101\n0\n000\n", 1);
    problem().check("0 101\n", 1);
    problem().check("1 0\n0011\n", 1);
}

#[test]
fn numbers_are_binary() {
    problem().check_rejects(
        "1 101\n12\n",
        "line 2: expected a binary number, found `12`",
    );
}
