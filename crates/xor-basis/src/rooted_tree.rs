//! Parents, depths and common ancestors in a tree rooted at vertex 0, without recursion.

#[derive(Clone, Debug)]
pub(crate) struct RootedTree {
    /// Every vertex comes after its parent.
    pub(crate) order: Vec<usize>,
    /// The root is its own parent.
    pub(crate) parents: Vec<usize>,
    pub(crate) depths: Vec<usize>,
    /// The highest vertex of each vertex's chain. A chain follows the largest subtrees down, so a
    /// path to the root meets O(log n) chains.
    chain_tops: Vec<usize>,
}

impl RootedTree {
    /// `None` unless the edges form a tree on `0..vertex_count`.
    pub(crate) fn new(vertex_count: usize, edges: &[(usize, usize)]) -> Option<Self> {
        let is_inside = |&(u, v): &(usize, usize)| u.max(v) < vertex_count;
        if edges.len() + 1 != vertex_count || !edges.iter().all(is_inside) {
            return None;
        }
        // Each vertex keeps the XOR of its neighbours. Once it is a leaf, that is its parent.
        let (mut degrees, mut parents) = (vec![0usize; vertex_count], vec![0; vertex_count]);
        for (u, v) in edges.iter().flat_map(|&(u, v)| [(u, v), (v, u)]) {
            degrees[u] += 1;
            parents[u] ^= v;
        }
        let (mut order, mut sizes) = (Vec::new(), vec![1usize; vertex_count]);
        for mut leaf in 1..vertex_count {
            while leaf != 0 && degrees[leaf] == 1 {
                let parent = parents[leaf];
                order.push(leaf);
                degrees[leaf] = 0;
                degrees[parent] -= 1;
                parents[parent] ^= leaf;
                sizes[parent] += sizes[leaf];
                leaf = parent;
            }
        }
        if order.len() < edges.len() {
            return None;
        }
        order.push(0);
        order.reverse();

        let (mut depths, mut chain_tops) = (vec![0; vertex_count], vec![0; vertex_count]);
        for &vertex in &order[1..] {
            let parent = parents[vertex];
            let is_heavy = 2 * sizes[vertex] >= sizes[parent];
            depths[vertex] = depths[parent] + 1;
            chain_tops[vertex] = if is_heavy { chain_tops[parent] } else { vertex };
        }
        Some(RootedTree {
            order,
            parents,
            depths,
            chain_tops,
        })
    }

    /// The depth of the lowest common ancestor of `u` and `v`.
    pub(crate) fn meeting_depth(&self, mut u: usize, mut v: usize) -> usize {
        while self.chain_tops[u] != self.chain_tops[v] {
            if self.depths[self.chain_tops[u]] < self.depths[self.chain_tops[v]] {
                std::mem::swap(&mut u, &mut v);
            }
            u = self.parents[self.chain_tops[u]];
        }
        self.depths[u].min(self.depths[v])
    }
}
