#include "four_russians.hpp"

Row<MOST> rows[MOST];

int main() {
    int size = read_size();
    read_rows(rows, size, size);
    const char *answer = eliminate(rows, size, size, false) ? "1\n" : "0\n";
    write_text(answer, answer + 2);
}
