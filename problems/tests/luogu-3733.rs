use judge_check::brute::{self, Edge};
use judge_check::generate::{connected_graph, values};
use judge_check::{lines, seeded, Random, Tokens};
use rand::prelude::*;

judge_check::standard_tests!("luogu-3733", generate, brute_force);

fn generate(rng: &mut Random, size: usize) -> String {
    let n = 1 + size / 2;
    let fixed = connected_graph(rng, n, size / 4);
    let (mut alive, mut added) = (Vec::new(), 0);
    let changes = lines(values(rng, size).into_iter().map(|weight| {
        if alive.is_empty() || rng.random_bool(0.4) {
            added += 1;
            alive.push(added);
            let (u, v) = (rng.random_range(1..=n), rng.random_range(1..=n));
            format!("Add {} {} {:b}", u, v, weight)
        } else if rng.random() {
            format!("Change {} {:b}", alive.choose(rng).unwrap(), weight)
        } else {
            format!("Cancel {}", alive.remove(rng.random_range(0..alive.len())))
        }
    }));
    let edge = |&(u, v, weight): &Edge| format!("{} {} {:b}", u + 1, v + 1, weight);
    let edges = lines(fixed.iter().map(edge));
    format!("{} {} {}\n{}{}", n, fixed.len(), size, edges, changes)
}

fn read_weight(input: &mut Tokens) -> u64 {
    u64::from_str_radix(&input.read::<String>(), 2).unwrap()
}

fn read_edge(input: &mut Tokens) -> Option<Edge> {
    let (u, v): (usize, usize) = (input.read(), input.read());
    Some((u - 1, v - 1, read_weight(input)))
}

fn brute_force(input: &mut Tokens) -> String {
    let (n, m, changes): (usize, usize, usize) = (input.read(), input.read(), input.read());
    let mut edges = Vec::from_iter((0..m).map(|_| read_edge(input)));
    lines((0..=changes).map(|now| {
        match (now > 0).then(|| input.read::<String>()).as_deref() {
            None => {}
            Some("Add") => edges.push(read_edge(input)),
            Some("Cancel") => edges[m + input.read::<usize>() - 1] = None,
            Some(_) => {
                let edge = edges[m + input.read::<usize>() - 1].as_mut();
                edge.unwrap().2 = read_weight(input);
            }
        }
        let present = Vec::from_iter(edges.iter().flatten().copied());
        let closed = &brute::walk_xors(n, &present, 0)[0];
        format!("{:b}", closed.iter().max().unwrap())
    }))
}

#[test]
fn largest_input() {
    // Each weight is the XOR of its ends' heights, so cycles cancel, but for one bit that is
    // flipped in each extra edge. The answer has the bits of the extra edges that are there.
    let (n, rng) = (500, &mut seeded());
    let height = |_| Vec::from_iter((0..1000).map(|_| rng.random::<bool>()));
    let heights = Vec::from_iter((0..n).map(height));
    let edge = |u: usize, v: usize, flipped: usize| {
        let bits = (0..1000).map(|at| heights[u][at] ^ heights[v][at] ^ (at == flipped));
        let digits = String::from_iter(bits.map(|bit| if bit { '1' } else { '0' }));
        format!("{} {} {}\n", u + 1, v + 1, digits)
    };
    let mut input = String::from("500 500 1000\n");
    input.extend((0..n).map(|u| edge(u, (u + 1) % n, usize::MAX)));
    let (mut best, mut expected) = (vec!['0'; 1000], vec!["0".to_string()]);
    for now in 0..1000 {
        let place = |k: usize| k * 7 % 1000;
        if now < 700 {
            input += "Add ";
            input += &edge(rng.random_range(0..n), rng.random_range(0..n), place(now));
            best[place(now)] = '1';
        } else {
            input += &format!("Cancel {}\n", now - 700 + 1);
            best[place(now - 700)] = '0';
        }
        expected.push(best.iter().skip_while(|&&digit| digit == '0').collect());
    }
    problem().check(&input, lines(expected));
}

#[test]
fn changes_without_a_meaning_are_refused() {
    let cancelled = "1 0 3\nAdd 1 1 1\nCancel 1\nChange 1 1\n";
    problem().check_rejects(cancelled, "line 4: edge 1 has been cancelled");
    problem().check_rejects("1 0 1\nCancel 1\n", "found `1`");
    problem().check_rejects("1 0 1\nDrop 1\n", "found `Drop`");
}

#[test]
fn the_fixed_edges_connect_the_graph() {
    for input in ["0 0 0", "3 2 0\n1 2 1\n2 1 0", "19999999 1 0\n1 19999999 1"] {
        problem().check_rejects(input, "the fixed edges do not connect the graph");
    }
}

#[test]
fn an_enormous_answer_is_refused() {
    let (weight, changes) = ("1".repeat(100_000), "Add 1 1 1\n".repeat(9_999));
    let input = format!("1 1 9999\n1 1 {}\n{}", weight, changes);
    problem().check_rejects(&input, "the cycles take over 1000000000 digits");
}
