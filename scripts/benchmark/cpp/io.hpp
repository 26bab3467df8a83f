// Block reads and a hand-made writer. Nothing checks its input.
#pragma once
#include <cstdint>
#include <cstdio>
#include <cstring>
using u64 = std::uint64_t;

inline char in_buffer[1 << 16], *in_at = in_buffer, *in_end = in_buffer;

inline int read_byte() {
    if (in_at == in_end) {
        in_at = in_buffer;
        in_end = in_buffer + std::fread(in_buffer, 1, sizeof in_buffer, stdin);
        if (in_at == in_end) return EOF;
    }
    return *in_at++;
}

inline u64 read_number() {
    int byte = read_byte();
    while (byte != EOF && byte < '0') byte = read_byte();
    u64 value = 0;
    for (; byte >= '0'; byte = read_byte()) value = value * 10 + (byte - '0');
    return value;
}

inline struct Writer {
    char buffer[1 << 16];
    std::size_t used = 0;
    void flush() {
        std::fwrite(buffer, 1, used, stdout);
        used = 0;
    }
    ~Writer() { flush(); }
} writer;

inline void write_number(long long value, char after = '\n') {
    if (writer.used + 32 > sizeof writer.buffer) writer.flush();
    char digits[48], *end = digits + 24, *start = end;
    *--start = after;
    u64 rest = value < 0 ? -value : value;
    do *--start = '0' + rest % 10;
    while (rest /= 10);
    if (value < 0) *--start = '-';
    std::memcpy(writer.buffer + writer.used, start, 24);
    writer.used += end - start;
}
