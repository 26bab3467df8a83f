use judge_check::generate::{word, PlantedSpan};
use judge_check::{lines, seeded, spaced, Random, Tokens};
use rand::prelude::*;

judge_check::standard_tests!("xorcmpnt", generate, brute_force);

fn case(bits: u32, values: &[u64]) -> String {
    format!("{} {}\n{}", bits, values.len(), spaced(values))
}

fn generate(rng: &mut Random, size: usize) -> String {
    let cases = rng.random_range(1..=3);
    let random_case = |_| {
        let bits = rng.random_range(0..=size as u32);
        let values: Vec<u64> = (0..rng.random_range(0..=size))
            .map(|_| word(rng, bits))
            .collect();
        case(bits, &values)
    };
    format!("{}\n{}", cases, lines((0..cases).map(random_case)))
}

fn brute_force(input: &mut Tokens) -> String {
    lines((0..input.read()).map(|_: usize| {
        let mut seen = vec![false; 1 << input.read::<u32>()];
        let steps: Vec<usize> = input.counted();
        let mut components = 0;
        for start in 0..seen.len() {
            components += usize::from(!seen[start]);
            let mut open = vec![start];
            while let Some(vertex) = open.pop() {
                if !std::mem::replace(&mut seen[vertex], true) {
                    open.extend(steps.iter().map(|step| vertex ^ step));
                }
            }
        }
        components
    }))
}

#[test]
fn largest_input() {
    let rng = &mut seeded();
    for (cases, rank) in [(1, 29), (1000, 20), (100_000, 1)] {
        let planted = |_| {
            case(
                30,
                &PlantedSpan::new(rng, rank, 30).values(rng, 100_000 / cases),
            )
        };
        let input = format!("{}\n{}", cases, lines((0..cases).map(planted)));
        problem().check(&input, lines(vec![1 << (30 - rank); cases]));
    }
}

#[test]
fn a_value_must_fit_in_k_bits() {
    problem().check_rejects(
        "1\n3 1\n8\n",
        "line 3: expected a number in 0..=7, found `8`",
    );
}
