// A basis by highest bit that jumps from one to the next, and stops reading at full rank.
#include "wide.hpp"

using Row = Bits<16>;
Row rows[1000];
bool is_held[1000], parities[1000];

int main() {
    int n = read_number(), m = read_number(), rank = 0, count = 0;
    for (; rank < n && count < m; count++) {
        Row row = Row::read();
        bool parity = read_number();
        int top = row.top();
        for (; top >= 0 && is_held[top]; top = row.top(top)) {
            row ^= rows[top];
            parity ^= parities[top];
        }
        if (top < 0) continue;
        rows[top] = row;
        parities[top] = parity;
        is_held[top] = true;
        rank++;
    }
    if (rank < n) return std::puts("Cannot Determine") < 0;
    Row solution{};
    for (int at = 0; at < n; at++) {
        u64 shared = 0;
        for (int word = 0; word < 16; word++) shared ^= rows[at].words[word] & solution.words[word];
        solution.words[at / 64] |= u64(parities[at] ^ __builtin_parityll(shared)) << at % 64;
    }
    write_number(count);
    for (int at = n - 1; at >= 0; at--, writer.used += 6)
        std::memcpy(writer.buffer + writer.used, solution[at] ? "?y7M#\n" : "Earth\n", 6);
}
