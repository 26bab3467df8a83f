use crate::support::*;
use rand::prelude::*;
use xor_basis::PathBasis;

at_every_width!(paths_match_a_climb_from_both_ends: 100);

fn paths_match_a_climb_from_both_ends<W: Width>(case: &mut Case) {
    let values = [case.values::<W>(40, 30), vec![W::of(1)]].concat();
    let n = values.len();
    let mut names = Vec::from_iter(0..n);
    names.shuffle(&mut case.rng);
    let reach = [0, 2, n][case.up_to(2)];
    let parent = |child: usize| child.saturating_sub(1 + case.up_to(reach));
    let parents = Vec::from_iter((0..n).map(parent));
    let edges = case.note(Vec::from_iter(
        (1..n).map(|v| (names[v], names[parents[v]])),
    ));
    let tree = PathBasis::new(&values, &edges).unwrap();
    for _ in 0..10 {
        let (mut u, mut v) = (case.up_to(n - 1), case.up_to(n - 1));
        let (from, to) = case.note((names[u], names[v]));
        let mut on_path = Vec::new();
        while u != v {
            (u, v) = (u.max(v), u.min(v));
            on_path.push(values[names[u]]);
            u = parents[u];
        }
        on_path.push(values[names[u]]);
        assert_basis_of(&tree.basis(from, to), &on_path);
    }
}

#[test]
fn only_trees_are_accepted() {
    each_case(2000, |case| {
        let (n, edge_count) = (case.up_to(5), case.up_to(4));
        let edges = Vec::from_iter((0..edge_count).map(|_| (case.up_to(n), case.up_to(n))));
        let (n, edges) = case.note((n, edges));
        let mut reached = 1u32;
        for &(u, v) in edges.iter().cycle().take(n * n) {
            reached |= ((reached >> u | reached >> v) & 1) * (1 << u | 1 << v);
        }
        let is_tree = edge_count + 1 == n && reached == (1 << n) - 1;
        assert_eq!(PathBasis::new(&vec![0u32; n], &edges).is_some(), is_tree);
    });
}

#[test]
fn a_long_path_needs_no_stack() {
    let edges = Vec::from_iter((1..300_000).map(|v| (v - 1, v)));
    let tree = PathBasis::new(&vec![1u32; 300_000], &edges).unwrap();
    assert_eq!(tree.basis(299_999, 0).nullity(), 299_999);
}
