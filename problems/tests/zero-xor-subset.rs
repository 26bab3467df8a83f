use judge_check::generate::{values, PlantedSpan};
use judge_check::{brute, counted, seeded, Random, Tokens};

judge_check::standard_tests!("zero-xor-subset", generate, brute_force);

fn generate(rng: &mut Random, size: usize) -> String {
    counted(&values(rng, size))
}

fn brute_force(input: &mut Tokens) -> String {
    let values: Vec<u64> = input.counted();
    let mut most = -1;
    for cuts in 0..1 << (values.len() - 1) {
        let mut segments = vec![0];
        for (index, value) in values.iter().enumerate() {
            *segments.last_mut().unwrap() ^= value;
            if cuts >> index & 1 == 1 {
                segments.push(0);
            }
        }
        if !brute::subset_xors(&segments)[1..].contains(&0) {
            most = most.max(segments.len() as i32);
        }
    }
    most.to_string()
}

#[test]
fn largest_input() {
    let rng = &mut seeded();
    let span = PlantedSpan::new(rng, 25, 29);
    let values = span.values(rng, 199_999);
    let total = values.iter().fold(0, |xor, value| xor ^ value);
    for (last, expected) in [(total, -1), (total ^ span.nth(1), 25)] {
        problem().check(&counted(&[&values[..], &[last]].concat()), expected);
    }
}
