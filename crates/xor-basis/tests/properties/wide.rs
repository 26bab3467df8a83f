//! Wide vectors and matrices, against schoolbook elimination on `bool`s.

use crate::bit_vector::{assert_panics, digits, vector, Row};
use crate::support::*;
use crate::wide_support::{add, dot, schoolbook};
use rand::prelude::*;
use xor_basis::{BitMatrix, BitVector, WideBasis};

fn bits(vector: &BitVector) -> Row {
    (0..vector.width()).map(|place| vector.get(place)).collect()
}

fn times(rows: &[Row], x: &Row) -> Row {
    rows.iter().map(|row| dot(row, x)).collect()
}

fn random_row(case: &mut Case, width: usize, share: f64) -> Row {
    (0..width).map(|_| case.rng.random_bool(share)).collect()
}

/// Dense or sparse rows, many of them sums of earlier ones, in shapes that cross the edges of a
/// word, a block and a batch.
fn random_rows(case: &mut Case) -> (Vec<Row>, usize) {
    let shapes = [
        (3, 3),
        (70, 70),
        (150, 200),
        (90, 1100),
        (9000, 9),
        (0, 70),
        (70, 0),
    ];
    let (most_rows, most_columns) = *shapes.choose(&mut case.rng).unwrap();
    let width = most_columns - case.up_to(most_columns.min(12));
    let share = *[0.0001, 0.02, 0.5, 0.5].choose(&mut case.rng).unwrap();
    let (mut rows, sums): (Vec<Row>, _) = (Vec::new(), case.up_to(2));
    for count in 0..most_rows - case.up_to(most_rows / 2 + 1).min(most_rows) {
        let mut row = random_row(case, width, share);
        if count > 0 && case.up_to(sums) > 0 {
            row = rows[case.up_to(count - 1)].clone();
            add(&mut row, &rows[case.up_to(count - 1)]);
        }
        rows.push(row);
    }
    case.note((width, Vec::from_iter(rows.iter().map(|row| digits(row)))));
    (rows, width)
}

fn matrix_of(rows: &[Row], width: usize) -> BitMatrix {
    let mut matrix = BitMatrix::new(width);
    for (index, row) in rows.iter().enumerate() {
        match index % 2 {
            0 => matrix.push(&vector(row)),
            _ => matrix.push_digits(&digits(row)),
        }
    }
    matrix
}

#[test]
fn vectors_hold_their_bits() {
    each_case(200, |case| {
        let width = case.up_to(200);
        let [mut row, other] = [(); 2].map(|_| random_row(case, width, 0.5));
        case.note([digits(&row), digits(&other)]);
        let mut found = BitVector::from_digits(&digits(&row));
        assert_eq!(
            (found.to_string(), bits(&found)),
            (digits(&row), row.clone())
        );
        found ^= &vector(&other);
        add(&mut row, &other);
        assert_eq!(found, vector(&row));
        (0..width).for_each(|place| found.set(place, other[place]));
        assert_eq!(bits(&found), other);
    });
}

#[test]
fn reduced_form_matches_schoolbook_elimination() {
    each_case(200, |case| {
        let (rows, width) = random_rows(case);
        let (matrix, expected) = (matrix_of(&rows, width), schoolbook(&rows, width));
        assert!(matrix.rows().map(|row| bits(&row)).eq(rows));
        assert_eq!(matrix.rank(), expected.len());
        assert!(matrix.reduced().rows().map(|row| bits(&row)).eq(expected));
    });
}

#[test]
fn a_large_square_reduces_as_by_schoolbook_elimination() {
    each_case(2, |case| {
        let rows = Vec::from_iter((0..1090).map(|_| random_row(case, 1100, 0.5)));
        let expected = matrix_of(&schoolbook(&rows, 1100), 1100);
        assert!(matrix_of(&rows, 1100).reduced() == expected);
    });
}

#[test]
fn solutions_solve_and_the_null_space_is_whole() {
    each_case(100, |case| {
        let (rows, width) = random_rows(case);
        let (matrix, rank) = (matrix_of(&rows, width), schoolbook(&rows, width).len());
        let solvable = times(&rows, &random_row(case, width, 0.5));
        for b in [solvable, random_row(case, rows.len(), 0.5)] {
            let joined = rows
                .iter()
                .zip(&b)
                .map(|(row, &bit)| [&row[..], &[bit]].concat());
            let is_solvable = schoolbook(&Vec::from_iter(joined), width + 1).len() == rank;
            let product = matrix.solve(&vector(&b)).map(|x| times(&rows, &bits(&x)));
            assert_eq!(product, is_solvable.then_some(b));
        }
        let null_space = Vec::from_iter(matrix.null_space().map(|x| bits(&x)));
        assert!(null_space.iter().all(|x| !times(&rows, x).contains(&true)));
        assert_eq!(null_space.len(), width - rank);
        assert_eq!(schoolbook(&null_space, width).len(), width - rank);
    });
}

#[test]
fn wide_witnesses_add_up_to_their_targets() {
    each_case(100, |case| {
        let (rows, width) = random_rows(case);
        let rank_of = |rows: &[Row]| schoolbook(rows, width).len();
        let (mut basis, inserted) = (WideBasis::new(width), &rows[..rows.len() * 9 / 10]);
        let grown = inserted
            .iter()
            .filter(|row| basis.insert(&vector(row)))
            .count();
        assert_eq!([grown, basis.rank()], [rank_of(inserted); 2]);
        for target in rows[inserted.len()..].iter().take(4) {
            let is_inside = rank_of(&[inserted, std::slice::from_ref(target)].concat()) == grown;
            let sum = basis.witness(&vector(target)).map(|indices| {
                assert!(indices.is_sorted_by(|a, b| a < b));
                let mut sum = vec![false; width];
                indices
                    .iter()
                    .for_each(|&index| add(&mut sum, &rows[index]));
                sum
            });
            assert_eq!(sum.as_ref(), is_inside.then_some(target));
            assert_eq!(basis.contains(&vector(target)), is_inside);
        }
    });
}

#[test]
fn mismatched_widths_are_named() {
    let misuses: [fn(&BitVector); 7] = [
        |narrow| _ = WideBasis::new(3).insert(narrow),
        |narrow| _ = WideBasis::new(3).contains(narrow),
        |narrow| _ = WideBasis::new(3).witness(narrow),
        |narrow| BitMatrix::new(3).push(narrow),
        |narrow| BitMatrix::new(3).push_digits(&narrow.to_string()),
        |narrow| _ = matrix_of(&vec![vec![true]; 3], 1).solve(narrow),
        |narrow| *Box::new(BitVector::new(3)) ^= narrow,
    ];
    for misuse in misuses {
        let widths = "expected width 3, found width 2";
        assert_panics(|| misuse(&BitVector::new(2)), widths);
    }
}

#[test]
#[should_panic(expected = "only the digits 0 and 1")]
fn other_digits_are_refused() {
    BitVector::from_digits("012");
}
