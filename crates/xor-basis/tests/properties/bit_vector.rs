//! `BitVector`, against lists of `bool`s and against integers.

use crate::callers::assert_blames_caller;
use crate::support::*;
use crate::wide_support::*;
use rand::prelude::*;
use std::any::Any;
use std::collections::HashSet;
use std::panic::{catch_unwind, resume_unwind, AssertUnwindSafe};
use xor_basis::BitVector;

fn trimmed(row: &[bool]) -> &[bool] {
    &row[row.iter().take_while(|&&bit| !bit).count()..]
}

/// The last `width` digits, after any number of zeros.
fn padded(row: &[bool], width: usize) -> Row {
    [&vec![false; width], row].concat().split_off(row.len())
}

#[test]
fn queries_read_the_digits() {
    each_case(400, |case| {
        let width = any_width(case);
        let row = any_row(case, width);
        let found = BitVector::from_digits(&digits(&row));
        let ones = Vec::from_iter((0..width).filter(|&place| row[place]));
        assert_eq!(found, vector(&row));
        assert_eq!(found, BitVector::from_ones(width, ones.repeat(2)));
        assert_eq!(found.to_string(), digits(&row));
        assert!(found.iter().eq(row.iter().copied()));
        assert!((0..width).rev().map(|i| found.bit(i)).eq(found.iter()));
        assert!(found.ones().eq(ones.iter().copied()));
        assert!(found.ones().rev().eq(ones.iter().rev().copied()));
        assert_eq!(found.first_one(), ones.first().copied());
        assert_eq!(found.last_one(), ones.last().copied());
        assert_eq!(found.count_ones(), ones.len());
        assert_eq!(found.is_zero(), ones.is_empty());
        assert_eq!(found.bit_length(), trimmed(&row).len());
        let binary = format!("{:0>1}", digits(trimmed(&row)));
        assert_eq!(format!("{found:b}"), binary);
        for modulus in [1, 998_244_353, u64::MAX] {
            let step = |rest: u128, &bit| (2 * rest + u128::from(bit)) % modulus as u128;
            assert_eq!((&found % modulus) as u128, row.iter().fold(0, step));
        }
    });
}

#[test]
fn operators_work_bit_by_bit() {
    each_case(400, |case| {
        let width = any_width(case);
        let [left, right] = [(); 2].map(|_| any_row(case, width));
        let zipped = |operation: fn(bool, bool) -> bool| {
            Vec::from_iter(left.iter().zip(&right).map(|(&a, &b)| operation(a, b)))
        };
        let (a, b) = (vector(&left), vector(&right));
        assert_eq!(&a ^ &b, vector(&zipped(|a, b| a ^ b)));
        assert_eq!(a.clone() & &b, vector(&zipped(|a, b| a & b)));
        assert_eq!(&a | b.clone(), vector(&zipped(|a, b| a | b)));
        let (mut both, mut either) = (a.clone(), a.clone());
        both &= b.clone();
        either |= b.clone();
        assert_eq!(both, vector(&zipped(|a, b| a & b)));
        assert_eq!(either, vector(&zipped(|a, b| a | b)));
        assert_eq!(!&a, vector(&zipped(|a, _| !a)));
        assert_eq!(a.dot(&b), dot(&left, &right));
        for steps in [0, 1, 63, 64, 65, width, case.up_to(width), usize::MAX] {
            let zeros = vec![false; steps.min(width)];
            let moved_left = [&left[zeros.len()..], &zeros].concat();
            assert_eq!(&a << steps, vector(&moved_left), "{steps}");
            assert_eq!(&a >> steps, vector(&[&zeros[..], &left].concat()[..width]));
        }
    });
}

#[test]
fn edits_change_what_they_name() {
    each_case(200, |case| {
        let width = any_width(case);
        let mut row = any_row(case, width);
        let mut found = vector(&row);
        for _ in 0..20 {
            let (bit, width, len) = (case.rng.random(), any_width(case), row.len());
            let place = case.up_to(len.max(1) - 1);
            let step = case.up_to(6);
            match case.note((step, bit, width, place)).0 {
                0 if len > 0 => (found.set(place, bit), row[place] = bit),
                1 if len > 0 => (found.set_bit(place, bit), row[len - 1 - place] = bit),
                2 if len > 0 => (found.flip(place), row[place] ^= true),
                3 => (found.resize(width), row = padded(&row, width)),
                4 => (found.resize_right(width), row.resize(width, false)),
                5 => (found.fill(bit), row.fill(bit)),
                _ => (found.push(bit), row.push(bit)),
            };
            assert_eq!(found, vector(&row));
        }
    });
}

#[test]
fn order_and_hash_follow_the_number_then_the_width() {
    each_case(600, |case| {
        let (width, other_width) = (any_width(case), any_width(case));
        let left = any_row(case, width);
        let mut near = padded(&left, other_width.max(1));
        let place = case.up_to(near.len() - 1);
        near[place] ^= case.rng.random::<bool>();
        for right in [any_row(case, other_width), any_row(case, width), near] {
            let key = |row: &Row| (trimmed(row).len(), trimmed(row).to_vec(), row.len());
            let (a, b) = (vector(&left), vector(&right));
            assert_eq!(a.cmp(&b), key(&left).cmp(&key(&right)), "{b}");
            assert_eq!(HashSet::from([a, b]).len() == 1, left == right);
        }
    });
}

#[test]
fn it_behaves_as_an_integer_does() {
    each_case(400, |case| {
        let value = case.rng.random::<u128>() >> case.up_to(127);
        let value = case.note(value);
        let width = any_width(case).max(128 - value.leading_zeros() as usize);
        let found = BitVector::from_integer(width, value);
        assert_eq!(found.to_string(), format!("{value:0width$b}"));
        assert_eq!(found.to_integer(), Some(value));
        assert_eq!(found.to_integer(), i32::try_from(value).ok());
        assert_eq!(
            format!("{found:b} {found:#b} {found:070b} {found:<9b} {found:+b}"),
            format!("{value:b} {value:#b} {value:070b} {value:<9b} {value:+b}")
        );
        assert_eq!(BitVector::from(value).to_string(), format!("{value:0128b}"));
        let byte = value as u8;
        assert_eq!(BitVector::from(byte).to_string(), format!("{byte:08b}"));
        assert_eq!(found.resized(64).to_integer(), Some(value as u64));
    });
    assert_eq!(BitVector::from_ones(129, [0]).to_integer::<u128>(), None);
    assert_eq!(BitVector::from_integer(0, 0usize).to_integer(), Some(0));
}

fn long_division(dividend: &[bool], divisor: &[bool]) -> Row {
    let (mut rest, divisor) = (dividend.to_vec(), trimmed(divisor));
    for start in 0..(rest.len() + 1).saturating_sub(divisor.len()) {
        if rest[start] {
            add(&mut rest[start..], divisor);
        }
    }
    rest
}

fn long_multiplication(a: &[bool], b: &[bool]) -> Row {
    let mut product = vec![false; (a.len() + b.len()).saturating_sub(1)];
    for start in (0..a.len()).filter(|&start| a[start]) {
        add(&mut product[start..], b);
    }
    product
}

#[test]
fn polynomials_multiply_and_divide_as_on_paper() {
    each_case(200, |case| {
        let widths = [any_width(case), any_width(case)];
        let [left, right] = widths.map(|width| any_row(case, width));
        let product = vector(&left).polynomial_mul(&vector(&right));
        assert_eq!(product, vector(&long_multiplication(&left, &right)));
        if right.contains(&true) {
            let rest = vector(&left).polynomial_rem(&vector(&right));
            assert_eq!(rest, vector(&long_division(&left, &right)));
        }
        let (mut a, mut b) = (left.clone(), right.clone());
        while b.contains(&true) {
            (a, b) = (b.clone(), trimmed(&long_division(&a, &b)).to_vec());
        }
        let gcd = vector(&left).polynomial_gcd(&vector(&right));
        assert_eq!(gcd, vector(&padded(&a, widths[0].max(widths[1]))));
    });
}

#[test]
fn a_power_is_a_repeated_product() {
    each_case(60, |case| {
        let [base, mut modulus] = [(); 2].map(|_| {
            let width = 1 + any_width(case).min(140);
            any_row(case, width)
        });
        *modulus.choose_mut(&mut case.rng).unwrap() = true;
        case.note((digits(&base), digits(&modulus)));
        let mut power = vec![true];
        for exponent in 0..12 {
            power = padded(trimmed(&long_division(&power, &modulus)), modulus.len());
            let found = vector(&base).polynomial_pow(exponent, &vector(&modulus));
            assert_eq!(found, vector(&power), "exponent {exponent}");
            power = long_multiplication(&power, &base);
        }
    });
    // x^64 + x^4 + x^3 + x + 1 is irreducible, so the non-zero remainders are a group of 2^64 − 1.
    let modulus = BitVector::from_ones(65, [0, 60, 61, 63, 64]);
    let power = BitVector::from(12345u32).polynomial_pow(u64::MAX, &modulus);
    assert_eq!(power.to_integer(), Some(1));
}

/// Doubles a list of decimal digits for each bit.
fn decimal(row: &[bool]) -> String {
    let mut lowest_first = vec![0];
    for &bit in row {
        let mut carry = bit as u8;
        for digit in &mut lowest_first {
            (*digit, carry) = ((2 * *digit + carry) % 10, *digit / 5);
        }
        lowest_first.extend((carry > 0).then_some(1));
    }
    lowest_first.iter().rev().map(u8::to_string).collect()
}

#[test]
fn decimals_match_repeated_doubling() {
    each_case(300, |case| {
        let width = any_width(case);
        let row = any_row(case, width);
        let text = case.note(decimal(&row));
        assert_eq!(vector(&row).to_decimal(), text);
        let text = "0".repeat(case.up_to(40)) + &text;
        assert_eq!(BitVector::from_decimal(&text), vector(trimmed(&row)));
    });
    for len in 1..80 {
        for text in ["9".repeat(len), format!("1{}", "0".repeat(len))] {
            let number = BitVector::from_decimal(&text);
            assert_eq!(decimal(&bits(&number)), text);
            assert_eq!(number.to_decimal(), text);
        }
    }
}

#[test]
fn a_stray_character_is_refused_wherever_it_is() {
    for stray in ['2', '/', '+', ' ', 'p', 'q', '\0', '±'] {
        for (len, place) in (0..140).flat_map(|len| (0..=len).map(move |place| (len, place))) {
            let mut text = String::from_iter("011".chars().cycle().take(len));
            text.insert(place, stray);
            assert!(text.parse::<BitVector>().is_err(), "{text:?}");
        }
    }
}

#[test]
fn xor_assign_coerces_its_right_side() {
    let (mut sum, boxed) = (BitVector::new(2), Box::new(BitVector::from_digits("01")));
    sum ^= &boxed;
    sum ^= &[true, false].into_iter().collect();
    assert_eq!(sum.to_string(), "11");
}

/// Checks that `misuse` panics with the message `expected`, and returns that panic.
pub fn assert_panics<T>(misuse: impl FnOnce() -> T, expected: &str) -> Box<dyn Any + Send> {
    let panic = catch_unwind(AssertUnwindSafe(misuse))
        .err()
        .expect(expected);
    let text = panic.downcast_ref::<String>().map(String::as_str);
    assert_eq!(text.or(panic.downcast_ref().copied()), Some(expected));
    panic
}

/// As `assert_panics`, and the panic must blame the line on which this is called.
#[track_caller]
pub fn assert_refused<T>(misuse: impl FnOnce() -> T, expected: &str) {
    assert_blames_caller(|| resume_unwind(assert_panics(misuse, expected)));
}

#[test]
fn misuse_is_named_and_blamed() {
    let (mut three, two) = (BitVector::new(3), BitVector::new(2));
    assert_refused(|| three ^= &two, TOO_NARROW);
    assert_refused(|| &three & two.clone(), TOO_NARROW);
    assert_refused(|| three.clone() | &two, TOO_NARROW);
    assert_refused(|| three.dot(&two), TOO_NARROW);
    assert_refused(|| three.flip(3), "no bit 3 in 0..3");
    assert_refused(|| three.set_bit(3, true), "no bit 3 in 0..3");
    assert_refused(|| BitVector::new(0).bit(0), "no bit 0 in 0..0");
    assert_refused(|| BitVector::from_ones(2, [2]), "no bit 2 in 0..2");
    assert_refused(|| BitVector::from_integer(3, 8), "8 does not fit in 3 bits");
    assert_refused(|| BitVector::from_integer(3, -1), "the integer is negative");
    assert_refused(|| three.clone() % 0, "the modulus is 0");
    assert_refused(|| three.polynomial_rem(&two), "the divisor is zero");
    assert_refused(|| three.polynomial_pow(0, &two), "the modulus is zero");
    assert_refused(|| BitVector::from_digits("012"), NOT_BINARY);
    let not_decimal = "expected the digits 0 to 9";
    assert_refused(|| BitVector::from_decimal(""), not_decimal);
    assert_refused(|| BitVector::from_decimal("-1"), not_decimal);
}
