//! Converts between numbers and decimal digits, eight digits at a time in one `u64`.
//! The first digit sits in the lowest byte.

/// `b'0'` in every byte.
pub(crate) const ZEROS: u64 = 0x3030_3030_3030_3030;
pub(crate) const E8: u64 = 100_000_000;

/// Agrees with `token.parse().ok()`.
#[inline(always)]
pub(crate) fn parse(token: &str) -> Option<u64> {
    parse_digits(token.as_bytes()).or_else(|| token.parse().ok())
}

/// Parses 1 to 19 digits, which cannot overflow. Loads overlap, to stay inside the token.
#[inline(always)]
fn parse_digits(token: &[u8]) -> Option<u64> {
    let len = token.len();
    let load = |at: usize, size: usize| {
        let mut bytes = [0; 8];
        bytes[..size].copy_from_slice(&token[at..at + size]);
        u64::from_le_bytes(bytes)
    };
    let placed = |at: usize, size: usize| load(at, size) << (8 * at);
    Some(match len {
        17..=19 => {
            let high = join(load(0, 8), len - 16)? * E8 + join(load(len - 16, 8), 8)?;
            high * E8 + join(load(len - 8, 8), 8)?
        }
        9..=16 => join(load(0, 8), len - 8)? * E8 + join(load(len - 8, 8), 8)?,
        4..=8 => join(load(0, 4) | placed(len - 4, 4), len)?,
        1..=3 => join(load(0, 1) | placed(len / 2, 1) | placed(len - 1, 1), len)?,
        _ => return None,
    })
}

/// The value of the first `count` bytes of `text`, if all of them are digits.
#[inline(always)]
fn join(text: u64, count: usize) -> Option<u64> {
    let digits = (text ^ ZEROS) << (64 - 8 * count);
    // Adding 0x76 sets the top bit of a byte above 9.
    if (digits.wrapping_add(0x7676_7676_7676_7676) | digits) & 0x8080_8080_8080_8080 != 0 {
        return None;
    }
    // Each product joins neighbours: digits into pairs, pairs into fours, fours into the whole.
    let pairs = (digits.wrapping_mul(10 << 8 | 1) >> 8) & 0x00ff_00ff_00ff_00ff;
    let fours = (pairs.wrapping_mul(100 << 16 | 1) >> 16) & 0x0000_ffff_0000_ffff;
    Some(fours.wrapping_mul(10_000 << 32 | 1) >> 32)
}

/// The eight digits of `value < E8`, with leading zeros, as bytes in `0..=9`.
#[inline]
pub(crate) fn split(value: u64) -> u64 {
    // In these ranges `* 10486 >> 20` divides by 100, and `* 103 >> 10` by 10.
    let fours = (value / 10_000) | ((value % 10_000) << 32);
    let high = ((fours * 10486) >> 20) & 0x7f_0000_007f;
    let pairs = high | ((fours - high * 100) << 16);
    let tens = ((pairs * 103) >> 10) & 0x000f_000f_000f_000f;
    tens | ((pairs - tens * 10) << 8)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_character_at_every_place_parses_as_in_std() {
        for digits in ["18446744073709551615000", "99999999999999999999999"] {
            for len in 0..=digits.len() {
                for at in 0..len {
                    for c in (0..=255u8).map(char::from) {
                        let token = format!("{}{}{}", &digits[..at], c, &digits[at + 1..len]);
                        assert_eq!(parse(&token), token.parse().ok(), "{:?}", token);
                    }
                }
            }
        }
        assert_eq!(parse(""), None);
    }

    #[test]
    fn both_halves_split_into_their_digits() {
        for half in 0..10_000 {
            let value = half * 10_000 + (9_999 - half);
            let text = (split(value) | ZEROS).to_le_bytes();
            assert_eq!(text, format!("{:08}", value).as_bytes());
        }
    }
}
