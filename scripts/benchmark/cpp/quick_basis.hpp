// The basis of most contest solutions, a list of rows and min(x, x ^ row), with the shortcut of
// the fastest: once the rows span all the bits that they use, a value costs one test of a mask.
#pragma once
#include "quick_io.hpp"

constexpr unsigned MODULUS = 1'000'000'007;

struct Basis {
    int rank = 0;
    u64 used_bits = 0, outside_span = ~0ULL;
    u64 rows[64];

    // The least XOR of `value` with some of the first `count` rows.
    u64 minimize(u64 value, int count) const {
        for (const u64 *row = rows; row != rows + count; row++)
            value = (value ^ *row) < value ? value ^ *row : value;
        return value;
    }

    bool insert(u64 value) {
        if ((value & outside_span) == 0) return false;
        value = minimize(value, rank);
        if (value == 0) return false;
        rows[rank++] = value;
        used_bits |= value;
        if (__builtin_popcountll(used_bits) == rank) outside_span = ~used_bits;
        return true;
    }

    void read(u64 count) {
        while (count--) insert(read_number());
    }
};
