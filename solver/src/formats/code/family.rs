//! The sets that have been read so far.

use std::borrow::Cow;
use std::fmt::Display;

use super::functions::Function;
use super::syntax::{Bracket, Node};
use crate::board::Side;
use crate::formats::import::{ImportError, Read};
use crate::formats::lines::quoted;
use crate::formats::repeats::Repeats;
use crate::formats::tables::adjacency::Hint;
use crate::formats::tables::{EMPTY, Table, Word};
use crate::formats::text::Fault;

/// What Python, JSON and Julia write for an edge that has no label.
const NOTHING: [&str; 3] = ["None", "null", "nothing"];

pub struct Family {
    pub table: Table,
    /// That of the statement being read.
    pub line: usize,
    pub hint: Hint,
    pub repeats: Repeats,
    /// Whether the text has more than our own notation.
    pub is_code: bool,
    pub has_arcs: bool,
    pub has_weights: bool,
    /// The number of vertices, if it is given, and the first one's name unless the edges say otherwise.
    pub count: Option<[usize; 2]>,
    pub format: &'static str,
    /// Each row's label and side.
    pub tags: Vec<(Word, Option<Side>)>,
    /// Whether each row begins with a key.
    pub is_keyed: bool,
    /// The brackets of the last edge, and those of a vertex if one has any.
    pub brackets: [Option<Bracket>; 2],
    /// Whether some vertex is like `[0, 0]`, which is no edge.
    has_diagonal: bool,
    pub graph6: Option<String>,
}

/// Such as `a`, `"a b"` or `v(1,2)`.
pub fn is_name(node: &Node) -> bool {
    match node {
        Node::Call(call) => {
            let is_short = call.name.len() < 3 && Function::named(call.name).is_none();
            is_short && call.arguments.iter().all(|argument| argument.text().is_some())
        }
        _ => node.text().is_some(),
    }
}

pub fn is_tuple(node: &Node) -> bool {
    matches!(node, Node::Group(Bracket::Round, members) if members.iter().all(is_name))
}

pub fn is_flat(node: &Node) -> bool {
    matches!(node, Node::Group(_, members) if members.iter().all(is_name))
}

pub fn is_diagonal(node: &Node) -> bool {
    matches!(node.members(), [x, y, ..] if x.text().is_some() && x.text() == y.text())
}

impl Family {
    pub fn new(format: &'static str) -> Self {
        Self {
            table: Table::new(),
            line: 1,
            hint: Hint::None,
            repeats: Repeats::Listed,
            is_code: false,
            has_arcs: false,
            has_weights: false,
            count: None,
            format,
            tags: Vec::new(),
            is_keyed: false,
            brackets: [None; 2],
            has_diagonal: false,
            graph6: None,
        }
    }

    pub fn fault(&self, cause: impl Display) -> ImportError {
        ImportError::at(self.line, cause)
    }

    /// A fault that the strict reader would pass over, or explain worse.
    pub fn refusal(&mut self, cause: impl Display) -> ImportError {
        self.is_code = true;
        self.fault(cause)
    }

    fn vertex<'a>(&mut self, node: &'a Node) -> Read<Cow<'a, str>> {
        match node {
            _ if is_name(node) => {}
            Node::Group(bracket @ (Bracket::Round | Bracket::Square | Bracket::Braces), _)
                if is_flat(node) =>
            {
                self.brackets[1] = Some(*bracket);
                self.has_diagonal |= is_diagonal(node);
            }
            _ => return Err(self.misfit(node)),
        }
        Ok(node.name())
    }

    pub fn misfit(&mut self, node: &Node) -> ImportError {
        match node {
            Node::Call(call) if Function::named(call.name).is_none() => {
                self.refusal(format!("the function {} is not known", quoted(call.name)))
            }
            Node::Call(_) => self.refusal("there is more than one board here; keep one"),
            Node::Pair(pair) => {
                self.fault(format!("{} is not understood", quoted(&pair[0].name())))
            }
            _ if is_name(node) => self.fault(Fault::NameOutsideSet(node.name().into_owned())),
            _ => self.refusal("the brackets are nested more deeply than in a list of sets"),
        }
    }

    /// Adds the vertices in a group, or a single one.
    pub fn list(&mut self, node: &Node, owner: Option<Side>) -> Read<()> {
        let is_single = is_name(node) || is_tuple(node) && self.is_code && node.members().len() < 3;
        for member in if is_single { std::slice::from_ref(node) } else { node.members() } {
            self.list_one(member, owner)?;
        }
        if matches!(node, Node::Group(..)) || is_single { Ok(()) } else { Err(self.misfit(node)) }
    }

    pub fn row(
        &mut self,
        members: &[&Node],
        key: Option<&str>,
        label: Option<&str>,
        side: Option<Side>,
    ) -> Read<()> {
        let mut names = Vec::from_iter(key.map(Cow::Borrowed));
        // Sage and networkx put an edge's label or data after its ends.
        let is_data = |node: &Node| {
            node.is_dictionary()
                || matches!(node, Node::Group(Bracket::Braces, none) if none.is_empty())
                || matches!(node, Node::Word(word) if NOTHING.contains(&&**word))
        };
        let has_data =
            key.is_none() && matches!(members.len(), 3 | 4) && is_data(members[members.len() - 1]);
        if has_data {
            self.hint = Hint::Graph;
            self.has_weights |= members[members.len() - 1].is_dictionary();
        }
        for member in &members[..if has_data { 2 } else { members.len() }] {
            names.push(self.vertex(member)?);
        }
        self.is_keyed |= key.is_some();
        let label = label.map_or(EMPTY, |label| self.table.word(label));
        self.tags.push((label, side));
        self.table.push(self.line, &names).inspect_err(|_| self.is_code = true)
    }

    /// A key with its edge, or with its neighbours.
    pub fn keyed(&mut self, key: &str, value: &Node) -> Read<()> {
        let Node::Group(bracket, members) = value else { return Err(self.misfit(value)) };
        if *bracket == Bracket::Braces
            && self.hint == Hint::None
            && !value.is_dictionary()
            && !members.is_empty()
        {
            self.hint = Hint::Sets;
        }
        if *bracket != Bracket::Round
            && members.iter().all(is_tuple)
            && members.len() > 1
            && self.hint != Hint::Hypergraph
        {
            // These could be several lists of edges, or neighbours with their weights.
            self.brackets[0] = Some(Bracket::Link);
        }
        let mut names = Vec::new();
        for member in members {
            let Some([name, data]) = member.pair() else {
                names.push(member);
                continue;
            };
            // A multigraph has a label or a dictionary for each parallel edge.
            let is_nested = |own: &Node| {
                own.pair().is_some_and(|[key, data]| key.count().is_some() && data.text().is_none())
            };
            let has_each = matches!(data, Node::Group(Bracket::Square, _))
                || data.members().iter().all(is_nested);
            names.extend(std::iter::repeat_n(
                name,
                if has_each { data.members().len().max(1) } else { 1 },
            ));
        }
        self.row(&names, Some(key), None, None)
    }

    /// Lists of lists are vertices only if one is like `[0, 0]`. Otherwise they may as well be several boards.
    pub fn check_nesting(&mut self) -> Read<()> {
        let is_doubtful = match self.brackets {
            [Some(Bracket::Link), Some(_)] => self.is_keyed,
            [_, Some(Bracket::Square | Bracket::Braces)] => true,
            [Some(Bracket::Square), Some(_)] => self.hint == Hint::None,
            _ => false,
        };
        if is_doubtful && !self.has_diagonal {
            return Err(self.refusal(
                "there are several lists of sets; keep one, or write an edge whose vertices are tuples as {(0,1), (1,2)}",
            ));
        }
        Ok(())
    }

    pub fn list_one(&mut self, vertex: &Node, owner: Option<Side>) -> Read<()> {
        let name = self.vertex(vertex)?;
        let word = self.table.word(&name);
        self.table.listed.push((word, owner));
        Ok(())
    }
}
