// Input and output as the top of a judge's table has them: raw system calls, eight digits to a
// load on the way in, and four to a lookup on the way out. Nothing is checked.
#pragma once
#include <unistd.h>

#include <cstdint>
#include <cstring>
using u64 = std::uint64_t;

constexpr int CHUNK = 1 << 16;
// `look_ahead` makes so many bytes readable. Those past the end of the input are zeros.
constexpr int HORIZON = 128;

alignas(64) inline char input[HORIZON + CHUNK + 2 * HORIZON];
// The next byte, and the last place from which a whole horizon can be seen.
inline char *cursor = input + HORIZON, *last_safe = input;

[[gnu::noinline]] inline void next_chunk() {
    char *chunk = input + HORIZON, *end = chunk;
    long unread = last_safe + HORIZON - cursor;
    cursor = static_cast<char *>(std::memmove(chunk - unread, cursor, unread));
    while (end - cursor < HORIZON) {
        long count = read(0, end, chunk + CHUNK - end);
        if (count <= 0) {
            std::memset(end, 0, HORIZON);
            last_safe = end + HORIZON;
            return;
        }
        end += count;
    }
    last_safe = end - HORIZON;
}

// Skips to the next token and returns it. The caller sets `cursor` past what it uses.
[[gnu::always_inline]] inline char *look_ahead() {
    if (__builtin_expect(cursor > last_safe, 0)) next_chunk();
    char *at = cursor;
    while (__builtin_expect(*at <= ' ', 0)) at++;
    return at;
}

// The number that eight digits spell, the first in the lowest byte. A zero byte counts as `0`.
inline u64 octet_value(u64 octet) {
    u64 twos = (octet & 0x0f0f0f0f0f0f0f0f) * (10 << 8 | 1) >> 8;
    u64 fours = (twos & 0x00ff00ff00ff00ff) * (100 << 16 | 1) >> 16;
    return (fours & 0x0000ffff0000ffff) * (10'000ULL << 32 | 1) >> 32;
}

[[gnu::always_inline]] inline u64 read_number() {
    static constexpr unsigned SCALES[] = {1, 10, 100, 1'000, 10'000, 100'000, 1'000'000, 10'000'000};
    char *at = look_ahead();
    u64 octet, value = 0;
    // Bit 4 is set in every digit, and in no separator.
    auto load_separators = [&] {
        std::memcpy(&octet, at, 8);
        return ~octet & 0x1010101010101010;
    };
    u64 separators = load_separators();
    if (separators) {
        int bit = __builtin_ctzll(separators);
        cursor = at + bit / 8 + 1;
        return octet_value(octet << (68 - bit));
    }
    do {
        value = value * 100'000'000 + octet_value(octet);
        at += 8;
    } while (!(separators = load_separators()));
    int bit = __builtin_ctzll(separators);
    cursor = at + bit / 8 + 1;
    return value * SCALES[bit / 8] + octet_value(octet << 8 << (60 - bit));
}

// The four digits of each number below 10,000, the first in the lowest byte.
inline constexpr struct Groups {
    std::uint32_t of[10'000] = {};
    constexpr Groups() {
        for (unsigned n = 0; n < 10'000; n++)
            of[n] = 0x30303030 | n / 1000 | n / 100 % 10 << 8 | n / 10 % 10 << 16 | n % 10 << 24;
    }
} GROUPS;

inline char output[CHUNK + 32], *written = output;

[[gnu::destructor]] static void flush_output() {
    for (char *from = output; from < written;) {
        long count = write(1, from, written - from);
        if (count < 0) _exit(1);
        from += count;
    }
    written = output;
}

// Writes a value of at most `MOST` groups of four digits, and returns its end.
template <int MOST> [[gnu::always_inline]] inline char *write_groups(char *to, u64 value) {
    if constexpr (MOST > 1) {
        if (value >= 10'000) {
            to = write_groups<MOST - 1>(to, value / 10'000);
            std::memcpy(to, &GROUPS.of[value % 10'000], 4);
            return to + 4;
        }
    }
    int zeros = (value < 10) + (value < 100) + (value < 1000);
    std::uint32_t digits = GROUPS.of[value] >> 8 * zeros;
    std::memcpy(to, &digits, 4);
    return to + 4 - zeros;
}

inline void write_line(long long value) {
    if (written >= output + CHUNK) flush_output();
    char *to = written;
    if (value < 0) *to++ = '-', value = -value;
    to = write_groups<5>(to, value);
    *to = '\n';
    written = to + 1;
}
