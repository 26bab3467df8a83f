// Reading input that is mostly long numbers.
#pragma once
#include "io.hpp"

// Away from the buffer's end, no byte needs a check.
inline u64 read_value() {
    char *at = in_at;
    if (in_end - at < 32 || *at < '0') return read_number();
    u64 value = 0;
    for (; *at >= '0'; at++) value = value * 10 + (*at - '0');
    in_at = at + 1;
    return value;
}
