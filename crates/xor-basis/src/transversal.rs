//! One value from each group, all independent: matroid intersection.

use crate::{AnyWord, WitnessBasis};

/// An index into each of the `groups`, such that the chosen values are independent, or `None` if
/// there is no such choice. O(g² n) for g groups of n values in all, and g is at most W.
///
/// ```
/// let groups = [vec![1u32, 2], vec![0, 1], vec![3, 4]];
/// assert_eq!(xor_basis::independent_transversal(&groups), Some(vec![1, 1, 1]));
/// assert_eq!(xor_basis::independent_transversal(&[vec![5u32], vec![0, 5]]), None);
/// ```
pub fn independent_transversal<W: AnyWord>(groups: &[Vec<W>]) -> Option<Vec<usize>> {
    let mut chosen = Vec::new();
    while chosen.len() < groups.len() {
        add_group(groups, &mut chosen)?;
    }
    Some(chosen)
}

/// Makes a choice for one more group, and changes earlier choices as needed.
///
/// A dependent value can stand in for any chosen value that is part of its XOR, whose group must
/// then choose again. The search is breadth-first, since along a shortest chain of such exchanges
/// none spoils another.
fn add_group<W: AnyWord>(groups: &[Vec<W>], chosen: &mut Vec<usize>) -> Option<()> {
    let values = groups
        .iter()
        .zip(&*chosen)
        .map(|(group, &index)| group[index]);
    let basis: WitnessBasis<W> = values.collect();
    let new = chosen.len();
    // The group and the index of the value that would stand in for each group's choice.
    let mut stand_ins = vec![None; new + 1];
    let (mut queue, mut queued) = (std::collections::VecDeque::from([new]), W::ZERO);
    while let Some(group) = queue.pop_front() {
        for (index, &value) in groups[group].iter().enumerate() {
            if let Some(parts) = basis.coordinates(value) {
                let mut reached = parts & !queued;
                queued = queued | parts;
                while reached != W::ZERO {
                    stand_ins[reached.low_bit()] = Some((group, index));
                    queue.push_back(reached.low_bit());
                    reached = reached & (reached - W::ONE);
                }
            } else {
                chosen.push(0);
                let chain = std::iter::successors(Some((group, index)), |step| stand_ins[step.0]);
                chain.for_each(|(group, index)| chosen[group] = index);
                return Some(());
            }
        }
    }
    None
}
