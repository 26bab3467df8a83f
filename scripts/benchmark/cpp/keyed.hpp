// A basis that keeps the largest key on each pivot, and a sweep that answers ranges with it.
#pragma once
#include <algorithm>
#include <vector>

#include "io.hpp"
using u32 = std::uint32_t;

inline void write_text(const char *text, std::size_t length) {
    if (writer.used + length > sizeof writer.buffer) writer.flush();
    std::memcpy(writer.buffer + writer.used, text, length);
    writer.used += length;
}

// Keys are positive, so an empty slot loses to every value.
template <class Word, int BITS> struct KeyedBasis {
    Word rows[BITS];
    int keys[BITS];

    void insert(Word value, int key) {
        while (value) {
            int pivot = 63 ^ __builtin_clzll(value), held = keys[pivot];
            Word row = rows[pivot], sum = value ^ row;
            if (!sum && key > held) return void(keys[pivot] = key);
            rows[pivot] = row ^ (sum & -Word(key > held));
            keys[pivot] = std::max(key, held);
            if (!row) return;
            key = std::min(key, held);
            value = sum;
        }
    }

    Word row_from(int pivot, int least_key) const {
        return rows[pivot] & -Word(keys[pivot] >= least_key);
    }
};

// Questions about ranges, filed under their last position. Positions start at 1.
struct Ranges {
    struct Link {
        int first, next;
    };
    std::vector<int> heads;
    std::vector<Link> links;

    Ranges(int length, int count) : heads(length + 1, -1) { links.reserve(count); }

    void read_one() {
        int first = read_number(), last = read_number();
        links.push_back({first, heads[last]});
        heads[last] = links.size() - 1;
    }

    template <int BITS, class Word, class Answer>
    void sweep(const std::vector<Word> &values, Answer answer) const {
        KeyedBasis<Word, BITS> basis{};
        int length = values.size();
        for (int last = 1; last <= length; last++) {
            if (last + 8 <= length) __builtin_prefetch(links.data() + std::max(heads[last + 8], 0));
            basis.insert(values[last - 1], last);
            for (int query = heads[last]; query >= 0; query = links[query].next)
                answer(query, links[query].first, basis);
        }
    }
};
