#include "keyed.hpp"
#include "long_numbers.hpp"

[[gnu::flatten]] int main() {
    std::vector<u64> values(read_number());
    std::vector<u64> targets(read_number());
    for (u64 &value : values) value = read_value();
    Ranges ranges(values.size(), targets.size());
    for (u64 &target : targets) ranges.read_one(), target = read_value();
    ranges.sweep<60>(values, [&](int query, int first, const auto &basis) {
        u64 rest = targets[query];
        while (rest) {
            int pivot = 63 ^ __builtin_clzll(rest);
            if (basis.keys[pivot] < first) break;
            rest ^= basis.rows[pivot];
        }
        targets[query] = rest;
    });
    for (u64 rest : targets) rest ? write_text("No\n", 3) : write_text("Yes\n", 4);
}
