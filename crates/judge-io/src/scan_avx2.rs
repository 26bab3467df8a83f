//! The scan with AVX2. A block of 64 bytes becomes a `u64` with a one wherever a token ends, and
//! the ones become positions.

use crate::scan::{is_blank, Scan};
use std::arch::x86_64::*;
use std::mem::transmute;

const BLOCK: usize = 64;
const VECTOR: usize = 32;
/// Positions are stored so many at a time. It is the most tokens that can end in eight bytes.
const ENDS_PER_BYTE: usize = 4;

/// No two blanks share their low four bits. So a byte is blank exactly when looking up those bits
/// here gives the byte itself. A lookup of a byte from 128 up gives 0.
const BLANKS: [u8; 16] = *b" \0\0\0\0\0\0\0\0\t\n\x0b\x0c\r\0\0";

/// The places of the first four ones of each byte.
static PLACES: [[u32; ENDS_PER_BYTE]; 256] = {
    let mut places = [[0; ENDS_PER_BYTE]; 256];
    let mut byte = 0;
    while byte < 256 {
        let (mut ones, mut slot) = (byte, 0);
        while ones != 0 && slot < ENDS_PER_BYTE {
            places[byte][slot] = usize::trailing_zeros(ones);
            ones &= ones - 1;
            slot += 1;
        }
        byte += 1;
    }
    places
};

/// Scans the whole blocks of `text[start..]`, and returns where the rest begins.
///
/// # Safety
/// The processor must have AVX2, BMI1 and POPCNT.
#[target_feature(enable = "avx2,bmi1,popcnt")]
pub(crate) unsafe fn scan_blocks(
    text: &[u8],
    start: usize,
    ends: &mut Vec<u32>,
    found: &mut Scan,
) -> usize {
    // At most every second byte ends a token, and the last store may overshoot.
    ends.reserve((text.len() - start) / 2 + ENDS_PER_BYTE);
    let (mut at, mut len) = (start, ends.len());
    let mut after_token = !is_blank(text[start - 1]) as u64;
    // SAFETY: each load lies inside its block, the byte before it, or a table, and each store
    // inside what is reserved. The first `len` slots have all been written. Any bytes make valid
    // vectors and arrays.
    unsafe {
        let blank_table = _mm256_broadcastsi128_si256(_mm_loadu_si128(BLANKS.as_ptr().cast()));
        let (zeros, zero_digits) = (_mm256_setzero_si256(), _mm256_set1_epi8(b'0' as i8));
        let (mut lowest, mut highest, mut line_breaks) = (zero_digits, zero_digits, zeros);
        let slots = ends.as_mut_ptr();
        while at + BLOCK <= text.len() {
            let (mut blanks, mut breaks) = (0, zeros);
            for half in [0, VECTOR] {
                let bytes = _mm256_loadu_si256(text.as_ptr().add(at + half).cast());
                let befores = _mm256_loadu_si256(text.as_ptr().add(at + half - 1).cast());
                let is_blank = _mm256_cmpeq_epi8(bytes, _mm256_shuffle_epi8(blank_table, bytes));
                blanks |= (_mm256_movemask_epi8(is_blank) as u32 as u64) << half;

                let token_bytes = _mm256_blendv_epi8(bytes, zero_digits, is_blank);
                lowest = _mm256_min_epu8(lowest, token_bytes);
                highest = _mm256_max_epu8(highest, token_bytes);

                let is_feed = _mm256_cmpeq_epi8(bytes, _mm256_set1_epi8(b'\n' as i8));
                let after_return = _mm256_cmpeq_epi8(befores, _mm256_set1_epi8(b'\r' as i8));
                // A comparison that holds gives -1.
                breaks = _mm256_sub_epi8(breaks, _mm256_or_si256(is_feed, after_return));
            }
            line_breaks = _mm256_add_epi64(line_breaks, _mm256_sad_epu8(breaks, zeros));
            let token_ends = blanks & ((!blanks << 1) | after_token);
            after_token = !blanks >> (BLOCK - 1);
            len += store_positions(token_ends, at as u32, slots.add(len));
            at += BLOCK;
        }
        ends.set_len(len);
        for count in transmute::<__m256i, [u64; 4]>(line_breaks) {
            found.line_breaks += count as usize;
        }
        // If the least and the greatest byte are digits, or printable, then so are all between.
        for byte in transmute::<[__m256i; 2], [u8; 2 * VECTOR]>([lowest, highest]) {
            found.note_token_byte(byte);
        }
    }
    at
}

/// Stores `offset` plus the place of each one in `mask`, and returns how many there are. It stores
/// four at a time, wanted or not, so that no branch depends on the exact count.
///
/// # Safety
/// No two ones may be neighbours, and there must be four more `slots` than ones.
#[inline]
#[target_feature(enable = "avx2,bmi1,popcnt")]
unsafe fn store_positions(mut mask: u64, offset: u32, slots: *mut u32) -> usize {
    let count = mask.count_ones() as usize;
    // SAFETY: each store of four begins at a slot up to `count`.
    unsafe {
        if count > ENDS_PER_BYTE {
            let (mut offsets, mut stored) = (_mm_set1_epi32(offset as i32), 0);
            for byte in mask.to_le_bytes() {
                let places = _mm_loadu_si128(PLACES[byte as usize].as_ptr().cast());
                _mm_storeu_si128(slots.add(stored).cast(), _mm_add_epi32(offsets, places));
                stored += byte.count_ones() as usize;
                offsets = _mm_add_epi32(offsets, _mm_set1_epi32(8));
            }
        } else if count > 0 {
            for slot in 0..ENDS_PER_BYTE {
                *slots.add(slot) = offset + mask.trailing_zeros();
                mask &= mask.wrapping_sub(1);
            }
        }
    }
    count
}
