#include <vector>

#include "quick_basis.hpp"

// A prefix's basis is a prefix of the rows, so no basis is copied and no query is sorted.
int main() {
    u64 n = read_number(), queries = read_number();
    Basis basis;
    struct Prefix {
        unsigned rank, subsets;
    };
    std::vector<Prefix> prefixes(n + 1, {0, 1});
    for (u64 len = 1; len <= n; len++) {
        unsigned subsets = prefixes[len - 1].subsets;
        if (!basis.insert(read_number())) subsets = 2 * subsets - (2 * subsets >= MODULUS ? MODULUS : 0);
        prefixes[len] = {unsigned(basis.rank), subsets};
    }
    while (queries--) {
        Prefix prefix = prefixes[read_number()];
        write_line(basis.minimize(read_number(), prefix.rank) ? 0 : prefix.subsets);
    }
}
