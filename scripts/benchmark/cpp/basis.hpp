// The basis that most contest solutions use: a list of rows, and min(x, x ^ row).
#pragma once
#include <algorithm>

#include "io.hpp"

struct Basis {
    u64 rows[64];
    int rank = 0;

    u64 minimize(u64 value, int count) const {
        for (int i = 0; i < count; i++) value = std::min(value, value ^ rows[i]);
        return value;
    }

    bool insert(u64 value) {
        value = minimize(value, rank);
        if (value) rows[rank++] = value;
        return value;
    }
};
