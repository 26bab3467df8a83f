#include "quick_basis.hpp"

int main() {
    for (u64 cases = read_number(); cases--;) {
        u64 k = read_number();
        Basis basis;
        basis.read(read_number());
        write_line(1ULL << (k - basis.rank));
    }
}
