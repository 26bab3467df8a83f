//! Rooting a tree at vertex 0, without recursion or lists of neighbours.

/// A vertex other than the root.
#[derive(Clone, Copy)]
pub(super) struct Child {
    pub(super) vertex: u32,
    pub(super) parent: u32,
    /// The number of vertices in its subtree.
    pub(super) size: u32,
    /// How far after its parent it comes, in an order that lists each subtree in one piece.
    pub(super) offset: u32,
}

/// Every vertex but the root, each before its parent, or `None` unless the edges form a tree on
/// `0..len`. Leaves are removed one by one, and a leaf's last neighbour is its parent.
#[track_caller]
pub(super) fn leaves_first(len: usize, edges: &[(usize, usize)]) -> Option<Vec<Child>> {
    if edges.len() + 1 != len {
        return None;
    }
    assert!(len <= i32::MAX as usize, "too many vertices");
    // Each vertex's degree, and the XOR of its neighbours.
    let mut links = vec![(0u32, 0u32); len];
    for &(u, v) in edges {
        for &(from, to) in &[(u, v), (v, u)] {
            let (degree, neighbours) = links.get_mut(from)?;
            *degree += 1;
            *neighbours ^= to as u32;
        }
    }
    let (mut children, mut sizes) = (Vec::with_capacity(len), vec![1; len]);
    for mut leaf in 1..len {
        while leaf != 0 && links[leaf].0 == 1 {
            let parent = links[leaf].1 as usize;
            links[leaf].0 = 0;
            links[parent].0 -= 1;
            links[parent].1 ^= leaf as u32;
            children.push(Child {
                vertex: leaf as u32,
                parent: parent as u32,
                size: sizes[leaf],
                offset: sizes[parent],
            });
            sizes[parent] += sizes[leaf];
            leaf = parent;
        }
    }
    (children.len() == edges.len()).then(|| children)
}
