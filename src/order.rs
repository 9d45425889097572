//! Stable sorting through two shared routines. The standard library compiles a sort of several kilobytes for
//! each type and key, and the page's download would carry them all.

use std::cmp::Ordering;
use std::collections::BTreeMap;

/// As `collect`, which sorts first.
pub fn ordered<K: Ord, V>(entries: impl Iterator<Item = (K, V)>) -> BTreeMap<K, V> {
    let mut map = BTreeMap::new();
    map.extend(entries);
    map
}

pub trait Sort<T> {
    /// By a number, which is worked out once for each item.
    fn sort_by_number(&mut self, key: impl FnMut(&T) -> i128);

    fn sort_as(&mut self, compare: impl Fn(&T, &T) -> Ordering);

    fn sort_rising(&mut self)
    where
        T: Ord,
    {
        self.sort_as(T::cmp);
    }
}

impl<T> Sort<T> for [T] {
    fn sort_by_number(&mut self, key: impl FnMut(&T) -> i128) {
        let order = by_numbers(self.iter().map(key).zip(0..).collect());
        permute(self, order);
    }

    fn sort_as(&mut self, compare: impl Fn(&T, &T) -> Ordering) {
        let order = by_comparison(self.len(), &|a, b| compare(&self[a], &self[b]));
        permute(self, order);
    }
}

fn by_numbers(mut keys: Vec<(i128, usize)>) -> Vec<usize> {
    keys.sort_unstable();
    keys.into_iter().map(|(_, index)| index).collect()
}

fn by_comparison(length: usize, compare: &dyn Fn(usize, usize) -> Ordering) -> Vec<usize> {
    let mut order: Vec<usize> = (0..length).collect();
    order.sort_unstable_by(|&a, &b| compare(a, b).then(a.cmp(&b)));
    order
}

/// Brings the item at `order[i]` to i, one cycle after another.
fn permute<T>(items: &mut [T], mut order: Vec<usize>) {
    for start in 0..order.len() {
        let mut place = start;
        while order[place] != start {
            let source = std::mem::replace(&mut order[place], place);
            items.swap(place, source);
            place = source;
        }
        order[place] = place;
    }
}

#[cfg(test)]
mod tests {
    use super::Sort;

    #[test]
    fn it_sorts_as_the_standard_library_does() {
        let mut random = oorandom::Rand32::new(1);
        for length in 0..200 {
            let mut expected: Vec<(u32, usize)> =
                (0..length).map(|index| (random.rand_range(0..9), index)).collect();
            let [mut by_number, mut by_comparison] = [expected.clone(), expected.clone()];
            expected.sort_by_key(|&(key, _)| key);
            by_number.sort_by_number(|&(key, _)| key.into());
            by_comparison.sort_as(|a, b| a.0.cmp(&b.0));
            assert_eq!([by_number, by_comparison], [expected.clone(), expected]);
        }
    }
}
