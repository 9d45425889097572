//! Small pieces of English for messages and explanations.

/// A user's text as a message shows it: quoted, on one line, and cut if long.
pub fn quoted(text: &str) -> String {
    const LONGEST: usize = 48;
    let printable = |c: char| if c.is_control() { '\u{fffd}' } else { c };
    let head: String = text.chars().take(LONGEST).map(printable).collect();
    let ellipsis = if text.chars().nth(LONGEST).is_some() { "…" } else { "" };
    format!("\"{head}{ellipsis}\"")
}

/// `1 edge`, `2 edges`.
pub fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// `a`, `a or b`, `a, b or c`.
pub fn listed(items: &[impl AsRef<str>], conjunction: &str) -> String {
    let items: Vec<&str> = items.iter().map(AsRef::as_ref).collect();
    match items.split_last() {
        Some((last, rest)) if !rest.is_empty() => format!("{} {conjunction} {last}", rest.join(", ")),
        _ => items.concat(),
    }
}
