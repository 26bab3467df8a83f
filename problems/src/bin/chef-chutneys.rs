//! HackerEarth: Chef and Chutneys
//! <https://www.hackerearth.com/problem/algorithm/chef-f59c8115/>
//!
//! Words get replaced. For each range asked, count its non-empty sets of words whose letters
//! can be arranged into a palindrome, modulo 10^9 + 7 (a modulus that the statement leaves out).
//! Input: `N Q`, then N lowercase words, then Q lines `1 i word` or `2 L R`.
//!
//! Give each word one bit per letter: the parity of its count. A palindrome has at most one odd
//! letter, so there are 27 good XORs, and each one in the span has 2^nullity subsets.
//! Time O(letters + 26 N + 26² Q log N), memory O(N).

use judge_io::{input, Between, Count, Index, Input, Interval, Output};
use xor_basis::{PowersOfTwo, SegmentTree};

const MODULUS: u64 = 1_000_000_007;

fn odd_letters(word: &str) -> u32 {
    word.bytes()
        .fold(0, |odd, letter| odd ^ (1 << (letter - b'a')))
}

fn solve(source: &mut Input, out: &mut Output) {
    input! { from source, n: Count, queries: Count }
    let masks = source.stream_by(n, |source| odd_letters(source.letters()));
    let mut words: SegmentTree<u32> = masks.collect();
    let powers = PowersOfTwo::new(n, MODULUS);
    for _ in 0..queries {
        input! { from source, kind: with Between(1, 2) }
        if kind == 1 {
            input! { from source, index: with Index(n) }
            words.set(index, odd_letters(source.letters()));
        } else {
            input! { from source, range: with Interval(n) }
            let basis = words.basis(range);
            let is_spanned = |letter: &u32| basis.rank() == 26 || basis.contains(1 << letter);
            let good_xors = 1 + (0..26).filter(is_spanned).count();
            let subsets = good_xors as u64 * powers.get(basis.nullity() as usize);
            out.line((subsets - 1) % MODULUS);
        }
    }
}

fn main() {
    judge_io::run(solve);
}
