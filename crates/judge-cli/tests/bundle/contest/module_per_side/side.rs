pub const NAME: &str = "plain";

pub fn value() -> usize {
    xor_basis::count_distinct(&[1, 2])
}
