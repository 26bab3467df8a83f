#include "four_russians.hpp"

Row<2 * MOST> rows[MOST];

int main() {
    int size = read_size(), right = (size + 63) / 64 * 64;
    read_rows(rows, size, size);
    for (int row = 0; row < size; row++) rows[row].words[(right + row) / 64] = 1ull << row % 64;
    const char *none = "-1\n";
    if (eliminate(rows, size, right + size, true)) write_rows(rows, size, right, size);
    else write_text(none, none + 3);
}
