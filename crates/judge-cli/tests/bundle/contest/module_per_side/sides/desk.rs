pub const NAME: &str = "desk";

pub fn value() -> usize {
    xor_basis::Basis::<u32>::new().rank()
}
