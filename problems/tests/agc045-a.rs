use judge_check::generate::{values, word, PlantedSpan};
use judge_check::{counted, lines, seeded, Random, Tokens};
use rand::prelude::*;
use std::collections::BTreeSet;

judge_check::standard_tests!("agc045-a", generate, brute_force);

fn case(rng: &mut Random, values: &[u64]) -> String {
    let players: String = values.iter().map(|_| word(rng, 1).to_string()).collect();
    format!("{}{}\n", counted(values), players)
}

fn generate(rng: &mut Random, size: usize) -> String {
    let cases = [values(rng, size), values(rng, size), values(rng, 2)];
    format!("3\n{}", cases.map(|values| case(rng, &values)).concat())
}

fn brute_force(input: &mut Tokens) -> String {
    lines((0..input.read()).map(|_: usize| {
        let (values, players): (Vec<u64>, String) = (input.counted(), input.read());
        // From the last round back, the values of x from which player 0 wins.
        let mut won = BTreeSet::from([0]);
        for (value, player) in values.iter().zip(players.bytes()).rev() {
            let won_by_playing = won.iter().map(|x| x ^ value).collect();
            won = match player {
                b'0' => &won | &won_by_playing,
                _ => &won & &won_by_playing,
            };
        }
        !won.contains(&0) as u8
    }))
}

#[test]
fn largest_input() {
    let (mut input, rng) = ("100\n".to_string(), &mut seeded());
    for _ in 0..100 {
        let rank = rng.random_range(1..5);
        let values = PlantedSpan::new(rng, rank, 59).values(rng, 200);
        input += &case(rng, &values);
    }
    problem().check(&input, brute_force(&mut Tokens::new(&input)));
}

#[test]
fn each_round_needs_a_player() {
    let message = "line 4: expected a binary string of length 2";
    problem().check_rejects("1\n2\n1 2\n010\n", message);
    problem().check_rejects("1\n2\n1 2\n02\n", message);
}
