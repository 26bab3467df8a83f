pub const NAME: &str = "judge";

pub fn value() -> u64 {
    xor_basis::power_of_two(2, 9)
}
