// What a fast contestant writes for the f2- problems: block reads and writes, digits converted 32
// at a time, and Four Russians with AVX2 and several tables a pass. It checks no input.
#pragma once
#pragma GCC optimize("O3")
#pragma GCC target("avx2,bmi,bmi2")
#include <immintrin.h>
#include <unistd.h>

#include <algorithm>
#include <cstdint>
#include <cstring>

constexpr int MOST = 4096;
// A pass adds PANEL rows, eight from each table, to BLOCK vectors of every row.
constexpr int TABLES = 8, BLOCK = 2;
constexpr int PANEL = 8 * TABLES;
using u64 = std::uint64_t;

// Column `c` is bit `c % 64` of word `c / 64`.
template <int COLUMNS>
union Row {
    // The padding keeps the rows out of each other's cache sets.
    alignas(64) __m256i vectors[COLUMNS / 256 + 2];
    u64 words[COLUMNS / 64];
    std::uint32_t halves[COLUMNS / 32];

    u64 panel(int first) const { return words[first / 64] >> first % 64 & ~0ull >> (64 - PANEL); }
};

inline char in_buffer[(1 << 16) + 64], *in_at = in_buffer, *in_end = in_buffer;

// Makes `count` bytes ready at `in_at`, or all that are left.
inline void want(int count) {
    if (in_end - in_at >= count) return;
    in_end = std::copy(std::min(in_at, in_end), in_end, in_buffer);
    in_at = in_buffer;
    while (in_end - in_at < count) {
        ssize_t got = read(0, in_end, in_buffer + (1 << 16) - in_end);
        if (got <= 0) break;
        in_end += got;
    }
}

inline int read_size() {
    want(8);
    int size = 0;
    while (*in_at >= '0') size = 10 * size + *in_at++ - '0';
    in_at++;
    return size;
}

template <class R>
void read_rows(R *rows, int height, int width) {
    for (R *row = rows; row < rows + height; row++) {
        want(width + 1);
        for (int at = 0; at < width; at += 32) {
            __m256i digits = _mm256_loadu_si256((const __m256i *)(in_at + at));
            row->halves[at / 32] = _mm256_movemask_epi8(_mm256_slli_epi64(digits, 7));
        }
        if (width % 32) row->halves[width / 32] &= (1u << width % 32) - 1;
        in_at += width + 1;
    }
}

inline void write_text(const char *text, const char *end) {
    while (text < end) text += write(1, text, end - text);
}

// Writes `width` columns of each row, from `first`, which is a multiple of 32.
template <class R>
void write_rows(const R *rows, int height, int first, int width) {
    static char buffer[(1 << 16) + MOST + 64];
    const u64 each = 0x0101010101010101;
    const __m256i bytes = _mm256_setr_epi64x(0, each, 2 * each, 3 * each);
    const __m256i bits = _mm256_set1_epi64x(0x8040201008040201);
    char *end = buffer;
    for (const R *row = rows; row < rows + height; row++) {
        for (int at = 0; at < width; at += 32) {
            __m256i copies = _mm256_shuffle_epi8(_mm256_set1_epi32(row->halves[(first + at) / 32]), bytes);
            __m256i minus_ones = _mm256_cmpeq_epi8(copies & bits, bits);
            _mm256_storeu_si256((__m256i *)(end + at), _mm256_sub_epi8(_mm256_set1_epi8('0'), minus_ones));
        }
        end += width;
        *end++ = '\n';
        if (end - buffer >= 1 << 16) write_text(buffer, end), end = buffer;
    }
    write_text(buffer, end);
}

// Adds to each target, in the columns `from..to`, the sources that its selector picks.
template <class R>
void add_sums(const R *sources, const u64 *selectors, R *targets, int count, int from, int to) {
    alignas(64) static __m256i tables[TABLES][256][BLOCK];
    for (int first = from / 256 / BLOCK * BLOCK; 256 * first < to; first += BLOCK) {
        for (int source = 0; source < PANEL; source++) {
            auto table = tables[source / 8];
            for (int known = 0, half = 1 << source % 8; known < half; known++)
                for (int at = 0; at < BLOCK; at++)
                    table[half + known][at] = table[known][at] ^ sources[source].vectors[first + at];
        }
        for (int row = 0; row < count; row++) {
            u64 selector = selectors[row];
            if (!selector) continue;
            __m256i sum[BLOCK], *target = targets[row].vectors + first;
            for (int at = 0; at < BLOCK; at++) sum[at] = target[at];
            for (int table = 0; table < TABLES; table++)
                for (int at = 0; at < BLOCK; at++) sum[at] ^= tables[table][selector >> 8 * table & 255][at];
            for (int at = 0; at < BLOCK; at++) target[at] = sum[at];
        }
    }
}

// Brings the first `size` columns to a triangle, or with `reduce` to the identity, and returns
// whether that is possible. The rows are `width` columns long.
template <class R>
bool eliminate(R *rows, int size, int width, bool reduce) {
    static u64 words[MOST];
    for (int first = 0; first < size; first += PANEL) {
        int count = std::min(PANEL, size - first), top = reduce ? 0 : first, end = first + count;
        for (int row = top; row < size; row++) words[row] = rows[row].panel(first);
        auto add = [&](int target, int source) {
            words[target] ^= words[source];
            for (int at = first / 256; 256 * at < width; at++) rows[target].vectors[at] ^= rows[source].vectors[at];
        };
        for (int pivot = first; pivot < end; pivot++) {
            u64 bit = 1ull << (pivot - first);
            auto has_bit_when_reduced = [&](u64 word) {
                for (u64 ones = word & (bit - 1); ones; ones &= ones - 1) word ^= words[first + _tzcnt_u64(ones)];
                return word & bit;
            };
            int found = std::find_if(words + pivot, words + size, has_bit_when_reduced) - words;
            if (found == size) return false;
            std::swap(rows[pivot], rows[found]);
            std::swap(words[pivot], words[found]);
            for (u64 ones = words[pivot] & (bit - 1); ones; ones &= ones - 1) add(pivot, first + _tzcnt_u64(ones));
            for (int row = first; row < pivot; row++)
                if (words[row] & bit) add(row, pivot);
        }
        std::fill(words + first, words + end, 0);
        // The sources are zero past some column, as long as the identity beside them is sparse.
        int used = 0;
        for (int row = first; row < end; row++)
            for (int at = (width + 63) / 64; at > used; at--)
                if (rows[row].words[at - 1]) used = at;
        add_sums(rows + first, words + top, rows + top, size - top, first, 64 * used);
    }
    return true;
}
