#include "span_tree.hpp"

constexpr u32 MODULUS = 1'000'000'007;

u32 read_odd_letters() {
    int byte = read_byte();
    while (byte != EOF && byte < 'a') byte = read_byte();
    u32 odd = 0;
    for (; byte >= 'a'; byte = read_byte()) odd ^= 1u << (byte - 'a');
    return odd;
}

[[gnu::flatten]] int main() {
    int n = read_number(), queries = read_number();
    std::vector<u32> words(n), powers(n + 1, 1);
    for (u32 &word : words) word = read_odd_letters();
    for (int at = 1; at <= n; at++) powers[at] = powers[at - 1] * 2 % MODULUS;
    SpanTree<26> tree(std::move(words));
    while (queries--) {
        int kind = read_number(), begin = read_number() - 1;
        if (kind == 1) {
            tree.set(begin, read_odd_letters());
            continue;
        }
        int end = read_number();
        Span<26> span = tree.span(begin, end);
        u64 good_xors = 1;
        for (int letter = 0; letter < 26; letter++)
            good_xors += span.rank == 26 || !span.minimize(1u << letter);
        write_number((good_xors * powers[end - begin - span.rank] - 1) % MODULUS);
    }
}
