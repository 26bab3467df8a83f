//! Rank, reduced form, solutions and inverses on awkward shapes, against schoolbook elimination.

use crate::matrix::{edge, Naive, EDGES};
use crate::support::*;
use crate::wide_support::*;
use rand::prelude::*;
use std::collections::BTreeSet;
use xor_basis::{BitMatrix, BitVector};

/// Rows that start at random columns, so that each panel has few pivots, with sums of them mixed
/// in and all shuffled.
fn staircase(case: &mut Case, height: usize, width: usize) -> Naive {
    let starts = Vec::from_iter((0..height).map(|_| case.up_to(width)));
    let mut naive = Naive::new(height, width, |i, j| j >= starts[i] && case.rng.random());
    for _ in 0..case.up_to(4) * height {
        let (target, source) = (case.up_to(height - 1), case.up_to(height - 1));
        let source = naive.rows[source].clone();
        add(&mut naive.rows[target], &source);
    }
    naive.rows.shuffle(&mut case.rng);
    case.note(naive)
}

/// The identity, after many additions of one row to another and a shuffle.
fn invertible(case: &mut Case, size: usize) -> Naive {
    let mut naive = Naive::new(size, size, |i, j| i == j);
    for _ in 0..[1, 8][case.up_to(1)] * size.saturating_sub(1) {
        let target = case.up_to(size - 1);
        let source = naive.rows[(target + 1 + case.up_to(size - 2)) % size].clone();
        add(&mut naive.rows[target], &source);
    }
    naive.rows.shuffle(&mut case.rng);
    case.note(naive)
}

fn check_elimination(case: &mut Case, naive: &Naive) {
    let (matrix, width) = (naive.matrix(), naive.width);
    let rows = schoolbook(&naive.rows, width);
    let (height, rank) = (naive.rows.len(), rows.len());
    assert_eq!(matrix.rank(), rank);
    assert!(matrix.reduced() == Naive { rows, width }.matrix());

    let null_space = BitMatrix::from_rows(width, matrix.null_space());
    assert_eq!([null_space.height(), null_space.rank()], [width - rank; 2]);
    assert!(&matrix * null_space.transpose() == BitMatrix::zero(height, width - rank));
    let differences = Vec::from_iter(null_space.rows().map(|x| bits(&x)));
    assert!(!dots(&naive.rows, &some_sum(case, &differences, width)).contains(&true));

    let b = dots(&naive.rows, &any_row(case, width));
    let (x, differences) = matrix.solve_with_null_space(&vector(&b)).unwrap();
    assert!(dots(&naive.rows, &bits(&x)) == b && differences.eq(null_space.rows()));
    assert_eq!(matrix.solve(&vector(&b)), Some(x));
}

#[test]
fn small_matrices_reduce_as_by_schoolbook_elimination() {
    each_case(300, |case| {
        let most = 1 << case.up_to(6);
        let (height, width) = (case.up_to(2 * most), most - case.up_to(most / 2));
        let naive = Naive::random(case, height, width);
        check_elimination(case, &naive);
    });
}

#[test]
fn solutions_and_the_kernel_match_trying_every_vector() {
    each_case(200, |case| {
        let (height, width) = (case.up_to(9), case.up_to(7));
        let (naive, b) = (Naive::random(case, height, width), any_row(case, height));
        let solutions = |b: &[bool]| {
            let all = every_row(width).into_iter();
            BTreeSet::from_iter(all.filter(|x| dots(&naive.rows, x) == b))
        };
        let mut found = BTreeSet::new();
        if let Some((x, differences)) = naive.matrix().solve_with_null_space(&vector(&b)) {
            let span = span_of(&Vec::from_iter(differences.map(|x| bits(&x))), width);
            found.extend(span.iter().map(|difference| sum(difference, &bits(&x))));
        }
        assert_eq!(found, solutions(&b));
        let (kernel, zero) = (naive.matrix().kernel(), vec![false; height]);
        assert_eq!(listed(&kernel), Vec::from_iter(solutions(&zero)));
        assert_eq!(kernel.width(), width);
    });
}

#[test]
fn dependent_rows_reduce_and_refuse_as_by_schoolbook_elimination() {
    each_case(100, |case| {
        let width = any_width(case);
        let rows = any_rows(case, width, 150);
        let naive = Naive { rows, width };
        check_elimination(case, &naive);

        // The right sides that have a solution are the span of the columns.
        let (height, matrix) = (naive.rows.len(), naive.matrix());
        let mut columns = Naive::new(width, height, |i, j| naive.rows[j][i]).rows;
        let b = any_target(case, &columns, height);
        let rank = schoolbook(&columns, height).len();
        columns.push(b.clone());
        let is_solvable = schoolbook(&columns, height).len() == rank;
        assert_eq!(matrix.solve(&vector(&b)).is_some(), is_solvable);
    });
}

#[test]
fn every_edge_reduces_as_by_schoolbook_elimination() {
    for size in EDGES {
        each_case(2, |case| {
            let other = 1 + edge(case, 128);
            for (height, width) in [(size, other), (other, size)] {
                let naive = Naive::random(case, height, width);
                check_elimination(case, &naive);
            }
        });
    }
}

#[test]
fn staircases_reduce_as_by_schoolbook_elimination() {
    each_case(20, |case| {
        let (height, width) = (1 + case.up_to(150), 1 + case.up_to(1600));
        let naive = staircase(case, height, width);
        check_elimination(case, &naive);
    });
}

#[test]
fn full_panels_stand_alone_or_among_partial_and_empty_ones() {
    each_case(2, |case| {
        let dense = Naive::new(1090, 1100, |_, _| case.rng.random());
        check_elimination(case, &dense);
    });
    each_case(4, |case| {
        let panels = Vec::from_iter((0..18).map(|_| [64, 64, 0, 9][case.up_to(3)]));
        let naive = Naive::new(450, 1150, |_, j| {
            j % 64 < panels[j / 64] && case.rng.random()
        });
        let naive = case.note(naive);
        check_elimination(case, &naive);
    });
}

#[test]
fn late_rows_of_a_tall_matrix_count() {
    each_case(24, |case| {
        let width = [1, 7, 21, 32, 33, 64, 65, 130][case.up_to(7)];
        let height = [4095, 4096, 4097, 9000][case.up_to(3)];
        // Copies of a few rows, and some others anywhere, one of them last.
        let mut naive = Naive::random(case, 1 + width / 4, width);
        naive.rows = naive.rows.into_iter().cycle().take(height).collect();
        for row in Naive::random(case, width / 2, width).rows {
            naive.rows[case.up_to(height - 1)] = row;
        }
        naive.rows[height - 1] = vec![true; width];
        let naive = case.note(naive);
        check_elimination(case, &naive);

        // The first row has copies, which this gives another value.
        let b = BitVector::from_ones(height, [0]);
        let is_copied = naive.rows[1..].contains(&naive.rows[0]);
        assert!(!is_copied || naive.matrix().solve(&b).is_none());
    });
}

#[test]
fn inverses_undo_their_matrices() {
    for size in EDGES.into_iter().filter(|&size| size < 1024) {
        each_case(if size < 256 { 4 } else { 1 }, |case| {
            let mut naive = invertible(case, size);
            let inverse = naive.matrix().inverse().unwrap();
            let inverse = Naive::new(size, size, |i, j| inverse.get(i, j));
            assert!(naive.times(&inverse) == Naive::new(size, size, |i, j| i == j));
            assert!(naive.matrix().determinant());
            if size > 1 {
                naive.rows[size - 1] = naive.rows[case.up_to(size - 2)].clone();
                assert!(naive.matrix().inverse().is_none() && !naive.matrix().determinant());
            }
        });
    }
}

#[test]
fn the_invertible_matrices_are_counted_right() {
    // The general linear groups over GF(2) have (2^n − 1)(2^n − 2)…(2^n − 2^(n−1)) members.
    for (size, count) in [(0, 1), (1, 1), (2, 6), (3, 168)] {
        let matrix =
            |bits: u32| BitMatrix::from_fn(size, size, |i, j| bits >> (size * i + j) & 1 == 1);
        let all = (0..1 << (size * size)).map(matrix);
        assert_eq!(all.clone().filter(BitMatrix::determinant).count(), count);
        assert_eq!(all.filter_map(|matrix| matrix.inverse()).count(), count);
    }
}

#[test]
fn queries_on_the_span_match_all_subsets_of_the_rows() {
    each_case(100, |case| {
        let values: Vec<u128> = case.values(7, 6);
        let vector = BitVector::from;
        let matrix = BitMatrix::from_rows(128, values.iter().map(|&value| vector(value)));
        let start = case.target(&values);
        let reached = Vec::from_iter(subset_xors(&values).into_iter().map(|xor| xor ^ start));
        let (least, most) = (reached.iter().min(), reached.iter().max());
        assert_eq!(matrix.minimize(&vector(start)), vector(*least.unwrap()));
        assert_eq!(matrix.maximize(&vector(start)), vector(*most.unwrap()));
        assert_eq!(matrix.contains(&vector(start)), reached.contains(&0));
    });
}
