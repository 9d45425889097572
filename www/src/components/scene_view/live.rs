//! A scene's elements in the document.
//!
//! Yew would build and compare all of a scene's hundreds of elements at every step. Here a mark that
//! is as it was costs one comparison.

use super::element::{Kind, SvgElement, Value};
use super::tag::{self, Attributes, Tag};
use matroscope::internal::figure::Mark;
use std::collections::HashMap;
use std::rc::Rc;
use web_sys::Node;

#[derive(PartialEq)]
pub struct Group {
    /// Unique in its scene. An element lasts as long as its key does.
    pub key: String,
    pub mark: Mark,
    pub is_focusable: bool,
}

pub struct LiveScene {
    root: Live,
    groups: Vec<(Rc<Group>, Live)>,
}

impl LiveScene {
    pub fn new() -> Self {
        Self { root: Live::new(Kind::Svg), groups: Vec::new() }
    }

    /// Returns the root, which is always the same node.
    pub fn show(&mut self, root: Tag, groups: &[Rc<Group>]) -> Node {
        self.root.update(root);
        let places: HashMap<&str, usize> =
            self.groups.iter().enumerate().map(|(place, (group, _))| (group.key.as_str(), place)).collect();
        let origins: Vec<Option<usize>> =
            groups.iter().map(|group| places.get(group.key.as_str()).copied()).collect();
        let mut old: Vec<Option<(Rc<Group>, Live)>> = self.groups.drain(..).map(Some).collect();
        for (group, origin) in groups.iter().zip(&origins) {
            let (before, mut live) = match origin.and_then(|place| old[place].take()) {
                Some((before, live)) => (Some(before), live),
                None => (None, Live::new(Kind::Group)),
            };
            if before.as_ref() != Some(group) {
                live.update(tag::of_mark(&group.mark, group.is_focusable));
            }
            self.groups.push((group.clone(), live));
        }
        old.into_iter().flatten().for_each(|(_, live)| live.element.remove());

        let mut next: Option<&Node> = None;
        for ((_, live), stays) in self.groups.iter().zip(longest_rising(&origins)).rev() {
            if !stays {
                self.root.element.insert_before(&live.element, next).expect("the next mark is in place");
            }
            next = Some(&live.element);
        }
        Node::clone(&self.root.element)
    }
}

/// Which of `places` form a longest rising subsequence. Those marks need not move, which would
/// restart their animations and take their focus.
fn longest_rising(places: &[Option<usize>]) -> Vec<bool> {
    // For each length, the index at which a subsequence of that length can end lowest.
    let mut ends: Vec<usize> = Vec::new();
    let mut previous = vec![None; places.len()];
    for (index, place) in places.iter().enumerate().filter(|(_, place)| place.is_some()) {
        let length = ends.partition_point(|&end| places[end] < *place);
        previous[index] = length.checked_sub(1).map(|shorter| ends[shorter]);
        match ends.get_mut(length) {
            Some(end) => *end = index,
            None => ends.push(index),
        }
    }
    let mut is_member = vec![false; places.len()];
    std::iter::successors(ends.last().copied(), |&index| previous[index])
        .for_each(|index| is_member[index] = true);
    is_member
}

/// An element, and what it was last given.
struct Live {
    element: SvgElement,
    kind: Kind,
    attributes: Attributes,
    text: String,
    children: Vec<Live>,
}

impl Live {
    fn new(kind: Kind) -> Self {
        let element = SvgElement::new(kind);
        Self { element, kind, attributes: Vec::new(), text: String::new(), children: Vec::new() }
    }

    fn update(&mut self, Tag { attributes, text, children, .. }: Tag) {
        for (index, (attribute, value)) in attributes.iter().enumerate() {
            if value != self.attributes.get(index).map_or(&Value::Absent, |(_, old)| old) {
                self.element.set(*attribute, value);
            }
        }
        if text != self.text {
            self.element.set_text_content(Some(&text));
        }
        (self.attributes, self.text) = (attributes, text);

        let kept =
            self.children.iter().zip(&children).take_while(|(live, tag)| live.kind == tag.kind).count();
        self.children.drain(kept..).for_each(|live| live.element.remove());
        for (index, child) in children.into_iter().enumerate() {
            if index >= kept {
                self.children.push(Self::new(child.kind));
                self.element
                    .append_child(&self.children[index].element)
                    .expect("a new element can be a child");
            }
            self.children[index].update(child);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::longest_rising;

    #[test]
    fn as_many_marks_stay_as_any_rising_choice_has() {
        let mut random = oorandom::Rand32::new(1);
        for size in (0..400).map(|round| round % 9) {
            let mut places: Vec<Option<usize>> =
                (0..size).map(|place| (random.rand_range(0..4) > 0).then_some(place)).collect();
            (1..size).for_each(|last| places.swap(last, random.rand_range(0..last as u32 + 1) as usize));
            let rises = |chosen: &Vec<Option<usize>>| !chosen.contains(&None) && chosen.is_sorted();
            let choose = |holds: &dyn Fn(usize) -> bool| {
                (0..size).filter(|&i| holds(i)).map(|i| places[i]).collect::<Vec<_>>()
            };
            let most = (0..1 << size)
                .map(|set| choose(&|i| set >> i & 1 == 1))
                .filter(rises)
                .map(|chosen| chosen.len())
                .max();

            let stays = longest_rising(&places);
            let staying = choose(&|i| stays[i]);
            assert!(rises(&staying) && Some(staying.len()) == most, "{places:?}");
        }
    }
}
