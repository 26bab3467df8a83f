#include "basis.hpp"

// Zassenhaus: eliminate the rows (u, u) and (v, 0). Those with a zero left half span the answer.
int main() {
    for (u64 cases = read_number(); cases--;) {
        Basis basis;
        for (u64 count = read_number(); count--;) basis.insert(read_number() * ((1ULL << 32) + 1));
        for (u64 count = read_number(); count--;) basis.insert(read_number() << 32);
        u64 *end = std::remove_if(basis.rows, basis.rows + basis.rank, [](u64 row) { return row >> 32; });
        write_number(end - basis.rows, end == basis.rows ? '\n' : ' ');
        for (u64 *row = basis.rows; row != end; row++) write_number(*row, row + 1 == end ? '\n' : ' ');
    }
}
