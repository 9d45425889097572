//! Any instance as a form, with a column for each element.
//!
//! One pass over the instance both lists the form's widgets and applies what was entered into one of them,
//! so the two cannot disagree. A widget is known by its label.

mod entry;
mod functions;
mod problem;
#[cfg(test)]
mod tests;

use entry::Entry;
use matroscope::internal::{Document, Element};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Input {
    Text(String),
    /// It is entered as `true` or `false`.
    Check(bool),
    Choice(&'static [&'static str], &'static str),
    Button,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Widget {
    pub label: String,
    /// What is written on it, or beside it.
    pub caption: String,
    pub input: Input,
}

#[derive(Default)]
pub struct Row {
    pub head: String,
    pub cells: Vec<Widget>,
    pub tail: Vec<Widget>,
}

#[derive(Default)]
pub struct Section {
    pub title: String,
    /// Where a file has it, which is how a fault names its place.
    pub path: String,
    pub hint: &'static str,
    pub fields: Vec<Widget>,
    pub rows: Vec<Row>,
    pub buttons: Vec<Widget>,
}

pub fn sections(mut document: Document) -> Vec<Section> {
    pass(&mut document, None).0
}

/// The result may be faulty. Only an entry that cannot be read is refused.
pub fn fill(document: &mut Document, label: &str, text: &str) -> Result<(), String> {
    pass(document, Some((label, text))).1.map_or(Ok(()), Err)
}

fn pass(document: &mut Document, entered: Option<(&str, &str)>) -> (Vec<Section>, Option<String>) {
    let Document { elements, functions, problem, .. } = document;
    let mut form = Form { names: elements, entered, fault: None, sections: Vec::new() };
    form.problem(problem, functions);
    let mut removed = None;
    for (index, function) in functions.iter_mut().enumerate() {
        let path = format!("functions[{index}]");
        if form.function(format!("Function {}", index + 1), path, function, functions::Place::Top) {
            removed = Some(index);
        }
    }
    removed.into_iter().for_each(|index| functions::remove(functions, index));
    problem::fit_players(problem, functions.len());
    (form.sections, form.fault)
}

struct Form<'a> {
    names: &'a [String],
    entered: Option<(&'a str, &'a str)>,
    fault: Option<String>,
    sections: Vec<Section>,
}

#[derive(Clone, Copy)]
enum Spot {
    Field,
    Cell,
    Tail,
    Foot,
}

impl<'a> Form<'a> {
    fn section(&mut self) -> &mut Section {
        self.sections.last_mut().expect("a section has begun")
    }

    fn row(&mut self, head: impl Into<String>) {
        self.section().rows.push(Row { head: head.into(), ..Row::default() });
    }

    /// Adds a widget, and returns what was entered if it was into this one.
    fn widget(&mut self, spot: Spot, caption: &str, input: Input) -> Option<(&'a str, &'a str)> {
        let Section { title, fields, rows, buttons, .. } = self.section();
        let (label, list) = match (spot, rows.last_mut()) {
            (Spot::Cell, Some(row)) => (format!("{title}: {} of {caption}", row.head), &mut row.cells),
            (Spot::Tail, Some(row)) => (format!("{title}: {}, {caption}", row.head), &mut row.tail),
            (Spot::Foot, _) => (format!("{title}: {caption}"), buttons),
            _ => (format!("{title}: {caption}"), fields),
        };
        list.push(Widget { label: label.clone(), caption: caption.to_owned(), input });
        self.entered.take_if(|(own, _)| *own == label)
    }

    fn value<T: Entry>(&mut self, spot: Spot, caption: &str, value: &mut T) {
        if let Some((label, text)) = self.widget(spot, caption, Input::Text(value.show())) {
            match T::read(text.trim()) {
                Ok(read) => *value = read,
                Err(cause) => self.fault = Some(format!("{label} is unchanged: {cause}.")),
            }
        }
    }

    /// Returns the option, if another was chosen.
    fn choice(
        &mut self,
        spot: Spot,
        caption: &str,
        options: &'static [&'static str],
        chosen: &'static str,
    ) -> Option<&'static str> {
        let (_, text) = self.widget(spot, caption, Input::Choice(options, chosen))?;
        options.iter().copied().find(|&option| option == text && option != chosen)
    }

    fn check(&mut self, spot: Spot, caption: &str, is_on: bool) -> bool {
        self.widget(spot, caption, Input::Check(is_on)).map_or(is_on, |(_, text)| text == "true")
    }

    fn button(&mut self, spot: Spot, caption: &str) -> bool {
        self.widget(spot, caption, Input::Button).is_some()
    }

    fn cells<'b, T: Entry + 'b>(&mut self, values: impl IntoIterator<Item = &'b mut T>) {
        self.names.iter().zip(values).for_each(|(name, value)| self.value(Spot::Cell, name, value));
    }

    /// A row that is left out of the file while all of it is `usual`.
    fn optional_row<T: Entry + Clone + PartialEq>(
        &mut self,
        head: &str,
        list: &mut Option<Vec<T>>,
        usual: T,
    ) {
        let before = list.clone().unwrap_or_else(|| vec![usual.clone(); self.names.len()]);
        let mut after = before.clone();
        self.row(head);
        self.cells(&mut after);
        if after != before {
            *list = after.iter().any(|value| *value != usual).then_some(after);
        }
    }

    /// Returns the element that has joined `set`, if one has.
    fn members(&mut self, set: &mut Vec<Element>) -> Option<Element> {
        let mut joined = None;
        for (element, name) in self.names.iter().enumerate() {
            let was_in = set.contains(&element);
            match self.check(Spot::Cell, name, was_in) {
                true if !was_in => joined = Some(element),
                false => set.retain(|&other| other != element),
                true => {}
            }
        }
        set.extend(joined);
        joined.inspect(|_| set.sort_unstable())
    }

    /// A row for each of `items`, with buttons to remove it and to add one like `new`.
    fn rows<T>(&mut self, noun: &str, items: &mut Vec<T>, new: T, mut fill: impl FnMut(&mut Self, &mut T)) {
        let mut number = 0;
        items.retain_mut(|item| {
            number += 1;
            self.row(format!("{noun} {number}"));
            fill(self, item);
            !self.button(Spot::Tail, "remove")
        });
        if self.button(Spot::Foot, &format!("add a {noun}")) {
            items.push(new);
        }
    }
}
