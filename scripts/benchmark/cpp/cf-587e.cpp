#include "span_tree.hpp"

[[gnu::flatten]] int main() {
    int n = read_number(), queries = read_number();
    std::vector<u32> initial(n), differences(n), updates(n + 1);
    for (int at = 0; at < n; at++) {
        initial[at] = read_number();
        differences[at] = initial[at] ^ (at ? initial[at - 1] : 0);
    }
    SpanTree<30> tree(std::move(differences));
    while (queries--) {
        int kind = read_number(), begin = read_number() - 1, end = read_number();
        if (kind == 1) {
            u32 change = read_number();
            for (int index : {begin, end}) {
                if (index < n) tree.set(index, tree.values[index] ^ change);
                for (int at = index + 1; at <= n; at += at & -at) updates[at] ^= change;
            }
        } else {
            u32 first = initial[begin];
            for (int at = begin + 1; at > 0; at &= at - 1) first ^= updates[at];
            Span<30> span = tree.span(begin + 1, end);
            write_number(1LL << (span.rank + (span.minimize(first) != 0)));
        }
    }
}
