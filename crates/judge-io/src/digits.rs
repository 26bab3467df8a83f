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

pub(crate) fn append_formatted(value: &impl Display, buffer: &mut Vec<u8>) {
    write!(buffer, "{}", value).expect("formatting failed");
}

#[inline(always)]
pub(crate) fn append_integer<T: Copy + Display + TryInto<u64>>(integer: &T, buffer: &mut Vec<u8>) {
    match (*integer).try_into() {
        Ok(value) if value < E8 => append_head(value, buffer),
        Ok(value) if value < E8 * E8 => {
            append_head(value / E8, buffer);
            buffer.extend_from_slice(&last_eight(value).to_le_bytes());
        }
        Ok(value) => {
            append_head(value / E8 / E8, buffer);
            buffer.extend_from_slice(&last_eight(value / E8).to_le_bytes());
            buffer.extend_from_slice(&last_eight(value).to_le_bytes());
        }
        // The copy lets the caller's value stay in a register.
        Err(_) => append_formatted(&{ *integer }, buffer),
    }
}

/// Appends `value`, which is below 10^8, without leading zeros.
#[inline(always)]
fn append_head(value: u64, buffer: &mut Vec<u8>) {
    let digits = last_eight(value);
    // The last digit counts even if it is a zero.
    let zeros = (digits ^ u64::from_le_bytes(*b"0000000\0")).trailing_zeros() as usize / 8;
    // Writing eight bytes and keeping some is quicker than a copy of unknown length.
    buffer.extend_from_slice(&(digits >> (8 * zeros)).to_le_bytes());
    buffer.truncate(buffer.len() - zeros);
}

/// The last eight digits of `value`, the first in the lowest byte.
#[inline(always)]
fn last_eight(value: u64) -> u64 {
    let value = (value % E8) as usize;
    FOURS[value / 10_000] as u64 | (FOURS[value % 10_000] as u64) << 32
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
