//! Writes integers in decimal, four digits at a time.

use crate::plain::digits::append_formatted;
use std::convert::TryInto;
use std::fmt::Display;

/// The weights of four, eight and twelve digits.
const E4: u64 = 10_000;
const E8: u64 = E4 * E4;
const E12: u64 = E8 * E4;

/// The four digits of each number below 10,000, the first in the lowest byte.
static FOURS: [u32; 10_000] = {
    let mut fours = [u32::from_le_bytes(*b"0000"); 10_000];
    let mut value = 1;
    while value < 10_000 {
        let last_digit = b'0' as u32 + value as u32 % 10;
        fours[value] = (fours[value / 10] >> 8) | (last_digit << 24);
        value += 1;
    }
    fours
};

/// The cases are cut where answers seldom fall on both sides, as they do of 10^8 under a modulus
/// near 10^9. That keeps the branches easy to guess.
#[inline(always)]
pub(crate) fn append_integer<T: Copy + Display + TryInto<u64>>(integer: &T, buffer: &mut Vec<u8>) {
    match (*integer).try_into() {
        Ok(value) if value < E4 => append_groups(value, [], buffer),
        Ok(value) if value < E12 => append_groups(value / E4, [value % E4], buffer),
        Ok(value) => {
            let (high, low) = (value / E8, value % E8);
            append_groups(high / E4, [high % E4, low / E4, low % E4], buffer);
        }
        // The copy lets the caller's value stay in a register.
        Err(_) => append_formatted(&{ *integer }, buffer),
    }
}

/// Appends `head`, below 10^8, without leading zeros, and each of `rest` as four digits.
#[inline(always)]
fn append_groups<const N: usize>(head: u64, rest: [u64; N], buffer: &mut Vec<u8>) {
    let (high, low) = (head as u32 / 10_000, head as u32 % 10_000);
    let digits = FOURS[high as usize] as u64 | ((FOURS[low as usize] as u64) << 32);
    // The last digit counts even if it is a zero.
    let zeros = (digits ^ u64::from_le_bytes(*b"0000000\0")).trailing_zeros() as usize / 8;
    buffer.reserve(8 + 4 * N);
    // SAFETY: the groups are written inside what is reserved, and leave no gap before the new end.
    unsafe {
        // Writing eight bytes and keeping some is quicker than a copy of unknown length.
        let (text, mut len) = (buffer.as_mut_ptr(), buffer.len());
        *text.add(len).cast() = (digits >> (8 * zeros)).to_le_bytes();
        len += 8 - zeros;
        for &group in &rest {
            *text.add(len).cast() = FOURS[group as usize].to_le_bytes();
            len += 4;
        }
        buffer.set_len(len);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_group_of_four_prints_as_in_std_in_every_place() {
        for group in 0..E4 {
            let other = E4 - 1 - group;
            let mixed = group * E4 + other;
            for value in [group, mixed, mixed * E4 + group, mixed * E8 + mixed] {
                let mut buffer = vec![b'>'];
                append_integer(&value, &mut buffer);
                assert_eq!(buffer, format!(">{}", value).as_bytes());
            }
        }
    }
}
