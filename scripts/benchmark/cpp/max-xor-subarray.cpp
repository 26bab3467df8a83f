#include "long_numbers.hpp"
#include "sorted_trie.hpp"

[[gnu::flatten]] int main() {
    std::vector<u32> prefixes(read_number() + 1);
    // A repeated value brings back the prefix before last, which is there already.
    std::size_t kept = 1;
    for (u32 left = prefixes.size() - 1, prefix = 0, previous = 0; left > 0; left--) {
        u32 value = read_value();
        prefixes[kept] = prefix ^= value;
        kept += value != previous;
        previous = value;
    }
    prefixes.resize(kept);
    sort_distinct(prefixes);
    Subtree all{prefixes.data(), prefixes.data() + prefixes.size()};
    if (all.size() == 1) return write_number(0), 0;
    auto [low, high] = all.split(top_bit(all.varying()));
    write_number(~least_xor<~0u>(low, high));
}
