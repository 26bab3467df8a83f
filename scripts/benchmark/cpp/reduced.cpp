// Reads bases, each a count and its values, and prints the reduced form of each. It is not timed.
#include <algorithm>
#include <cstdio>
#include <vector>

int main() {
    for (int count; std::scanf("%d", &count) == 1;) {
        std::vector<unsigned> rows;
        for (unsigned value; count-- && std::scanf("%u", &value) == 1;) {
            for (unsigned row : rows) value = std::min(value, value ^ row);
            for (unsigned &row : rows) row = std::min(row, row ^ value);
            // A dependent value stays as a zero, so that it shows.
            rows.push_back(value);
        }
        std::sort(rows.begin(), rows.end());
        for (unsigned row : rows) std::printf("%u ", row);
        std::puts("");
    }
}
