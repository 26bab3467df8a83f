//! `LinearSystem` and `WordSystem`, against trying every assignment and against ranks.

use crate::bit_vector::assert_refused;
use crate::support::*;
use crate::wide_support::*;
use rand::prelude::*;
use xor_basis::{BitVector, Equation, LinearSystem, WordSystem};

at_every_width!(words_match_trying_every_assignment_of_each_bit: 100);

fn words_match_trying_every_assignment_of_each_bit<W: Width>(case: &mut Case) {
    let unknowns = case.up_to(5);
    // For each bit of the words, the assignments that fit.
    let mut fits = vec![every_row(unknowns); W::BITS];
    let word =
        |bit: &dyn Fn(usize) -> bool| W::of((0..W::BITS).map(|at| (bit(at) as u128) << at).sum());
    let mut system = WordSystem::<W>::new(unknowns);
    for row in any_rows(case, unknowns, 10) {
        let possible = word(&|bit| dot(&fits[bit][0], &row));
        let first = dot(&fits[0][0], &row);
        let is_known = fits[0].iter().all(|x| dot(x, &row) == first);
        let value = possible ^ case.target(&[]);
        let kind = match is_known {
            false => Equation::New,
            true if value == possible => Equation::Redundant,
            true => Equation::Contradictory,
        };
        assert_eq!(system.value_of(&vector(&row)), is_known.then_some(possible));
        assert_eq!(system.insert(&vector(&row), value), kind);
        for (bit, fits) in fits.iter_mut().enumerate().filter(|_| !is_known) {
            fits.retain(|x| dot(x, &row) == (value.into() >> bit & 1 == 1));
        }
        let least = (0..unknowns).map(|at| word(&|bit| fits[bit][0][at]));
        assert_eq!(system.solution(), Vec::from_iter(least));
        assert_eq!(1 << (unknowns - system.rank()), fits[0].len());
    }
}

#[test]
fn many_words_are_recovered() {
    each_case(20, |case| {
        let planted = Vec::from_iter((0..any_width(case).min(200)).map(|_| case.rng.random()));
        let mut system = WordSystem::<u128>::new(planted.len());
        while system.rank() < planted.len() {
            let picked = BitVector::from_iter(planted.iter().map(|_| case.rng.random::<bool>()));
            system.insert(&picked, xor_of(picked.ones().map(|at| planted[at])));
        }
        assert_eq!(system.solution(), planted);
    });
}

#[test]
fn small_systems_match_trying_every_assignment() {
    each_case(200, |case| {
        let unknowns = case.up_to(6);
        let mut solutions = every_row(unknowns);
        let (mut system, mut kept) = (LinearSystem::new(unknowns), Vec::new());
        for row in any_rows(case, unknowns, 12) {
            let (value, count) = (case.rng.random(), solutions.len());
            let agreeing = solutions.iter().filter(|x| dot(x, &row) == value).count();
            let (kind, known) = match agreeing {
                0 => (Equation::Contradictory, Some(!value)),
                _ if agreeing == count => (Equation::Redundant, Some(value)),
                _ => (Equation::New, None),
            };
            assert_eq!(system.value_of(&vector(&row)), known);
            assert_eq!(system.insert(&vector(&row), case.note(value)), kind);
            if agreeing > 0 {
                solutions.retain(|x| dot(x, &row) == value);
                kept.push((vector(&row), value));
            }
            assert_eq!(system.solution(), vector(&solutions[0]));
            assert_eq!(1 << (unknowns - system.rank()), solutions.len());
            assert_eq!(system.is_determined(), solutions.len() == 1);
            assert_eq!(system.len(), kept.len());
        }
        if !kept.is_empty() {
            assert_eq!(system, kept.into_iter().rev().collect());
        }
        let says_nothing = solutions.len() == 1 << unknowns;
        assert_eq!(system == LinearSystem::new(unknowns), says_nothing);
        system.clear();
        assert!(system.is_empty() && system.solution().is_zero());
    });
}

#[test]
fn wide_systems_are_solved_in_full() {
    each_case(50, |case| {
        let unknowns = any_width(case).min(520);
        let (rows, planted) = (any_rows(case, unknowns, 200), any_row(case, unknowns));
        let rank = schoolbook(&rows, unknowns).len();
        let mut system = LinearSystem::new(unknowns);
        let start = system.checkpoint();
        for row in &rows {
            system.insert(&vector(row), dot(row, &planted));
            let opposite = system.insert(&vector(row), !dot(row, &planted));
            assert_eq!(opposite, Equation::Contradictory);
        }
        assert_eq!((system.rank(), system.len()), (rank, rows.len()));
        let mut differences = Vec::from_iter(system.null_space().map(|x| bits(&x)));
        assert_eq!(differences.len(), unknowns - rank);
        assert_eq!(schoolbook(&differences, unknowns).len(), unknowns - rank);
        differences.push(sum(&planted, &bits(&system.solution())));
        assert!(differences.iter().all(|x| !dots(&rows, x).contains(&true)));
        system.rollback(start);
        assert_eq!((system.rank(), system.len()), (0, 0));
    });
}

#[test]
fn misuse_is_named_and_blamed() {
    let (mut system, two) = (LinearSystem::new(3), BitVector::new(2));
    assert_refused(|| system.insert(&two, true), TOO_NARROW);
    assert_refused(|| system.value_of(&two), TOO_NARROW);
    assert_refused(|| WordSystem::new(3).insert(&two, 0u32), TOO_NARROW);
    let contradiction = "the equations contradict each other";
    assert_refused(|| LinearSystem::from_iter([(&two, true)]), contradiction);
}
