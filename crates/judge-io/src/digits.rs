//! Writes numbers as decimal digits, eight at a time.

const E8: u64 = 100_000_000;

/// The four digits of each number below 10,000, the first in the lowest byte.
static FOURS: [u32; 10_000] = {
    let (mut fours, mut value) = ([0x3030_3030; 10_000], 1);
    while value < 10_000 {
        fours[value] = fours[value / 10] >> 8 | (48 + value as u32 % 10) << 24;
        value += 1;
    }
    fours
};

/// `value` must be below 10^8.
#[inline]
fn eight_digits(value: u64) -> u64 {
    let value = value as u32;
    FOURS[(value / 10_000) as usize] as u64 | (FOURS[(value % 10_000) as usize] as u64) << 32
}

#[inline(always)]
pub(crate) fn print_digits(value: u64, buffer: &mut Vec<u8>) {
    let head = match value {
        0..=99_999_999 => value,
        E8..=9_999_999_999_999_999 => value / E8,
        _ => value / E8 / E8,
    };
    // Copying eight bytes and cutting back is quicker than a copy of unknown length.
    let digits = eight_digits(head);
    let zeros = (digits ^ 0x30_3030_3030_3030).trailing_zeros() / 8;
    buffer.extend(&(digits >> (8 * zeros)).to_le_bytes());
    buffer.truncate(buffer.len() - zeros as usize);
    if value >= E8 * E8 {
        buffer.extend(&eight_digits(value / E8 % E8).to_le_bytes());
    }
    if value >= E8 {
        buffer.extend(&eight_digits(value % E8).to_le_bytes());
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn both_halves_split_into_their_digits() {
        for half in 0..10_000 {
            let value = half * 10_000 + (9_999 - half);
            assert_eq!(
                eight_digits(value).to_le_bytes(),
                format!("{:08}", value).as_bytes()
            );
        }
    }
}
