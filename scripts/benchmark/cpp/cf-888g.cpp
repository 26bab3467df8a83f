#include "sorted_trie.hpp"

u64 tree_weight(Subtree values) {
    if (values.size() <= 2) return values.varying();
    auto [low, high] = values.split(top_bit(values.varying()));
    return tree_weight(low) + tree_weight(high) + least_xor<0>(low, high);
}

int main() {
    std::vector<u32> values(read_number());
    for (u32 &value : values) value = read_number();
    values.erase(std::unique(values.begin(), values.end()), values.end());
    if (!std::is_sorted(values.begin(), values.end())) sort_distinct(values);
    write_number(tree_weight({values.data(), values.data() + values.size()}));
}
