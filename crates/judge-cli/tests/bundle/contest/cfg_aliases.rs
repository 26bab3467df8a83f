// input:
// output: 1
#[cfg(ONLINE_JUDGE)]
type Span = xor_basis::Basis<u64>;
#[cfg(not(ONLINE_JUDGE))]
type Span = xor_basis::WitnessBasis<u64>;

fn main() {
    let mut span = Span::new();
    span.insert(6);
    println!("{}", span.rank());
}
