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
    // Each vertex's degree, the XOR of its neighbours, and the size of its subtree so far.
    let mut links = vec![(0u32, 0u32, 1u32); len];
    for &(u, v) in edges {
        for &(from, to) in &[(u, v), (v, u)] {
            let (degree, neighbours, _) = links.get_mut(from)?;
            *degree += 1;
            *neighbours ^= to as u32;
        }
    }
    // In a queue, a leaf seldom depends on the one before it, so their waits for memory overlap.
    let mut leaves = Vec::with_capacity(len);
    leaves.extend((1..len as u32).filter(|&vertex| links[vertex as usize].0 == 1));
    let mut children = Vec::with_capacity(len);
    while let Some(&vertex) = leaves.get(children.len()) {
        let (degree, parent, size) = links[vertex as usize];
        if degree == 0 {
            return None;
        }
        let (degree, neighbours, offset) = links[parent as usize];
        links[parent as usize] = (degree - 1, neighbours ^ vertex, offset + size);
        children.push(Child {
            vertex,
            parent,
            size,
            offset,
        });
        // The parent stays only if it has become a leaf. A branch would undo the overlap.
        leaves.push(parent);
        leaves.truncate(leaves.len() - ((degree != 2) | (parent == 0)) as usize);
    }
    (children.len() == edges.len()).then(|| children)
}
