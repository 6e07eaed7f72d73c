//! From one position of the tree to the next, by the solver's answers and the moves on the board.

use hyperboard::api::Turn;
use hyperboard::board::{Side, Vertex};
use hyperboard::rules::{Move, State, win_for, winner_of};

use crate::analysis::answers::failure;
use crate::analysis::setting::Setting;

/// A position of the tree. After a symmetry the solver is asked about the position that it is the image
/// of, so that it has the same strategy, turned.
#[derive(Clone, Debug, PartialEq)]
pub struct Place {
    pub path: Vec<Move>,
    pub state: State,
    turn: Turn,
    /// These three are as they were before the turn.
    source: State,
    pairing: Vec<[Vertex; 2]>,
    answer: Option<Move>,
}

pub struct Branch {
    pub members: Vec<Move>,
    /// After the member that is shown.
    pub place: Place,
    pub label: Option<String>,
}

pub struct Fork {
    pub label: Option<String>,
    pub branches: Vec<Branch>,
}

pub enum Gap {
    Loading,
    Failed(String),
}

impl Place {
    fn new(path: Vec<Move>, state: State, pairing: Vec<[Vertex; 2]>) -> Self {
        Self { path, source: state.clone(), state, turn: Turn::default(), pairing, answer: None }
    }

    pub fn pairing(&self) -> Vec<[Vertex; 2]> {
        self.pairing.iter().map(|pair| pair.map(|cell| self.turn.cell(cell))).collect()
    }
}

pub struct Walk<'a> {
    setting: &'a Setting<'a>,
    pub hero: Side,
    /// Whether the other side has a strategy to show too.
    pub is_shared: bool,
    /// The start, or the position after the hero's last mistake.
    pub root: Place,
    /// The game that Watch plays from the start, which the tree takes for its main line.
    opening: Vec<Move>,
}

impl<'a> Walk<'a> {
    pub fn new(setting: &'a Setting<'a>) -> Self {
        let (played, mut state) = (setting.played(), setting.document.start());
        let winner = |value| winner_of(value).filter(|_| !setting.is_scoring());
        let hero_at = |value: Option<_>, otherwise| {
            let winner = value.and_then(winner);
            (winner.or(setting.view_state.hero).unwrap_or(otherwise), winner.is_none())
        };
        let values = setting.values();
        let (mut hero, mut is_shared) = hero_at(values[0], state.mover);
        let mut root = Place::new(Vec::new(), state.clone(), Vec::new());
        for (index, &step) in played.iter().enumerate() {
            let mover = state.mover;
            state.play(&setting.rules, step);
            let change = values[index].zip(values[index + 1]).map(|(before, after)| after - before);
            if mover == hero && change.is_some_and(|change| change * win_for(hero) < 0) {
                (hero, is_shared) = hero_at(values[index + 1], hero.other());
                root = Place::new(played[..=index].to_vec(), state.clone(), Vec::new());
            }
        }
        let opening = if root.path.is_empty() { setting.opening_line() } else { Vec::new() };
        Self { setting, hero, is_shared, root, opening }
    }

    /// The game is not over at `place`.
    pub fn fork(&self, place: &Place) -> Result<Fork, Gap> {
        let next_of = |line: &[Move]| line.strip_prefix(&*place.path)?.first().copied();
        let is_heros = place.state.mover == self.hero;
        // Moves that are not shown yet have not been judged, so they cannot pass for the hero's.
        let own = if is_heros { self.setting.played() } else { &self.setting.document.moves };
        let wanted = [next_of(own), next_of(&self.opening)];
        if let Some(answer) = place.answer {
            return Ok(Fork { label: None, branches: vec![self.heros(place, answer, wanted)] });
        }
        let reader = &self.setting.reader;
        let answer = reader.node(&place.source, self.hero, &place.pairing).ok_or(Gap::Loading)?;
        let node =
            answer.node.as_ref().ok_or_else(|| Gap::Failed(failure(answer).unwrap_or_default()))?;
        let node = node.map(|name| reader.cell(name));
        let place = &Place { pairing: node.pairing.clone(), ..place.clone() };
        let mut branches = Vec::new();
        for fold in &node.folds {
            if is_heros {
                branches.push(self.heros(place, fold.moves[0], wanted));
                continue;
            }
            let members = Vec::from_iter(fold.moves.iter().map(|&step| place.turn.step(step)));
            let number = |step| members.iter().position(|&member| member == step);
            let shown = wanted.into_iter().flatten().find_map(number).unwrap_or(0);
            let (source, turn) = place.turn.through(&node, fold, shown);
            let place =
                Place { turn, answer: fold.answer, ..self.after(place, members[shown], source) };
            let label = fold.label.clone().filter(|_| source == fold.moves[0]);
            branches.push(Branch { members, place, label });
        }
        let is_opening =
            |branch: &Branch| wanted[1].is_some_and(|step| branch.members.contains(&step));
        if let Some(main) = branches.iter().position(is_opening) {
            branches[..=main].rotate_right(1);
        }
        Ok(Fork { label: node.label, branches })
    }

    /// A move of the hero's on the board is as good as the solver's, or the root would lie after it.
    fn heros(&self, place: &Place, source: Move, wanted: [Option<Move>; 2]) -> Branch {
        let solvers = place.turn.step(source);
        let step = wanted[0].or(wanted[1]).unwrap_or(solvers);
        let mut next = self.after(place, step, source);
        if step != solvers {
            next = Place::new(next.path, next.state, place.pairing());
        }
        Branch { members: vec![step], place: next, label: None }
    }

    fn after(&self, place: &Place, step: Move, source: Move) -> Place {
        Place {
            path: [&place.path[..], &[step]].concat(),
            state: place.state.after(&self.setting.rules, step),
            source: place.source.after(&self.setting.rules, source),
            turn: place.turn.clone(),
            pairing: place.pairing.clone(),
            answer: None,
        }
    }
}
