//! Graphviz's DOT language.

use super::dot_lexer::{Lexer, Token};
use super::{GraphFile, at_line, check_depth};
use crate::error::Error;
use std::collections::{BTreeMap, BTreeSet, HashMap};
use std::rc::Rc;

type Attributes = BTreeMap<String, String>;

/// In tokens, as a name can be a sum of strings.
const LONGEST_NAME: usize = 6;

/// Whether the text opens with `[strict] (graph | digraph) [name] {`.
pub fn starts(text: &str) -> bool {
    let mut lexer = Lexer::new(text);
    let mut tokens =
        std::iter::from_fn(|| lexer.next().ok()).skip_while(|token| *token == Token::Keyword("strict"));
    let is_graph = matches!(tokens.next(), Some(Token::Keyword("graph" | "digraph")));
    is_graph
        && tokens.take(LONGEST_NAME).find(|token| !matches!(token, Token::Id(_) | Token::Mark('+')))
            == Some(Token::Mark('{'))
}

struct Edge {
    ends: [usize; 2],
    line: usize,
    /// The defaults, and then each statement's own; the last value counts.
    attributes: Vec<Rc<Attributes>>,
}

struct Parser<'a> {
    lexer: Lexer<'a>,
    token: Token,
    file: &'a mut GraphFile,
    is_directed: bool,
    edges: Vec<Edge>,
    /// In a strict graph, the one edge between two vertices.
    strict: Option<HashMap<[usize; 2], usize>>,
    /// The vertices of each named subgraph.
    subgraphs: HashMap<String, BTreeSet<usize>>,
}

pub fn read(text: &str, file: &mut GraphFile) -> Result<(), Error> {
    let mut lexer = Lexer::new(text);
    let token = lexer.next()?;
    let mut parser = Parser {
        lexer,
        token,
        file,
        is_directed: false,
        edges: Vec::new(),
        strict: None,
        subgraphs: HashMap::new(),
    };
    parser.strict = parser.accept(&Token::Keyword("strict"))?.then(HashMap::new);
    parser.is_directed = parser.advance()? == Token::Keyword("digraph");
    parser.optional_id()?;
    parser.block(Rc::default(), 1)?;
    if parser.token != Token::End {
        return Err(parser.error("the file goes on after its graph; it may hold one"));
    }
    for Edge { ends, line, attributes } in parser.edges {
        parser.file.add_edge(ends, parser.is_directed, line)?;
        attributes
            .iter()
            .flat_map(|list| list.iter())
            .try_for_each(|(key, value)| parser.file.describe_edge(key, value))?;
    }
    Ok(())
}

impl Parser<'_> {
    fn error(&self, cause: &str) -> Error {
        at_line(
            self.lexer.line,
            if self.token == Token::End { "the file ends inside the graph" } else { cause },
        )
    }

    fn advance(&mut self) -> Result<Token, Error> {
        Ok(std::mem::replace(&mut self.token, self.lexer.next()?))
    }

    fn accept(&mut self, wanted: &Token) -> Result<bool, Error> {
        Ok(self.token == *wanted && self.advance().map(|_| true)?)
    }

    fn optional_id(&mut self) -> Result<Option<String>, Error> {
        let mut id: Option<String> = None;
        while let Token::Id(part) = &self.token {
            id.get_or_insert_default().push_str(part);
            self.advance()?;
            if !self.accept(&Token::Mark('+'))? {
                break;
            }
        }
        Ok(id)
    }

    fn id(&mut self) -> Result<String, Error> {
        self.optional_id()?.ok_or_else(|| self.error("expected a name or a value here"))
    }

    /// Any number of lists in square brackets.
    fn attributes(&mut self) -> Result<Attributes, Error> {
        let mut attributes = Attributes::new();
        while self.accept(&Token::Mark('['))? {
            while !self.accept(&Token::Mark(']'))? {
                let key = self.id()?;
                attributes.insert(
                    key,
                    if self.accept(&Token::Mark('='))? { self.id()? } else { "true".to_owned() },
                );
                let _ = self.accept(&Token::Mark(','))? || self.accept(&Token::Mark(';'))?;
            }
        }
        Ok(attributes)
    }

    /// Statements in braces. Returns the vertices that they mention.
    fn block(&mut self, mut defaults: Rc<Attributes>, depth: usize) -> Result<BTreeSet<usize>, Error> {
        check_depth(depth, self.lexer.line)?;
        if !self.accept(&Token::Mark('{'))? {
            return Err(self.error("expected { here"));
        }
        let mut vertices = BTreeSet::new();
        while !self.accept(&Token::Mark('}'))? {
            let described = match self.token {
                Token::Mark(';') => self.advance().map(|_| Attributes::new())?,
                Token::Keyword(kind @ ("graph" | "node" | "edge")) => {
                    self.advance()?;
                    let mut attributes = self.attributes()?;
                    if kind == "edge" {
                        Rc::make_mut(&mut defaults).append(&mut attributes);
                    }
                    if kind == "graph" { attributes } else { Attributes::new() }
                }
                _ => self.statement(&defaults, depth, &mut vertices)?,
            };
            described
                .iter()
                .filter(|_| depth == 1)
                .for_each(|(key, value)| self.file.describe_graph(key, value));
        }
        Ok(vertices)
    }

    /// A node, a subgraph, a chain of edges, or `key = value`, which is returned.
    fn statement(
        &mut self,
        defaults: &Rc<Attributes>,
        depth: usize,
        vertices: &mut BTreeSet<usize>,
    ) -> Result<Attributes, Error> {
        let (line, first) = (self.lexer.line, self.optional_id()?);
        if first.is_some() && self.accept(&Token::Mark('='))? {
            return Ok(Attributes::from([(first.unwrap_or_default(), self.id()?)]));
        }
        let mut chain = vec![self.operand(first, defaults, depth)?];
        while let Token::EdgeOp { is_directed } = self.token {
            if is_directed != self.is_directed {
                return Err(self.error("a graph joins vertices with --, and a digraph with ->"));
            }
            self.advance()?;
            let id = self.optional_id()?;
            chain.push(self.operand(id, defaults, depth)?);
        }
        let attributes = Rc::new(self.attributes()?);
        if let ([nodes], Some(position)) = (chain.as_slice(), attributes.get("pos")) {
            nodes.iter().for_each(|&vertex| self.file.describe_vertex(vertex, "pos", position));
        }
        for pair in chain.windows(2) {
            self.file.expect_edges(
                self.edges.len() as u128 + pair[0].len() as u128 * pair[1].len() as u128,
                line,
            )?;
            for [u, v] in pair[0].iter().flat_map(|&u| pair[1].iter().map(move |&v| [u, v])) {
                let (key, new) =
                    (if self.is_directed { [u, v] } else { [u.min(v), u.max(v)] }, self.edges.len());
                let index = self.strict.as_mut().map_or(new, |known| *known.entry(key).or_insert(new));
                self.edges.extend((index == new).then(|| Edge {
                    ends: [u, v],
                    line,
                    attributes: vec![defaults.clone()],
                }));
                self.edges[index].attributes.push(attributes.clone());
            }
        }
        vertices.extend(chain.into_iter().flatten());
        Ok(Attributes::new())
    }

    /// The vertices of a list of nodes that starts with `id`, or else of a subgraph.
    fn operand(
        &mut self,
        id: Option<String>,
        defaults: &Rc<Attributes>,
        depth: usize,
    ) -> Result<BTreeSet<usize>, Error> {
        let Some(mut id) = id else {
            if !matches!(self.token, Token::Keyword("subgraph") | Token::Mark('{')) {
                return Err(self.error("expected a vertex or a subgraph here"));
            }
            let name = if self.accept(&Token::Keyword("subgraph"))? { self.optional_id()? } else { None };
            let own = self.block(defaults.clone(), depth + 1)?;
            let Some(name) = name else { return Ok(own) };
            let all = self.subgraphs.entry(name).or_default();
            all.extend(own);
            return Ok(all.clone());
        };
        let mut vertices = BTreeSet::new();
        loop {
            vertices.insert(self.file.vertex(&id, self.lexer.line)?);
            // A port and a compass point only say where an edge is drawn to.
            while self.accept(&Token::Mark(':'))? {
                self.id()?;
            }
            if !self.accept(&Token::Mark(','))? {
                return Ok(vertices);
            }
            id = self.id()?;
        }
    }
}
