// Sorted 30-bit values as the leaves of a trie: a subtree is a slice.
#pragma once
#include <algorithm>
#include <vector>

#include "io.hpp"
using u32 = std::uint32_t;

// Sorts by three digits of 10 bits, and drops repeats.
inline void sort_distinct(std::vector<u32> &values) {
    static u32 places[3][1024];
    for (u32 value : values)
        places[0][value & 1023]++, places[1][value >> 10 & 1023]++, places[2][value >> 20]++;
    std::vector<u32> moved(values.size());
    for (int digit = 0; digit < 3; digit++) {
        if (places[digit][0] == values.size()) continue;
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

// The least of `least` and a ^ b ^ FLIP, over the values a of `left` and b of `right`.
template <u32 FLIP> u32 least_xor(Subtree left, Subtree right, u32 least = ~0u) {
    if (left.size() * right.size() <= 160) {
        if (left.size() > right.size()) std::swap(left, right);
        for (const u32 *a = left.begin; a < left.end; a += 2) {
            u32 first = *a ^ FLIP, second = a[a + 1 < left.end] ^ FLIP;
            for (const u32 *b = right.begin; b < right.end; b++)
                least = std::min(least, std::min(first ^ *b, second ^ *b));
        }
        return least;
    }
    u32 bit = top_bit(left.varying() | right.varying());
    if (((*left.begin ^ *right.begin ^ FLIP) & -2 * bit) >= least) return least;
    auto [left_0, left_1] = left.split(bit);
    auto [right_0, right_1] = right.split(bit);
    if (FLIP) std::swap(right_0, right_1);
    bool zeros = left_0.size() && right_0.size(), ones = left_1.size() && right_1.size();
    if (zeros) least = least_xor<FLIP>(left_0, right_0, least);
    if (ones) least = least_xor<FLIP>(left_1, right_1, least);
    return least;
}
