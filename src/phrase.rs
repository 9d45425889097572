//! Small pieces of English for messages and explanations.

use std::fmt::Display;

/// A user's text as a message shows it: quoted, on one line, and cut if long.
pub fn quoted(text: &str) -> String {
    const LONGEST: usize = 48;
    let head = printable(&text.chars().take(LONGEST).collect::<String>());
    let ellipsis = if text.chars().nth(LONGEST).is_some() { "…" } else { "" };
    format!("\"{head}{ellipsis}\"")
}

/// `1 edge`, `2 edges`.
pub fn counted(count: impl Display, noun: &str) -> String {
    let count = count.to_string();
    format!("{count} {noun}{}", if count == "1" { "" } else { "s" })
}

/// `a`, `a or b`, `a, b or c`.
pub fn listed(items: &[impl AsRef<str>], conjunction: &str) -> String {
    let items: Vec<&str> = items.iter().map(AsRef::as_ref).collect();
    match items.split_last() {
        Some((last, rest)) if !rest.is_empty() => format!("{} {conjunction} {last}", rest.join(", ")),
        _ => items.concat(),
    }
}

/// `{a, b, c}`, cut if long, with no control character for a terminal to obey.
pub fn braced<'a>(names: impl Iterator<Item = &'a str>, most: usize) -> String {
    let mut names: Vec<String> = names.map(printable).collect();
    if names.len() > most {
        let rest = names.split_off(most).len();
        names.push(format!("… {rest} more"));
    }
    format!("{{{}}}", names.join(", "))
}

pub fn printable(text: &str) -> String {
    text.replace(char::is_control, "\u{fffd}")
}

/// `X₁` for the letter X and index 0.
pub fn subscripted(letter: char, index: usize) -> String {
    format!("{letter}{}", subscript(index))
}

/// `₁` for index 0.
pub fn subscript(index: usize) -> String {
    let digits = (index + 1).to_string();
    digits.chars().filter_map(|digit| char::from_u32(u32::from('₀') + digit.to_digit(10)?)).collect()
}

/// With its first letter in upper case.
pub fn capitalised(text: &str) -> String {
    let mut letters = text.chars();
    letters.next().into_iter().flat_map(char::to_uppercase).chain(letters).collect()
}
