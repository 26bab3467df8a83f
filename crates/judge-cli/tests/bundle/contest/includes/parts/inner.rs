pub fn power() -> u64 {
    xor_basis::power_of_two(3, 9)
}
