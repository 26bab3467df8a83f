#include "quick_basis.hpp"

int main() {
    Basis basis;
    basis.read(read_number());
    write_line(~basis.minimize(~0ULL, basis.rank));
}
