#include <algorithm>
#include <vector>

#include "io.hpp"

// Divide and conquer over the questions, with a union-find and a basis that both roll back.
// Everything is flat and 32 bits wide, and edges are matched in an open-addressing table.
struct Life {
    int u, v;
    unsigned weight;
    int start, end;
};
struct Node {
    int parent = -1;  // For a root, minus the size of its tree.
    unsigned to_parent = 0;
};
std::vector<Life> lives;
std::vector<Node> nodes;
std::vector<std::pair<int, int>> questions, links;
unsigned rows[32];
int rank = 0;

unsigned minimize(unsigned value) {
    for (int i = 0; i < rank; i++) value = std::min(value, value ^ rows[i]);
    return value;
}

int find(int vertex, unsigned &walk) {
    for (; nodes[vertex].parent >= 0; vertex = nodes[vertex].parent) walk ^= nodes[vertex].to_parent;
    return vertex;
}

void add(const Life &edge) {
    unsigned weight = edge.weight;
    int a = find(edge.u, weight), b = find(edge.v, weight);
    if (a == b) {
        // The graph is connected at every question, so one basis serves all of it.
        if (rank < 30 && (weight = minimize(weight))) rows[rank++] = weight;
        return;
    }
    if (nodes[a].parent > nodes[b].parent) std::swap(a, b);
    links.push_back({b, nodes[b].parent});
    nodes[a].parent += nodes[b].parent;
    nodes[b] = {a, weight};
}

void answer(std::size_t first, int start, int end) {
    std::size_t given = lives.size(), old_links = links.size();
    int old_rank = rank;
    for (std::size_t i = first; i < given; i++) {
        Life life = lives[i];
        if (life.start <= start && end <= life.end) add(life);
        else if (std::max(life.start, start) < std::min(life.end, end)) lives.push_back(life);
    }
    if (lives.size() == given) {
        for (int i = start; i < end; i++) {
            unsigned walk = 0;
            find(questions[i].first, walk), find(questions[i].second, walk);
            write_number(minimize(walk));
        }
    } else {
        answer(given, start, (start + end) / 2);
        answer(given, (start + end) / 2, end);
        lives.resize(given);
    }
    rank = old_rank;
    for (; links.size() > old_links; links.pop_back()) {
        auto [child, size] = links.back();
        nodes[nodes[child].parent].parent -= size;
        nodes[child].parent = size;
    }
}

// One more than the index of the latest edge between u and v, or 0. There are at most 400,000.
int &latest(int u, int v) {
    constexpr int BITS = 20;
    static int table[1 << BITS];
    for (u64 at = (u64(u) << 32 | v) * 0x9e3779b97f4a7c15 >> (64 - BITS);; at = (at + 1) % (1 << BITS))
        if (!table[at] || (lives[table[at] - 1].u == u && lives[table[at] - 1].v == v)) return table[at];
}

void read_event(int kind) {
    int u = read_number(), v = read_number(), now = questions.size();
    if (kind == 1) {
        lives.push_back({u, v, unsigned(read_number()), now, 1 << 30});
        latest(u, v) = lives.size();
    } else if (kind == 2) {
        lives[latest(u, v) - 1].end = now;
    } else {
        questions.push_back({u, v});
    }
}

int main() {
    nodes.resize(read_number() + 1);
    lives.reserve(1 << 21);
    for (u64 edges = read_number(); edges--;) read_event(1);
    for (u64 events = read_number(); events--;) read_event(read_number());
    answer(0, 0, questions.size());
}
