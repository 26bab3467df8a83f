// For rows of 1 to 64 digits, each of which goes into a basis as it is read.
#include "quick_basis.hpp"

int main() {
    u64 count = read_number();
    int width = read_number();
    Basis basis;
    while (count--) {
        char *at = look_ahead(), *end = at + width;
        u64 row = 0, octet;
        for (; end - at >= 8; at += 8) {
            std::memcpy(&octet, at, 8);
            row = row << 8 | (octet & 0x0101010101010101) * 0x8040201008040201 >> 56;
        }
        while (at < end) row = 2 * row + (*at++ & 1);
        cursor = end + 1;
        basis.insert(row);
    }
    write_line(basis.rank);
}
