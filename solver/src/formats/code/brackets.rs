//! The sets that a tree of brackets stands for.

use super::family::{Family, is_diagonal, is_flat, is_tuple};
use super::functions::Function;
use super::records;
use super::syntax::{Bracket, Node};
use crate::board::Side;
use crate::formats::import::Read;
use crate::formats::lines::quoted;
use crate::formats::tables::adjacency::Hint;
use crate::formats::tables::cells;

impl Family {
    pub fn edge(&mut self, node: &Node, label: Option<&str>, side: Option<Side>) -> Read<()> {
        match node {
            _ if node.is_dictionary() => records::edge(self, node, label),
            Node::Group(Bracket::Link, path) => {
                self.brackets[0] = Some(Bracket::Link);
                path.windows(2)
                    .try_for_each(|ends| self.row(&[&ends[0], &ends[1]], None, label, side))
            }
            Node::Group(bracket, members) => {
                self.brackets[0] = Some(*bracket);
                self.row(&Vec::from_iter(members), None, label, side)
            }
            _ => Err(self.misfit(node)),
        }
    }

    /// The node is all of the board.
    pub fn whole(&mut self, node: &Node) -> Read<()> {
        let members = match node {
            Node::Call(call)
                if matches!(
                    Function::named(call.name),
                    Some(Function::Graph | Function::Hypergraph)
                ) =>
            {
                return self.constructed(call);
            }
            Node::Group(Bracket::Link, _) => return self.edge(node, None, None),
            Node::Group(_, members) => &members[..],
            _ => return Err(self.misfit(node)),
        };
        let are_cells = matches!(node, Node::Group(Bracket::Braces, _))
            && self.hint != Hint::Graph
            && members.iter().all(is_tuple)
            && members.iter().any(is_diagonal);
        match members {
            [] if self.is_code => return Ok(()),
            _ if node.is_dictionary() => return records::dictionary(self, node),
            _ if is_flat(node) || are_cells => return self.edge(node, None, None),
            [only]
                if !is_flat(only)
                    && !only.members().iter().all(is_tuple)
                    && !only.is_dictionary() =>
            {
                return self.whole(only);
            }
            [points, sets] if self.takes_points_and_sets(points, sets)? => return Ok(()),
            _ => {}
        }
        members.iter().try_for_each(|member| self.edge(member, None, None))?;
        self.check_nesting()
    }

    /// Whether the two are a list of vertices and a family of sets, which are then added.
    pub fn takes_points_and_sets(&mut self, points: &Node, sets: &Node) -> Read<bool> {
        let is_set = |node: &Node| matches!(node, Node::Group(..) | Node::Pair(_));
        let are_tuples =
            points.members().iter().all(is_tuple) && !sets.members().iter().any(is_flat);
        let fits = matches!(points, Node::Group(bracket, _) if *bracket != Bracket::Link)
            && !points.is_dictionary()
            && (is_flat(points) || are_tuples)
            && !sets.members().is_empty()
            && sets.members().iter().all(is_set);
        if fits {
            points.members().iter().try_for_each(|point| self.list_one(point, None))?;
            self.whole(sets)?;
            let listed = self.table.tally(&mut self.table.listed.iter().map(|(word, _)| word));
            let stranger = cells(&self.table.rows).copied().find(|&word| listed[word] == 0);
            if let Some(stranger) = stranger {
                let name = quoted(self.table.text(stranger));
                return Err(self.refusal(format!("the first list does not have the vertex {name}")));
            }
        }
        Ok(fits)
    }
}
