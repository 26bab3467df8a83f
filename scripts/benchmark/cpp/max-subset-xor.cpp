#include "basis.hpp"

int main() {
    Basis basis;
    basis.read(read_number());
    write_number(~basis.minimize(~0ULL, basis.rank));
}
