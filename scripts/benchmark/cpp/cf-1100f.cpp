#include "keyed.hpp"

[[gnu::flatten]] int main() {
    std::vector<u32> values(read_number());
    for (u32 &value : values) value = read_number();
    std::vector<u32> maxima(read_number());
    Ranges ranges(values.size(), maxima.size());
    for (std::size_t query = 0; query < maxima.size(); query++) ranges.read_one();
    ranges.sweep<20>(values, [&](int query, int first, const auto &basis) {
        u32 best = 0;
        for (int pivot = 19; pivot >= 0; pivot--)
            best = std::max(best, best ^ basis.row_from(pivot, first));
        maxima[query] = best;
    });
    for (u32 best : maxima) write_number(best);
}
