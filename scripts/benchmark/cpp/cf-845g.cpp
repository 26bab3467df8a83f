#include <vector>

#include "quick_basis.hpp"

// Union-find by size with path compression, which is quicker than adjacency lists and a search.
struct Node {
    int parent = -1;  // For a root, minus the size of its tree.
    unsigned to_parent = 0;
};
std::vector<Node> nodes;

int find(int vertex) {
    Node &node = nodes[vertex];
    if (node.parent < 0) return vertex;
    int root = find(node.parent);
    node.to_parent ^= nodes[node.parent].to_parent;
    return node.parent = root;
}

int main() {
    u64 n = read_number(), m = read_number();
    nodes.resize(n + 1);
    Basis cycles;
    while (m--) {
        int u = read_number(), v = read_number(), a = find(u), b = find(v);
        unsigned weight = read_number() ^ nodes[u].to_parent ^ nodes[v].to_parent;
        if (a == b) {
            cycles.insert(weight);
            continue;
        }
        if (nodes[a].parent > nodes[b].parent) std::swap(a, b);
        nodes[a].parent += nodes[b].parent;
        nodes[b] = {a, weight};
    }
    find(1), find(n);
    write_line(cycles.minimize(nodes[1].to_parent ^ nodes[n].to_parent, cycles.rank));
}
