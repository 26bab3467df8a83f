//! Building, transposing and multiplying matrices, against the definitions on `bool`s.

use crate::bit_vector::assert_refused;
use crate::support::*;
use crate::wide_support::*;
use rand::prelude::*;
use xor_basis::{BitMatrix, BitVector};

/// Sizes at the edges of a table, a word, a vector register and a strip.
pub const EDGES: [usize; 16] = [
    0, 1, 2, 5, 6, 63, 64, 65, 128, 255, 256, 257, 511, 512, 513, 1024,
];

/// A matrix that shares no code with `BitMatrix`.
#[derive(Clone, PartialEq)]
pub struct Naive {
    pub rows: Vec<Row>,
    pub width: usize,
}

impl std::fmt::Debug for Naive {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        let rows = Vec::from_iter(self.rows.iter().map(|row| digits(row)));
        write!(f, "width {}, rows {:?}", self.width, rows)
    }
}

impl Naive {
    pub fn new(height: usize, width: usize, mut entry: impl FnMut(usize, usize) -> bool) -> Self {
        let row = |row| (0..width).map(|column| entry(row, column)).collect();
        let rows = (0..height).map(row).collect();
        Naive { rows, width }
    }

    /// Dense as often as not, and otherwise sparse enough to do without tables.
    pub fn random(case: &mut Case, height: usize, width: usize) -> Self {
        let share = *[0.005, 0.1, 0.5, 0.5].choose(&mut case.rng).unwrap();
        let naive = Naive::new(height, width, |_, _| case.rng.random_bool(share));
        case.note(naive)
    }

    pub fn matrix(&self) -> BitMatrix {
        let mut matrix = BitMatrix::new(self.width);
        (self.rows.iter()).for_each(|row| matrix.push_digits(&digits(row)));
        matrix
    }

    pub fn times(&self, right: &Naive) -> Naive {
        let rows = self.rows.iter().map(|row| right.sum_of_rows(row)).collect();
        Naive { rows, ..*right }
    }

    fn sum_of_rows(&self, chosen: &[bool]) -> Row {
        let picked = self.rows.iter().zip(chosen).filter(|(_, bit)| **bit);
        sum_of(picked.map(|(row, _)| row), self.width)
    }
}

pub fn edge(case: &mut Case, most: usize) -> usize {
    EDGES[case.up_to(EDGES.partition_point(|&size| size <= most) - 1)]
}

#[test]
fn every_way_to_build_a_matrix_agrees() {
    each_case(60, |case| {
        let (height, width) = (edge(case, 65), edge(case, 1024));
        let naive = Naive::random(case, height, width);
        let expected = naive.matrix();
        let rows = Vec::from_iter(naive.rows.iter().map(|row| vector(row)));
        let by_entry = BitMatrix::from_fn(height, width, |i, j| naive.rows[i][j]);
        assert_eq!(by_entry, expected);
        assert_eq!(BitMatrix::from_rows(width, &rows), expected);
        let collected: BitMatrix = rows.iter().cloned().collect();
        let empty = BitMatrix::default();
        assert_eq!(&collected, if height > 0 { &expected } else { &empty });

        let mut reused = BitMatrix::from_fn(3, width, |_, _| true);
        reused.clear();
        assert!(reused.is_empty());
        reused.extend(&rows);
        assert_eq!((reused.len(), &reused), (height, &expected));

        assert!(expected.rows().eq(rows));
        let lines = Vec::from_iter(naive.rows.iter().map(|row| digits(row)));
        assert_eq!(expected.to_string(), lines.join("\n"));
    });
}

#[test]
fn entries_are_read_written_and_added() {
    each_case(40, |case| {
        let (height, width) = (edge(case, 65), edge(case, 65));
        let [a, b] = [(); 2].map(|_| Naive::random(case, height, width));
        let sum = Naive::new(height, width, |i, j| a.rows[i][j] ^ b.rows[i][j]).matrix();
        let (original, mut replaced, mut flipped) = (a.matrix(), a.matrix(), a.matrix());
        for (i, j) in (0..height).flat_map(|i| (0..width).map(move |j| (i, j))) {
            assert_eq!([original.get(i, j), original[(i, j)]], [a.rows[i][j]; 2]);
            replaced.set(i, j, b.rows[i][j]);
            if b.rows[i][j] {
                flipped.flip(i, j);
            }
        }
        assert_eq!((&replaced, &flipped), (&b.matrix(), &sum));
        assert_eq!(&original ^ &replaced, sum);
        assert_eq!(sum ^ flipped, BitMatrix::zero(height, width));
    });
}

#[test]
fn transposing_swaps_the_indices() {
    each_case(60, |case| {
        let (height, width) = (edge(case, 513), edge(case, 513));
        let naive = Naive::random(case, height, width);
        let transposed = Naive::new(width, height, |i, j| naive.rows[j][i]);
        assert!(naive.matrix().transpose() == transposed.matrix());
    });
}

#[test]
fn products_match_the_definition_at_every_edge() {
    for size in EDGES {
        for place in 0..3 {
            each_case(2, |case| {
                let mut sizes = [65, 1 + edge(case, 65), 1 + edge(case, 128)];
                sizes[place] = size;
                check_product(case, sizes);
            });
        }
    }
}

#[test]
fn small_products_match_the_definition() {
    each_case(300, |case| {
        // Sides up to the same power of two, so that rows often share words in both factors.
        let most = 1 << case.up_to(6);
        let sizes = [40, most, most].map(|most| most - case.up_to(most * 2 / 3));
        check_product(case, sizes);
    });
}

#[test]
fn refused_digits_leave_a_matrix_as_it_was() {
    for width in [1, 3, 32, 64, 65, 200] {
        let mut matrix = BitMatrix::from_fn(3, width, |_, _| true);
        let digits = "1".repeat(width - 1) + "2";
        assert_refused(|| matrix.push_digits(&digits), NOT_BINARY);
        matrix.push(&BitVector::new(width));
        assert_eq!(matrix, BitMatrix::from_fn(4, width, |row, _| row < 3));
    }
}

#[test]
fn debug_shows_no_padding() {
    let shown = format!("{:?}", BitMatrix::from_fn(2, 3, |i, j| i <= j));
    assert_eq!(shown, "BitMatrix { entries: 111011, height: 2, width: 3 }");
}

#[test]
fn products_cross_bands_and_strips() {
    let shapes = [[4095, 9, 3], [4096, 70, 65], [4097, 66, 9], [40, 600, 1100]];
    each_case(3, |case| {
        shapes.iter().for_each(|&s| check_product(case, s))
    });
}

fn check_product(case: &mut Case, [n, m, k]: [usize; 3]) {
    let (a, b) = (Naive::random(case, n, m), Naive::random(case, m, k));
    assert!(a.matrix().multiply(&b.matrix()) == a.times(&b).matrix());
}

#[test]
fn vectors_multiply_as_columns_and_as_rows() {
    each_case(60, |case| {
        let (height, width) = (edge(case, 128), edge(case, 513));
        let naive = Naive::random(case, height, width);
        let [x, y] = [width, height].map(|len| any_row(case, len));
        let (matrix, column) = (naive.matrix(), vector(&dots(&naive.rows, &x)));
        assert_eq!(matrix.multiply_vector(&vector(&x)), column);
        assert_eq!(&matrix * vector(&x), column);
        assert_eq!(vector(&y) * &matrix, vector(&naive.sum_of_rows(&y)));
    });
}

#[test]
fn powers_are_repeated_products() {
    each_case(12, |case| {
        let size = edge(case, 65);
        let naive = Naive::random(case, size, size);
        let (matrix, mut expected) = (naive.matrix(), Naive::new(size, size, |i, j| i == j));
        let mut running = BitMatrix::identity(size);
        for exponent in 0..12 {
            assert_eq!(matrix.pow(exponent), expected.matrix());
            assert_eq!(running, expected.matrix());
            expected = expected.times(&naive);
            assert_eq!(&running * &matrix, expected.matrix());
            running *= &matrix;
        }
    });
}

#[test]
fn the_largest_exponent_turns_a_cycle() {
    let turn = |steps| BitMatrix::from_fn(100, 100, |i, j| (i + steps) % 100 == j);
    assert_eq!(turn(1).pow(u64::MAX), turn(15));
}

#[test]
fn misuse_is_named_and_blamed() {
    let (mut flat, tall) = (BitMatrix::zero(2, 3), BitMatrix::zero(3, 2));
    let (three, two) = (BitVector::new(3), BitVector::new(2));
    let no_entry = "no entry (0, 3) in a 2 by 3 matrix";
    assert_refused(|| flat[(0, 3)], no_entry);
    assert_refused(|| flat.set(0, 3, true), no_entry);
    assert_refused(|| flat.flip(2, 0), "no entry (2, 0) in a 2 by 3 matrix");
    assert_refused(|| BitMatrix::zero(2, 0).row(2), "no row 2 in 0..2");
    let not_square = "expected a square matrix, found 2 by 3";
    assert_refused(|| flat.pow(1), not_square);
    assert_refused(|| flat.inverse(), not_square);
    assert_refused(|| flat.determinant(), not_square);
    assert_refused(|| &flat * &two, TOO_NARROW);
    assert_refused(|| &two * &tall, TOO_NARROW);
    assert_refused(|| flat.contains(&two), TOO_NARROW);
    assert_refused(|| flat.maximize(&two), TOO_NARROW);
    assert_refused(|| tall.solve(&two), TOO_NARROW);
    assert_refused(|| tall.solve_with_null_space(&two), TOO_NARROW);
    assert_refused(|| flat.push_digits("00"), TOO_NARROW);
    assert_refused(|| BitMatrix::from_iter([&three, &two]), TOO_NARROW);
    assert_refused(|| &flat * &flat, "cannot multiply 3 columns by 2 rows");
    assert_refused(|| flat ^ tall, "cannot add a 3 by 2 matrix to a 2 by 3 one");
    assert_refused(|| BitMatrix::identity(!0), "the matrix is too large");
}
