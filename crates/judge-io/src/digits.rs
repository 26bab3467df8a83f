//! Writes integers in decimal, four digits at a time.

use std::convert::TryInto;
use std::fmt::Display;
use std::io::Write;

const E8: u64 = 100_000_000;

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

pub fn append_formatted(value: &impl Display, buffer: &mut Vec<u8>) {
    write!(buffer, "{}", value).expect("formatting failed");
}

#[inline(always)]
pub fn append_integer<T: Copy + Display + TryInto<u64>>(integer: &T, buffer: &mut Vec<u8>) {
    match (*integer).try_into() {
        Ok(value) => append_decimal(value, buffer),
        // The copy lets the caller's value stay in a register.
        Err(_) => append_formatted(&{ *integer }, buffer),
    }
}

fn append_decimal(value: u64, buffer: &mut Vec<u8>) {
    let last = (value % E8) as usize;
    let digits = FOURS[last / 10_000] as u64 | (FOURS[last % 10_000] as u64) << 32;
    let mut zeros = 0;
    if value >= E8 {
        append_decimal(value / E8, buffer);
    } else {
        // The last digit counts even if it is a zero.
        zeros = (digits ^ u64::from_le_bytes(*b"0000000\0")).trailing_zeros() as usize / 8;
    }
    // Writing eight bytes and keeping some is quicker than a copy of unknown length.
    buffer.extend_from_slice(&(digits >> (8 * zeros)).to_le_bytes());
    buffer.truncate(buffer.len() - zeros);
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_group_of_four_prints_as_in_std_in_every_place() {
        for group in 0..10_000 {
            let mixed = group * 10_000 + (9_999 - group);
            for value in [group, mixed, mixed * 10_000 + group, mixed * E8 + mixed] {
                let mut buffer = vec![b'>'];
                append_integer(&value, &mut buffer);
                assert_eq!(buffer, format!(">{}", value).as_bytes());
            }
        }
    }
}
