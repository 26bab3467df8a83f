// A bottom-up segment tree of 32-bit bases. A leaf covers a block of values, an update stops at
// the first node whose span stays the same, and a merge stops once it can gain no more rank.
#pragma once
#include <algorithm>
#include <vector>

#include "io.hpp"
using u32 = std::uint32_t;

template <int BITS> struct Span {
    u32 rows[BITS];
    int rank = 0;

    u32 minimize(u32 value) const {
        for (int at = 0; at < rank; at++) value = std::min(value, value ^ rows[at]);
        return value;
    }

    void add(const u32 *values, int count, int most_rank) {
        for (int at = 0; at < count && rank < most_rank; at++)
            if (u32 rest = minimize(values[at])) rows[rank++] = rest;
    }
};

template <int BITS> struct SpanTree {
    static constexpr int BLOCK = 32;
    std::vector<u32> values;
    int leaves;
    std::vector<Span<BITS>> nodes;

    explicit SpanTree(std::vector<u32> initial)
        : values(std::move(initial)), leaves(values.size() / BLOCK + 1), nodes(2 * leaves) {
        values.resize(leaves * BLOCK);
        for (int node = 2 * leaves - 1; node > 0; node--) nodes[node] = rebuilt(node);
    }

    Span<BITS> rebuilt(int node) const {
        Span<BITS> span;
        if (node >= leaves) {
            span.add(&values[(node - leaves) * BLOCK], BLOCK, BITS);
        } else {
            span = nodes[2 * node];
            span.add(nodes[2 * node + 1].rows, nodes[2 * node + 1].rank, BITS);
        }
        return span;
    }

    void set(int index, u32 value) {
        u32 old = values[index];
        values[index] = value;
        for (int node = leaves + index / BLOCK; node > 0; node /= 2) {
            Span<BITS> span = rebuilt(node);
            if (!span.minimize(old) && !nodes[node].minimize(value)) return;
            nodes[node] = span;
        }
    }

    Span<BITS> span(int begin, int end) const {
        int inner_begin = std::min((begin + BLOCK - 1) / BLOCK * BLOCK, end);
        int inner_end = std::max(end / BLOCK * BLOCK, inner_begin);
        int parts[64], count = 0, most_rank = nodes[1].rank;
        int left = leaves + inner_begin / BLOCK, right = leaves + inner_end / BLOCK;
        for (; left < right; left /= 2, right /= 2) {
            if (left % 2) parts[count++] = left++;
            if (right % 2) parts[count++] = --right;
        }
        Span<BITS> span;
        if (count) span = nodes[parts[--count]];
        while (count--) span.add(nodes[parts[count]].rows, nodes[parts[count]].rank, most_rank);
        span.add(&values[begin], inner_begin - begin, most_rank);
        span.add(&values[inner_end], end - inner_end, most_rank);
        return span;
    }
};
