#include "quick_basis.hpp"

int main() {
    Basis basis;
    u64 total = 0;
    for (u64 n = read_number(); n--;) {
        u64 value = read_number();
        basis.insert(value);
        total ^= value;
    }
    write_line(total ? basis.rank : -1);
}
