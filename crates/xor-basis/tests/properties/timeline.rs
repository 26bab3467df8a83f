use crate::cycle_space::{random_edges, search};
use crate::support::*;
use std::collections::BTreeSet;
use xor_basis::answer_walks;

#[test]
fn walks_over_time_match_a_search() {
    each_case(400, |case| {
        let (n, moments) = (1 + case.up_to(11), case.up_to(20));
        let mut lives = Vec::new();
        for edge in random_edges::<u64>(case, n, 25) {
            let start = case.up_to(moments);
            lives.push((edge, start..case.up_to(moments + 5)));
        }
        // A vertex hangs from one earlier vertex after another, so the graph is connected: to the
        // end, for a while, or only by chance.
        let connected = [moments, case.up_to(moments), 0][case.up_to(2)];
        for vertex in 1..n {
            let mut start = 0;
            while start < connected {
                let end = start + 1 + case.up_to(connected - start - 1);
                let edge = (vertex, case.up_to(vertex - 1), case.up_to(3) as u64);
                lives.push((edge, start..end));
                start = end;
            }
        }
        let questions = (0..moments).map(|_| (case.up_to(n - 1), case.up_to(n - 1)));
        let questions = Vec::from_iter(questions);
        let (lives, questions) = case.note((lives, questions));

        let with_unused = n + case.up_to(2);
        let answers = answer_walks(with_unused, &lives, &questions, |least, cycles| {
            assert_eq!((cycles.minimize(least), cycles.nullity()), (least, 0));
            BTreeSet::from_iter(cycles.span().map(|cycle| least ^ cycle))
        });
        let expected = questions.iter().enumerate().map(|(now, &(u, v))| {
            let alive = lives.iter().filter(|life| life.1.contains(&now));
            let xors = search(n, &Vec::from_iter(alive.map(|life| life.0)), u).swap_remove(v);
            (!xors.is_empty()).then_some(xors)
        });
        assert_eq!(answers, Vec::from_iter(expected));
    });
}

#[test]
#[should_panic(expected = "no vertex 2")]
fn a_question_needs_two_vertices() {
    answer_walks(2, &[((0, 1, 1u64), 0..1)], &[(0, 2)], |least, _| least);
}
