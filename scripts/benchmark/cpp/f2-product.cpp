#include "four_russians.hpp"

Row<MOST> left[1], right[MOST], product[MOST];
u64 selectors[MOST / PANEL][MOST + 8];

int main() {
    int n = read_size(), m = read_size(), k = read_size();
    for (int row = 0; row < n; row++) {
        read_rows(left, 1, m);
        for (int first = 0; first < m; first += PANEL) selectors[first / PANEL][row] = left->panel(first);
    }
    read_rows(right, m, k);
    for (int column = 0; column < k; column += 256 * BLOCK)
        for (int first = 0; first < m; first += PANEL)
            add_sums(right + first, selectors[first / PANEL], product, n, column, column + 1);
    write_rows(product, n, 0, k);
}
