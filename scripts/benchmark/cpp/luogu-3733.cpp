// A basis that keeps the latest expiry in each slot, so nothing is deleted and there is no
// segment tree over time. Insertions and queries jump from bit to bit.
#include <utility>

#include "wide.hpp"

using Value = Bits<16>;
constexpr int NEVER = 1 << 30;

Value rows[1024], steps[501], cycles[1001];
int expiries[1024], parents[501], sizes[501], until[1001], latest[1001], ends[1001][2];

// The root above `vertex`. Adds the walk there to `walk`.
int climb(int vertex, Value &walk) {
    for (; parents[vertex]; vertex = parents[vertex]) walk ^= steps[vertex];
    return vertex;
}

// `expiry` is the first moment without the value, so an empty slot has 0.
void insert(Value value, int expiry) {
    for (int top = value.top(); top >= 0 && expiry; top = value.top(top)) {
        if (expiry > expiries[top]) std::swap(value, rows[top]), std::swap(expiry, expiries[top]);
        value ^= rows[top];
    }
}

int main() {
    read_number();
    int m = read_number(), changes = read_number(), added = 0;
    while (m--) {
        int u = read_number(), v = read_number();
        Value walk = Value::read();
        u = climb(u, walk), v = climb(v, walk);
        if (sizes[u] > sizes[v]) std::swap(u, v);
        if (u == v) insert(walk, NEVER);
        else parents[u] = v, steps[u] = walk, sizes[v] += sizes[u] + 1;
    }
    for (int now = 1, length; now <= changes; now++) {
        char kind = read_token(length)[1];
        int k = kind == 'd' ? ++added : read_number();
        if (kind == 'd') ends[k][0] = read_number(), ends[k][1] = read_number();
        else until[latest[k]] = now;
        if (kind == 'a') continue;
        cycles[now] = Value::read();
        for (int end : ends[k]) climb(end, cycles[now]);
        latest[k] = now, until[now] = NEVER;
    }
    for (int now = 0; now <= changes; now++) {
        insert(cycles[now], until[now]);
        Value best{};
        for (int word = 15; word >= 0; word--) {
            u64 alive = 0;
            for (int at = 0; at < 64; at++) alive |= u64(expiries[64 * word + at] > now) << at;
            while (u64 wanted = alive & ~best.words[word])
                best ^= rows[64 * word + 63 - __builtin_clzll(wanted)];
        }
        best.write_line();
    }
}
