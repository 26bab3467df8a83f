use crate::queries::by_schoolbook;
use crate::support::*;
use rand::prelude::*;
use xor_basis::PathBasis;

at_every_width!(paths_match_a_climb_from_both_ends: 100);

fn paths_match_a_climb_from_both_ends<W: Width>(case: &mut Case) {
    let (most, rank) = ([40, 300][case.up_to(1)], [3, 30][case.up_to(1)]);
    let mut values = [case.values::<W>(most, rank), vec![W::of(1)]].concat();
    // Among mostly zeros, each of the other values matters.
    let gap = [0, 15][case.up_to(1)];
    for value in values.iter_mut().filter(|_| case.up_to(gap) > 0) {
        *value = W::of(0);
    }
    let values = case.note(values);
    let n = values.len();
    let mut names = Vec::from_iter(0..n);
    names.shuffle(&mut case.rng);
    let (reach, arms) = ([0, 0, 2, n][case.up_to(3)], 1 + case.up_to(2));
    let parent = |child: usize| child.saturating_sub(arms * (1 + case.up_to(reach)));
    let parents = Vec::from_iter((0..n).map(parent));
    let edges = case.note(Vec::from_iter(
        (1..n).map(|v| (names[v], names[parents[v]])),
    ));
    let tree = PathBasis::new(&values, &edges).unwrap();
    assert_eq!((tree.len(), tree.is_empty()), (n, false));
    let (mut paths, mut held) = (Vec::new(), Vec::new());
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
        let target = case.target(&on_path);
        let actual = (
            tree.rank(from, to),
            tree.contains(from, to, target),
            tree.minimize(from, to, target),
            tree.maximize(from, to, target),
        );
        assert_eq!(actual, by_schoolbook(&on_path, target));
        paths.push((from, to));
        held.push(on_path);
    }
    let order = tree.answer_paths(&paths, |index, basis| {
        assert_basis_of(basis, &held[index]);
        index
    });
    assert_eq!(order, Vec::from_iter(0..10));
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

#[test]
fn a_path_that_just_misses_a_value_does_not_span_it() {
    for period in [1, 11, 12, 13, 24, 25, 40] {
        let values = Vec::from_iter((0..130).map(|v| (v % period == 0) as u32));
        let edges = Vec::from_iter((1..130).map(|v| (v - 1, v)));
        let tree = PathBasis::new(&values, &edges).unwrap();
        let paths = Vec::from_iter((0..130).flat_map(|v| (0..=v).map(move |u| (u, v))));
        let together = tree.answer_paths(&paths, |_, basis| basis.contains(1));
        for (&(u, v), together) in paths.iter().zip(together) {
            let (alone, expected) = (tree.contains(u, v, 1), values[u..=v].contains(&1));
            assert_eq!([alone, together], [expected; 2], "{u}..={v} in {values:?}");
        }
    }
}
