//! `SubspaceCounts`, against listing every matrix and against adding one row at a time.

use crate::bit_vector::assert_panics;
use crate::support::enumerate_span;
use std::collections::BTreeSet;
use xor_basis::SubspaceCounts;

#[test]
fn small_counts_match_listing_every_matrix() {
    let counts = SubspaceCounts::new(4, 998_244_353);
    for (k, n) in (0..=4).flat_map(|k| (0..=4).map(move |n| (k, n))) {
        let rows = |bits: u32| Vec::from_iter((0..k).map(|row| (bits >> (n * row)) % (1 << n)));
        let spans = Vec::from_iter((0..1 << (n * k)).map(|bits| enumerate_span(&rows(bits))));
        let of_rank = |rank: usize| spans.iter().filter(move |span| span.len() == 1 << rank);
        let found = [counts.subspaces(n, k), counts.independent_sequences(n, k)];
        let expected = [BTreeSet::from_iter(of_rank(k)).len(), of_rank(k).count()];
        assert_eq!(found, expected.map(|count| count as u64), "{n} {k}");
        for rank in 0..7 {
            let expected = of_rank(rank).count() as u64;
            assert_eq!(counts.matrices_of_rank(k, n, rank), expected, "{k} {n}");
        }
    }
}

#[test]
fn large_counts_match_adding_a_row_at_a_time() {
    // 2 has order 100 modulo 101, and the last is the largest prime of 64 bits.
    for prime in [2, 101, 1_000_000_007, u64::MAX as u128 - 58] {
        let (counts, mut ways) = (SubspaceCounts::new(99, prime as u64), vec![0; 101]);
        ways[0] = 1;
        for rows in 0..=99 {
            let found = (0..=100).map(|rank| counts.matrices_of_rank(rows, 99, rank) as u128);
            assert_eq!(Vec::from_iter(found), ways, "{rows} rows modulo {prime}");
            for rank in (0..100).rev() {
                let outside = ((1 << 99) - (1 << rank)) % prime;
                ways[rank + 1] = (ways[rank + 1] + ways[rank] * outside) % prime;
                ways[rank] = ways[rank] * ((1 << rank) % prime) % prime;
            }
        }
    }
}

#[test]
fn misuse_is_named() {
    let counts = |max, prime| _ = SubspaceCounts::new(max, prime).matrices_of_rank(3, 2, 1);
    assert_panics(|| counts(100, 101), "2^100 is 1 modulo 101");
    assert_panics(|| counts(3, 1_000_000), "1000000 is not prime");
    assert_panics(|| counts(3, 1), "1 is not prime");
    assert_panics(|| counts(2, 101), "dimension 3 is above the maximum, 2");
}
