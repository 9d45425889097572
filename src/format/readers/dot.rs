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
    /// The defaults, and then those of each statement that names it. The last value counts.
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
        for (key, value) in attributes.iter().flat_map(|list| list.iter()) {
            parser.file.describe_edge(key, value)?;
        }
    }
    Ok(())
}

impl Parser<'_> {
    fn error(&self, cause: &str) -> Error {
        let cause = if self.token == Token::End { "the file ends inside the graph" } else { cause };
        at_line(self.lexer.line(), cause)
    }

    fn advance(&mut self) -> Result<Token, Error> {
        Ok(std::mem::replace(&mut self.token, self.lexer.next()?))
    }

    fn accept(&mut self, wanted: &Token) -> Result<bool, Error> {
        let is_there = self.token == *wanted;
        if is_there {
            self.advance()?;
        }
        Ok(is_there)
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
                let value = if self.accept(&Token::Mark('='))? { self.id()? } else { "true".to_owned() };
                attributes.insert(key, value);
                if let Token::Mark(',' | ';') = self.token {
                    self.advance()?;
                }
            }
        }
        Ok(attributes)
    }

    /// Statements in braces. Returns the vertices that they mention.
    fn block(&mut self, mut defaults: Rc<Attributes>, depth: usize) -> Result<BTreeSet<usize>, Error> {
        check_depth(depth, self.lexer.line())?;
        if !self.accept(&Token::Mark('{'))? {
            return Err(self.error("expected { here"));
        }
        let mut vertices = BTreeSet::new();
        while !self.accept(&Token::Mark('}'))? {
            match self.token {
                Token::Mark(';') => {
                    self.advance()?;
                }
                Token::Keyword(kind @ ("graph" | "node" | "edge")) => {
                    self.advance()?;
                    let attributes = self.attributes()?;
                    if kind == "edge" {
                        Rc::make_mut(&mut defaults).extend(attributes);
                    } else if kind == "graph" && depth == 1 {
                        for (key, value) in &attributes {
                            self.file.describe_graph(key, value);
                        }
                    }
                }
                _ => vertices.extend(self.statement(&defaults, depth)?),
            }
        }
        Ok(vertices)
    }

    /// A node, a subgraph, a chain of edges, or `key = value`. Returns the vertices that it mentions.
    fn statement(&mut self, defaults: &Rc<Attributes>, depth: usize) -> Result<Vec<usize>, Error> {
        let (line, first) = (self.lexer.line(), self.optional_id()?);
        if let Some(key) = &first
            && self.accept(&Token::Mark('='))?
        {
            let value = self.id()?;
            if depth == 1 {
                self.file.describe_graph(key, &value);
            }
            return Ok(Vec::new());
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
            for &vertex in nodes {
                self.file.describe_vertex(vertex, "pos", position);
            }
        }
        for (tails, heads) in chain.iter().zip(&chain[1..]) {
            let new_edges = tails.len() as u128 * heads.len() as u128;
            self.file.expect_edges(self.edges.len() as u128 + new_edges, line)?;
            for &u in tails {
                for &v in heads {
                    self.edge([u, v], line, defaults).attributes.push(attributes.clone());
                }
            }
        }
        Ok(chain.into_iter().flatten().collect())
    }

    /// A new edge, unless the graph is strict and has one with these ends.
    fn edge(&mut self, [u, v]: [usize; 2], line: usize, defaults: &Rc<Attributes>) -> &mut Edge {
        let mut index = self.edges.len();
        if let Some(known) = &mut self.strict {
            let key = if self.is_directed { [u, v] } else { [u.min(v), u.max(v)] };
            index = *known.entry(key).or_insert(index);
        }
        if index == self.edges.len() {
            self.edges.push(Edge { ends: [u, v], line, attributes: vec![defaults.clone()] });
        }
        &mut self.edges[index]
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
            let mentioned = self.block(defaults.clone(), depth + 1)?;
            let Some(name) = name else { return Ok(mentioned) };
            let all = self.subgraphs.entry(name).or_default();
            all.extend(mentioned);
            return Ok(all.clone());
        };
        let mut vertices = BTreeSet::new();
        loop {
            vertices.insert(self.file.vertex(&id, self.lexer.line())?);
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
