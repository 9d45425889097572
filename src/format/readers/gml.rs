//! GML: keys with values, or with lists in square brackets.

use super::{GraphFile, at_line, check_depth};
use crate::error::Error;
use crate::phrase::quoted;
use std::borrow::Cow;

/// The entities for U+00A0 to U+00FF, by which a 7-bit file writes those characters.
const LATIN_ENTITIES: &str = "nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg macr deg plusmn \
    sup2 sup3 acute micro para middot cedil sup1 ordm raquo frac14 frac12 frac34 iquest Agrave \
    Aacute Acirc Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml Igrave Iacute Icirc Iuml \
    ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave Uacute Ucirc Uuml Yacute THORN \
    szlig agrave aacute acirc atilde auml aring aelig ccedil egrave eacute ecirc euml igrave iacute \
    icirc iuml eth ntilde ograve oacute ocirc otilde ouml divide oslash ugrave uacute ucirc uuml \
    yacute thorn yuml";

#[derive(PartialEq)]
enum Token<'a> {
    Word(&'a str),
    Text(&'a str),
    Open,
    Close,
}

struct Lexer<'a> {
    rest: &'a str,
    line: usize,
}

impl<'a> Lexer<'a> {
    fn take(&mut self, length: usize) -> &'a str {
        let (taken, rest) = self.rest.split_at(length);
        self.line += taken.matches('\n').count();
        self.rest = rest;
        taken
    }

    fn next(&mut self) -> Result<Option<Token<'a>>, Error> {
        loop {
            self.take(self.rest.len() - self.rest.trim_start().len());
            if !self.rest.starts_with('#') {
                break;
            }
            self.take(self.rest.find('\n').unwrap_or(self.rest.len()));
        }
        let Some(first) = self.rest.chars().next() else { return Ok(None) };
        Ok(Some(match first {
            '[' | ']' => {
                if self.take(1) == "[" {
                    Token::Open
                } else {
                    Token::Close
                }
            }
            '"' => {
                let length = self.rest[1..]
                    .find('"')
                    .ok_or_else(|| at_line(self.line, "a quotation mark is never closed"))?;
                Token::Text(&self.take(length + 2)[1..=length])
            }
            _ => Token::Word(self.take(
                self.rest.find(|c: char| c.is_whitespace() || "[]\"".contains(c)).unwrap_or(self.rest.len()),
            )),
        }))
    }
}

/// An ampersand that starts no entity stays.
fn unescaped(text: &str) -> Cow<'_, str> {
    let Some((start, rest)) = text.split_once('&') else { return text.into() };
    let decoded = |piece: &str| {
        let (name, after) = piece.split_once(';')?;
        let latin = LATIN_ENTITIES.split(' ').zip('\u{a0}'..).find(|&(known, _)| known == name);
        let character = latin.map(|(_, character)| character.to_string());
        Some(
            character
                .or_else(|| quick_xml::escape::unescape(&format!("&{name};")).ok().map(Cow::into_owned))?
                + after,
        )
    };
    let pieces = rest.split('&').map(|piece| decoded(piece).unwrap_or_else(|| format!("&{piece}")));
    std::iter::once(start.to_owned()).chain(pieces).collect()
}

/// Whether `graph [` comes after at most a few other keys.
pub fn starts(text: &str) -> bool {
    let mut lexer = Lexer { rest: text, line: 1 };
    let tokens: Vec<Token<'_>> = std::iter::from_fn(|| lexer.next().ok()?).take(12).collect();
    tokens
        .chunks(2)
        .any(|pair| matches!(pair, [Token::Word(key), Token::Open] if key.eq_ignore_ascii_case("graph")))
}

pub fn read(text: &str, file: &mut GraphFile) -> Result<(), Error> {
    let mut lexer = Lexer { rest: text, line: 1 };
    // The keys of the open lists, each with its line, and the values so far of the open node or edge.
    let (mut open, mut fields) = (Vec::<(String, usize)>::new(), Vec::<(&str, Cow<'_, str>)>::new());
    let (mut has_graph, mut is_directed) = (false, false);
    while let Some(token) = lexer.next()? {
        let line = lexer.line;
        let path: Vec<&str> = open.iter().map(|(key, _)| key.as_str()).collect();
        let key = match token {
            Token::Word(key) if key.starts_with(|c: char| c.is_alphabetic() || c == '_') => key,
            Token::Close if !open.is_empty() => {
                if let ["graph", kind @ ("node" | "edge")] = path[..] {
                    add(file, kind, &std::mem::take(&mut fields), open[1].1)?;
                }
                open.pop();
                continue;
            }
            _ => return Err(at_line(line, "expected a key here")),
        };
        let value = match lexer.next()? {
            Some(Token::Word(value)) => Cow::from(value),
            Some(Token::Text(value)) => unescaped(value),
            Some(Token::Open) => {
                if open.is_empty()
                    && key.eq_ignore_ascii_case("graph")
                    && std::mem::replace(&mut has_graph, true)
                {
                    return Err(at_line(line, "this is a second graph; a file may hold one"));
                }
                check_depth(open.len() + 1, line)?;
                open.push((key.to_lowercase(), line));
                continue;
            }
            _ => return Err(at_line(line, format!("the key {} has no value", quoted(key)))),
        };
        match path[..] {
            ["graph"] if key.eq_ignore_ascii_case("directed") => is_directed = value == "1",
            ["graph"] => file.describe_graph(key, &value),
            ["graph", "node" | "edge"] | ["graph", "node", "graphics"] => fields.push((key, value)),
            _ => {}
        }
    }
    file.set_directed(is_directed);
    file.note_undeclared_ends();
    open.pop().map_or(Ok(()), |(key, line)| {
        Err(at_line(line, format!("the list {} is never closed", quoted(&key))))
    })
}

fn add(file: &mut GraphFile, kind: &str, fields: &[(&str, Cow<'_, str>)], line: usize) -> Result<(), Error> {
    let required = |wanted: &str| {
        let found = fields.iter().find(|(key, _)| key.eq_ignore_ascii_case(wanted));
        found
            .map(|(_, value)| value.as_ref())
            .ok_or_else(|| at_line(line, format!("this {kind} has no {wanted}")))
    };
    if kind == "node" {
        let vertex = file.declare_vertex(required("id")?, line)?;
        fields.iter().for_each(|(key, value)| file.describe_vertex(vertex, key, value));
        return Ok(());
    }
    file.add_edge_between([required("source")?, required("target")?], false, line)?;
    let mut attributes = fields
        .iter()
        .filter(|(key, _)| !["source", "target"].iter().any(|end| key.eq_ignore_ascii_case(end)));
    attributes.try_for_each(|(key, value)| file.describe_edge(key, value))
}
