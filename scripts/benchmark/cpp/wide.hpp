// What a fast contestant uses on long binary numbers: block reads, eight digits to a
// multiplication, fixed arrays of words, and AVX2 by pragma. Nothing checks its input.
#pragma once
#pragma GCC optimize("O3")
#ifdef __x86_64__
#pragma GCC target("avx2,bmi,bmi2,lzcnt,popcnt")
#endif
#include "io.hpp"

constexpr u64 LOW_BITS = 0x0101010101010101, STAGGER = 0x8040201008040201;

// The next token, where it lies in the buffer. It has at most 4000 characters.
inline const char *read_token(int &length) {
    if (std::size_t left = in_end - in_at; left < 4096) {
        std::memmove(in_buffer, in_at, left);
        in_at = in_buffer;
        in_end = in_buffer + left + std::fread(in_buffer + left, 1, sizeof in_buffer - left, stdin);
    }
    while (*in_at <= ' ') in_at++;
    const char *token = in_at;
    for (u64 octet; in_at + 8 <= in_end; in_at += 8) {
        std::memcpy(&octet, in_at, 8);
        if (~octet & LOW_BITS << 4) break;
    }
    while (in_at < in_end && *in_at > ' ') in_at++;
    length = in_at - token;
    return token;
}

// Bit i is worth 2^i.
template <int WORDS> struct alignas(32) Bits {
    u64 words[WORDS];

    bool operator[](int at) const { return words[at / 64] >> at % 64 & 1; }
    void operator^=(const Bits &other) {
        for (int at = 0; at < WORDS; at++) words[at] ^= other.words[at];
    }
    // The highest set bit, which is at most `from`, or -1.
    int top(int from = 64 * WORDS - 1) const {
        for (int at = from / 64; at >= 0; at--)
            if (words[at]) return 64 * at + 63 - __builtin_clzll(words[at]);
        return -1;
    }

    static Bits read() {
        int length;
        const char *digits = read_token(length);
        Bits bits{};
        auto *bytes = reinterpret_cast<unsigned char *>(bits.words);
        for (u64 octet; length >= 8; *bytes++ = (octet & LOW_BITS) * STAGGER >> 56)
            std::memcpy(&octet, digits + (length -= 8), 8);
        for (int at = 0; at < length; at++) *bytes = *bytes << 1 | (digits[at] & 1);
        return bits;
    }
    void write_line() const {
        if (writer.used + 64 * WORDS + 1 > sizeof writer.buffer) writer.flush();
        char *to = writer.buffer + writer.used;
        int length = top() < 0 ? 1 : top() + 1;
        while (length % 8) *to++ = '0' + (*this)[--length];
        for (auto *bytes = reinterpret_cast<const unsigned char *>(words); length; to += 8) {
            u64 octet = (bytes[(length -= 8) / 8] * STAGGER >> 7 & LOW_BITS) | '0' * LOW_BITS;
            std::memcpy(to, &octet, 8);
        }
        *to++ = '\n';
        writer.used = to - writer.buffer;
    }
};
