//! Parents, depths and common ancestors in a tree rooted at vertex 0, without recursion.
//!
//! A *chain* follows the largest subtrees down, so a climb to the root meets O(log n) chains.
//! Vertices get *positions* in an order that lists each subtree in one piece, and each chain too.
//! A climb then mostly reads neighbouring memory, however the vertices were labelled.

/// A vertex, with its relatives given by position.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Node {
    /// The root is its own parent.
    pub(super) parent: u32,
    pub(super) depth: u32,
    chain_top: u32,
    above_chain: u32,
}

#[derive(Clone, Debug)]
pub(super) struct RootedTree {
    /// By vertex.
    pub(super) positions: Vec<u32>,
    /// By position. Every vertex comes after its parent.
    pub(super) nodes: Vec<Node>,
}

/// What is known of a vertex while the tree is taken apart, leaf by leaf.
#[derive(Clone, Copy)]
struct Vertex {
    /// The XOR of the remaining neighbours. Once the vertex is a leaf, that is its parent.
    neighbours: u32,
    degree: u32,
    size: u32,
}

impl RootedTree {
    /// `None` unless the edges form a tree on `0..len`. Calls `placed(vertex, position, size)`
    /// for each vertex, with the size of its subtree.
    pub(super) fn new(
        len: usize,
        edges: &[(usize, usize)],
        mut placed: impl FnMut(usize, usize, u32),
    ) -> Option<Self> {
        let (vertices, peeled) = peel(len, edges)?;
        let (mut positions, mut nodes) = (vec![0; len], vec![Node::default(); len]);
        // A chain goes on just after its vertex. Other subtrees fill the room from its end.
        let mut room_ends = vec![len as u32; len];
        placed(0, 0, len as u32);
        for &vertex in peeled.iter().rev() {
            let Vertex {
                neighbours, size, ..
            } = vertices[vertex as usize];
            let parent = positions[neighbours as usize];
            let (mut node, mut position) = (nodes[parent as usize], parent + 1);
            if size <= vertices[neighbours as usize].size / 2 {
                room_ends[parent as usize] -= size;
                position = room_ends[parent as usize];
                node.chain_top = position;
                node.above_chain = parent;
            }
            node.parent = parent;
            node.depth += 1;
            positions[vertex as usize] = position;
            nodes[position as usize] = node;
            room_ends[position as usize] = position + size;
            placed(vertex as usize, position as usize, size);
        }
        Some(RootedTree { positions, nodes })
    }

    /// The depth of the lowest common ancestor of the vertices at two positions.
    #[inline]
    pub(super) fn meeting_depth(&self, mut u: u32, mut v: u32) -> u32 {
        loop {
            // If the later vertex's chain held the ancestor, it would hold the earlier vertex.
            let (earlier, later) = (u.min(v), &self.nodes[u.max(v) as usize]);
            if later.chain_top <= earlier {
                return self.nodes[earlier as usize].depth;
            }
            u = earlier;
            v = later.above_chain;
        }
    }
}

/// Removes leaves until only vertex 0 is left, and returns them in that order too.
fn peel(len: usize, edges: &[(usize, usize)]) -> Option<(Vec<Vertex>, Vec<u32>)> {
    if edges.len() + 1 != len {
        return None;
    }
    assert!(len <= i32::MAX as usize, "too many vertices");
    let alone = Vertex {
        neighbours: 0,
        degree: 0,
        size: 1,
    };
    let mut vertices = vec![alone; len];
    for &(u, v) in edges {
        for &(from, to) in &[(u, v), (v, u)] {
            let vertex = vertices.get_mut(from)?;
            vertex.neighbours ^= to as u32;
            vertex.degree += 1;
        }
    }
    let mut peeled = Vec::with_capacity(len);
    for mut leaf in 1..len {
        while leaf != 0 && vertices[leaf].degree == 1 {
            let Vertex {
                neighbours, size, ..
            } = vertices[leaf];
            vertices[leaf].degree = 0;
            peeled.push(leaf as u32);
            let parent = &mut vertices[neighbours as usize];
            parent.neighbours ^= leaf as u32;
            parent.degree -= 1;
            parent.size += size;
            leaf = neighbours as usize;
        }
    }
    (peeled.len() == edges.len()).then(|| (vertices, peeled))
}
