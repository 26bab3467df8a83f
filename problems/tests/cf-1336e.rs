use judge_check::generate::{subset_xor, word};
use judge_check::{brute, seeded, spaced, Random, Tokens};
use rand::prelude::*;

const MODULUS: u64 = 998_244_353;

judge_check::standard_tests!("cf-1336e", generate, brute_force);

fn generate(rng: &mut Random, size: usize) -> String {
    let m = *[0, size as u32, size as u32 + 3, 53, 64]
        .choose(rng)
        .unwrap();
    format!(
        "{} {}\n{}\n",
        size + 2,
        m,
        spaced((0..size + 2).map(|_| word(rng, m)))
    )
}

fn brute_force(input: &mut Tokens) -> String {
    let (n, m): (usize, usize) = (input.read(), input.read());
    let mut counts = vec![0; m + 1];
    for xor in brute::subset_xors(&input.list(n)) {
        counts[xor.count_ones() as usize] += 1;
    }
    spaced(counts)
}

#[test]
fn largest_input() {
    // The rows are disjoint pairs of bits, and at rank 27 one more bit, so popcounts just add.
    let (n, rng) = (200_000, &mut seeded());
    for rank in [26, 27] {
        let rows: Vec<u64> = (0..rank).map(|row| (3 << (2 * row)) % (1 << 53)).collect();
        let mut counts = vec![0; 54];
        counts[0] = brute::doubled(n - rank, MODULUS);
        for bits in rows.iter().map(|row| row.count_ones() as usize) {
            (bits..54)
                .rev()
                .for_each(|i| counts[i] = (counts[i] + counts[i - bits]) % MODULUS);
        }
        let values = (rank..n)
            .map(|_| subset_xor(rng, &rows))
            .chain(rows.clone());
        problem().check(&format!("{} 53\n{}\n", n, spaced(values)), spaced(counts));
    }
}

#[test]
fn values_must_fit_in_m_bits() {
    problem().check_rejects("1 3\n8\n", "line 2: expected a number in 0..=7, found `8`");
}
