#include "quick_basis.hpp"

// Trusts that the values are distinct, as the statement says.
int main() {
    u64 n = read_number();
    Basis basis;
    basis.read(n);
    write_line((1ULL << basis.rank) - n);
}
