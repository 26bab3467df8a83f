// Reduced rows, then one XOR per value: counting up flips a run of low bits, and so of rows.
#include "wide.hpp"

int main() {
    u64 n = read_number(), first = read_number() - 1, last = read_number();
    u64 slots[60] = {}, pivots = 0;
    while (n--) {
        // The rows stay reduced, so the value's pivot bits say at once which ones it needs.
        u64 value = read_number();
        for (u64 bits = value & pivots; bits; bits &= bits - 1) value ^= slots[__builtin_ctzll(bits)];
        if (!value) continue;
        int top = 63 - __builtin_clzll(value);
        for (u64 &row : slots)
            if (row >> top & 1) row ^= value;
        slots[top] = value;
        pivots |= u64{1} << top;
    }
    u64 runs[61] = {}, run = 0, value = 0;
    int rank = 0;
    for (u64 row : slots) {
        if (!row) continue;
        if (first >> rank & 1) value ^= row;
        runs[rank++] = run ^= row;
    }
    for (u64 k = first + 1; k <= last; k++) {
        write_number(value, k == last ? '\n' : ' ');
        value ^= runs[__builtin_ctzll(k)];
    }
}
