#include <algorithm>

#include "quick_basis.hpp"

int main() {
    u64 n = read_number();
    Basis basis;
    basis.read(n);
    u64 *rows = basis.rows;
    int rank = basis.rank;
    std::sort(rows, rows + rank);
    for (int low = 0; low < rank; low++)
        for (int high = low + 1; high < rank; high++)
            rows[high] = std::min(rows[high], rows[high] ^ rows[low]);
    for (u64 queries = read_number(); queries--;) {
        u64 k = read_number() - (n > u64(rank)), value = 0;
        if (k >> rank) {
            write_line(-1);
            continue;
        }
        for (int bit = 0; bit < rank; bit++) value ^= rows[bit] & -(k >> bit & 1);
        write_line(value);
    }
}
