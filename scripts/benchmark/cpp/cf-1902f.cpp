#include "keyed.hpp"

constexpr int BITS = 20;

struct Vertex {
    int neighbours = 0, degree = 0, size = 1, heavy_child = 0;
};
// A vertex's depth, and its heavy chain: the top, the top's depth and the top's parent.
struct Chain {
    int depth, top, top_depth, above;
};

[[gnu::flatten]] int main() {
    int n = read_number();
    std::vector<u32> values(n + 1);
    for (int v = 1; v <= n; v++) values[v] = read_number();
    std::vector<Vertex> tree(n + 1);
    for (int edge = 1; edge < n; edge++) {
        int u = read_number(), v = read_number();
        tree[u].neighbours ^= v, tree[u].degree++;
        tree[v].neighbours ^= u, tree[v].degree++;
    }
    // Once a vertex is a leaf, the XOR of its neighbours is its parent.
    std::vector<int> peeled;
    peeled.reserve(n);
    tree[0].size = 0;
    for (int start = 2; start <= n; start++)
        for (int leaf = start; leaf > 1 && tree[leaf].degree == 1; leaf = tree[leaf].neighbours) {
            Vertex &parent = tree[tree[leaf].neighbours];
            tree[leaf].degree = 0;
            parent.degree--, parent.neighbours ^= leaf, parent.size += tree[leaf].size;
            if (tree[leaf].size > tree[parent.heavy_child].size) parent.heavy_child = leaf;
            peeled.push_back(leaf);
        }
    peeled.push_back(1);

    std::vector<Chain> chains(n + 1);
    std::vector<KeyedBasis<u32, BITS>> to_root(n + 1);
    for (int at = n - 1; at >= 0; at--) {
        if (at >= 4) __builtin_prefetch(&to_root[peeled[at - 4]]);
        int v = peeled[at], parent = tree[v].neighbours, depth = chains[parent].depth + 1;
        chains[v] = tree[parent].heavy_child == v ? chains[parent] : Chain{0, v, depth, parent};
        chains[v].depth = depth;
        to_root[v] = to_root[parent];
        to_root[v].insert(values[v], depth);
    }

    for (int queries = read_number(); queries > 0; queries--) {
        int u = read_number(), v = read_number();
        if (chains[u].depth < chains[v].depth) std::swap(u, v);
        int right_depth = chains[v].depth;
        const auto &left = to_root[u], &right = to_root[v];
        for (int line = 0; line < 3; line++) __builtin_prefetch(left.rows + 16 * line);
        u32 target = read_number(), rows[BITS];
        while (chains[u].top != chains[v].top) {
            if (chains[u].top_depth < chains[v].top_depth) std::swap(u, v);
            u = chains[u].above;
        }
        int meeting = std::min(chains[u].depth, chains[v].depth), rank = 0;
        for (int line = 0; line < 3 && right_depth > meeting; line++)
            __builtin_prefetch(right.rows + 16 * line);
        for (int pivot = 0; pivot < BITS; pivot++)
            rank += (rows[pivot] = left.row_from(pivot, meeting)) != 0;
        for (int pivot = 0; pivot < BITS && rank < BITS && right_depth > meeting; pivot++)
            for (u32 rest = right.row_from(pivot, meeting + 1); rest;) {
                u32 &row = rows[31 ^ __builtin_clz(rest)];
                if (!row) row = rest, rank++;
                rest ^= row;
            }
        for (int pivot = BITS - 1; pivot >= 0; pivot--)
            target = std::min(target, target ^ rows[pivot]);
        target ? write_text("NO\n", 3) : write_text("YES\n", 4);
    }
}
