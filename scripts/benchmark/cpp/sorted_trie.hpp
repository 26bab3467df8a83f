// Sorted 30-bit values as the leaves of a trie: a subtree is a slice.
#pragma once
#include <algorithm>
#include <vector>

#include "io.hpp"
using u32 = std::uint32_t;

// Sorts by three digits of 10 bits, and drops repeats.
inline void sort_distinct(std::vector<u32> &values) {
    values.erase(std::unique(values.begin(), values.end()), values.end());
    if (std::is_sorted(values.begin(), values.end())) return;
    static u32 places[3][1024];
    for (u32 value : values)
        for (int digit = 0; digit < 3; digit++) places[digit][value >> 10 * digit & 1023]++;
    std::vector<u32> moved(values.size());
    for (int digit = 0; digit < 3; digit++) {
        u32 total = 0;
        for (u32 &place : places[digit]) total += place, place = total - place;
        for (u32 value : values) moved[places[digit][value >> 10 * digit & 1023]++] = value;
        values.swap(moved);
    }
    values.erase(std::unique(values.begin(), values.end()), values.end());
}

struct Subtree {
    const u32 *begin, *end;
    long size() const { return end - begin; }
    u32 varying() const { return *begin ^ end[-1]; }
    // The values without and with `bit`. They must agree on all higher bits.
    std::pair<Subtree, Subtree> split(u32 bit) const {
        const u32 *middle = std::partition_point(begin, end, [=](u32 v) { return !(v & bit); });
        return {{begin, middle}, {middle, end}};
    }
};

inline u32 top_bit(u32 value) { return 1u << (31 ^ __builtin_clz(value)); }

// The least a ^ b ^ FLIP over the values a of `left` and b of `right`.
template <u32 FLIP> u32 least_xor(Subtree left, Subtree right) {
    u32 least = ~0u;
    if (left.size() * right.size() <= 96) {
        for (const u32 *a = left.begin; a < left.end; a++)
            for (const u32 *b = right.begin; b < right.end; b++)
                least = std::min(least, *a ^ *b ^ FLIP);
        return least;
    }
    u32 bit = top_bit(left.varying() | right.varying());
    auto [left_0, left_1] = left.split(bit);
    auto [right_0, right_1] = right.split(bit);
    if (FLIP) std::swap(right_0, right_1);
    bool zeros = left_0.size() && right_0.size(), ones = left_1.size() && right_1.size();
    if (zeros) least = least_xor<FLIP>(left_0, right_0);
    if (ones) least = std::min(least, least_xor<FLIP>(left_1, right_1));
    return least;
}
