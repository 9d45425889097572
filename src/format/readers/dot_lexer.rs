//! The tokens of Graphviz's DOT language.

use super::at_line;
use crate::error::Error;
use crate::phrase::quoted;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Token {
    /// A name, a numeral, a quoted string or an HTML string.
    Id(String),
    /// In lower case.
    Keyword(&'static str),
    /// `--` or `->`.
    EdgeOp {
        is_directed: bool,
    },
    Mark(char),
    End,
}

const KEYWORDS: [&str; 6] = ["strict", "graph", "digraph", "subgraph", "node", "edge"];

pub struct Lexer<'a> {
    rest: &'a str,
    pub line: usize,
}

impl<'a> Lexer<'a> {
    pub fn new(text: &'a str) -> Self {
        Self { rest: text, line: 1 }
    }

    fn take(&mut self, length: usize) -> &'a str {
        let (taken, rest) = self.rest.split_at(length);
        self.line += taken.matches('\n').count();
        self.rest = rest;
        taken
    }

    fn skip_blanks(&mut self) -> Result<(), Error> {
        loop {
            self.take(self.rest.len() - self.rest.trim_start().len());
            if self.rest.starts_with("//") || self.rest.starts_with('#') {
                self.take(self.rest.find('\n').unwrap_or(self.rest.len()));
            } else if let Some(comment) = self.rest.strip_prefix("/*") {
                self.take(
                    comment.find("*/").ok_or_else(|| at_line(self.line, "a comment is never closed"))? + 4,
                );
            } else {
                return Ok(());
            }
        }
    }

    pub fn next(&mut self) -> Result<Token, Error> {
        self.skip_blanks()?;
        let is_letter = |c: char| c.is_ascii_alphabetic() || c == '_' || !c.is_ascii();
        let Some(first) = self.rest.chars().next() else { return Ok(Token::End) };
        Ok(match first {
            _ if self.rest.starts_with("--") || self.rest.starts_with("->") => {
                Token::EdgeOp { is_directed: self.take(2) == "->" }
            }
            '{' | '}' | '[' | ']' | '=' | ';' | ',' | ':' | '+' => {
                Token::Mark(self.take(1).chars().next().unwrap_or(first))
            }
            '"' => Token::Id(self.quoted_string()?),
            '<' => Token::Id(self.html_string()?),
            _ if is_letter(first) => {
                let word = self.take(
                    self.rest.find(|c: char| !is_letter(c) && !c.is_ascii_digit()).unwrap_or(self.rest.len()),
                );
                KEYWORDS
                    .into_iter()
                    .find(|keyword| word.eq_ignore_ascii_case(keyword))
                    .map_or_else(|| Token::Id(word.to_owned()), Token::Keyword)
            }
            '-' | '.' | '0'..='9' => {
                let numeral = self.take(
                    self.rest[1..]
                        .find(|c: char| c != '.' && !c.is_ascii_digit())
                        .map_or(self.rest.len(), |length| length + 1),
                );
                // Graphviz would split 1e3 into 1 and e3, which nobody means.
                if self.rest.starts_with(is_letter) {
                    return Err(at_line(
                        self.line,
                        format!("a letter follows the number {numeral}; put the whole in quotes"),
                    ));
                }
                Token::Id(numeral.to_owned())
            }
            _ => {
                return Err(at_line(
                    self.line,
                    format!("{} cannot stand outside quotes", quoted(&first.to_string())),
                ));
            }
        })
    }

    /// A doubled backslash is one, as in a label, and a backslash joins two lines.
    fn quoted_string(&mut self) -> Result<String, Error> {
        let (mut text, mut characters) = (String::new(), self.rest.char_indices().skip(1));
        while let Some((offset, character)) = characters.next() {
            match (character, (character == '\\').then(|| characters.next()).flatten()) {
                ('"', _) => {
                    self.take(offset + 1);
                    return Ok(text);
                }
                (_, Some((_, '\n'))) => {}
                (_, Some((_, escaped @ ('"' | '\\')))) => text.push(escaped),
                (_, next) => text.extend(std::iter::once(character).chain(next.map(|(_, next)| next))),
            }
        }
        Err(at_line(self.line, "a quotation mark is never closed"))
    }

    fn html_string(&mut self) -> Result<String, Error> {
        let mut depth = 0_usize;
        let closes = |byte: u8| {
            depth = depth + usize::from(byte == b'<') - usize::from(byte == b'>');
            depth == 0
        };
        let end =
            self.rest.bytes().position(closes).ok_or_else(|| at_line(self.line, "a < is never closed"))?;
        Ok(self.take(end + 1)[1..end].to_owned())
    }
}
