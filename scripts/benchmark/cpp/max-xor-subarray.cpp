#include "sorted_trie.hpp"

int main() {
    std::vector<u32> prefixes(read_number() + 1);
    for (std::size_t at = 1; at < prefixes.size(); at++)
        prefixes[at] = prefixes[at - 1] ^ read_number();
    sort_distinct(prefixes);
    Subtree all{prefixes.data(), prefixes.data() + prefixes.size()};
    if (all.size() == 1) return write_number(0), 0;
    auto [low, high] = all.split(top_bit(all.varying()));
    write_number(~least_xor<~0u>(low, high));
}
