use judge_check::generate::word;
use judge_check::{lines, seeded, Random, Tokens};
use rand::prelude::*;

judge_check::standard_tests!("luogu-2447", generate, brute_force);

fn origin(is_odd: bool) -> &'static str {
    if is_odd {
        "?y7M#"
    } else {
        "Earth"
    }
}

fn generate(rng: &mut Random, size: usize) -> String {
    let (secret, m) = (word(rng, size as u32), rng.random_range(1..=2 * size + 2));
    let equation = |_| {
        let picked = word(rng, size as u32);
        format!("{:0size$b} {}", picked, (picked & secret).count_ones() % 2)
    };
    format!("{} {}\n{}", size, m, lines((0..m).map(equation)))
}

fn brute_force(input: &mut Tokens) -> String {
    let (n, m): (u32, usize) = (input.read(), input.read());
    let mut candidates: Vec<u64> = (0..1 << n).collect();
    for count in 1..=m {
        let picked = u64::from_str_radix(&input.read::<String>(), 2).unwrap();
        let parity: u32 = input.read();
        candidates.retain(|bits| (bits & picked).count_ones() % 2 == parity);
        if let [bits] = candidates[..] {
            let origins = (0..n).rev().map(|place| origin(bits >> place & 1 == 1));
            return format!("{}\n{}", count, lines(origins));
        }
    }
    "Cannot Determine".to_string()
}

#[test]
fn largest_input() {
    // An equation that picks an even number of unknowns cannot tell them from their opposites.
    // 1999 random ones tell everything else, and the last picks an odd number.
    let (n, rng) = (1000, &mut seeded());
    let secret: Vec<bool> = (0..n).map(|_| rng.random()).collect();
    let equations = lines((1..=2000).map(|count| {
        let mut picked: Vec<bool> = (1..n).map(|_| rng.random()).collect();
        picked.push(picked.iter().fold(count == 2000, |odd, bit| odd ^ bit));
        let parity = picked
            .iter()
            .zip(&secret)
            .filter(|&(&a, &b)| a && b)
            .count()
            % 2;
        let digits = picked.iter().map(|&bit| if bit { '1' } else { '0' });
        format!("{} {}", String::from_iter(digits), parity)
    }));
    let expected = format!("2000\n{}", lines(secret.into_iter().map(origin)));
    problem().check(&format!("1000 2000\n{}", equations), expected);
}

#[test]
fn nothing_to_find_or_nothing_to_go_on() {
    problem().check("0 0\n", 0);
    problem().check("3 0\n", "Cannot Determine");
}

#[test]
fn contradictions_are_refused() {
    let message = "line 3: the equation contradicts the earlier ones";
    problem().check_rejects("2 2\n11 0\n11 1\n", message);
    problem().check_rejects("1 2\n1 0\n1 1\n", message);
}
