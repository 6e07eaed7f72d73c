//! A request, checked, with its names resolved.

use std::time::Duration;

use super::cells::Cells;
use super::validation::{refuse_clashes, refuse_foreign_fields};
use super::{Ask, Game, Request, RequestError};
use crate::board::{Graph, Name, NamedBoard, Side, Vertex};
use crate::budget::Budget;
use crate::notation::{MAX_EDGES, MAX_VERTICES};
use crate::presets::{self, Setup};
use crate::rules::{Arena, Goal, Move, Rules, State};
use crate::sorting::OrderBy;

const DEFAULT_SECONDS: f64 = 60.0;
const DEFAULT_MEGABYTES: f64 = 256.0;

pub struct Problem {
    pub game: Game,
    pub arena: Arena,
    pub setup: Setup,
    pub state: State,
    pub cells: Cells,
    /// Whose strategy is wanted, if the request says.
    pub hero: Option<Side>,
    pub pairing: Vec<[Vertex; 2]>,
}

impl Problem {
    pub fn new(request: &Request) -> Result<Self, RequestError> {
        refuse_foreign_fields(request)?;
        let game = request.rules();
        let convention = game.convention().ok_or(RequestError::NoBoard)?;
        let (mut board, preset) = board(request)?;
        let preset = preset.lent_to(convention);
        let goal = request.goal.clone().or(preset.goal);
        let rules = Rules {
            convention,
            bias: request.bias.unwrap_or(preset.rules.bias),
            is_monotone: request.monotone.unwrap_or(preset.rules.is_monotone),
            tokens: request.tokens.or(preset.rules.tokens),
        };
        let within = request.within.or(preset.within);
        refuse_clashes(request, [rules.bias != [1, 1], rules.tokens.is_some(), within.is_some()])?;
        require(!rules.bias.contains(&0), "bias", "give each side at least one vertex a turn")?;
        require(matches!(request.proof_version, None | Some(1 | 2)), "proof_version", "be 1 or 2")?;
        let is_strict = convention.is_avoiding() && !rules.is_monotone;
        require(
            !is_strict || !request.ask.contains(&Ask::ThresholdBias),
            "ask: threshold-bias",
            "come with `monotone`, as the strict game has no threshold",
        )?;
        require(rules.tokens != Some(0), "tokens", "be at least 1")?;

        let side = |name: &String| {
            convention.side_named(goal.as_ref(), name).map_or_else(|| game.side_named(name), Ok)
        };
        let mut own_edges = request
            .edges_for
            .iter()
            .map(|(name, edges)| Ok((side(name)?, edges)))
            .collect::<Result<Vec<_>, RequestError>>()?;
        own_edges.order_by_key(|&(side, _)| side as usize);
        for (side, edges) in own_edges {
            edges.iter().for_each(|edge| board.add_named_edge(edge, Some(side)));
        }
        check_size(&board)?;
        let arena = arena(rules, &board, goal.clone(), request.graph.is_some())?;
        let cells = Cells::new(board, goal.as_ref().is_some_and(Goal::is_played_on_edges));

        let mut owners = cells.owners();
        for (name, claims) in &request.claimed {
            let side = side(name)?;
            for claim in claims {
                if *owners[cells.find(claim)?].get_or_insert(side) != side {
                    return Err(RequestError::ClaimedTwice(claim.as_written()));
                }
            }
        }
        let to_move = request.to_move.as_ref().map(side).transpose()?;
        let order: Option<Vec<_>> =
            request.order.as_ref().map(|names| names.iter().map(side).collect()).transpose()?;
        let opener = order.as_ref().and_then(|order| order.first().copied());
        let starter = to_move.or(opener).unwrap_or(preset.starter);
        require(opener.is_none_or(|side| side == starter), "to_move", "be the first in `order`")?;
        let first_moves: Vec<_> =
            request.first_moves.iter().map(|name| cells.find(name)).collect::<Result<_, _>>()?;
        let are_free = first_moves.iter().all(|&cell| owners[cell].is_none());
        require(are_free, "first_moves", "list only free vertices")?;
        let setup = Setup { rules, starter, within, goal: goal.clone(), order, first_moves };
        let mut state = setup.start(owners);
        resume_turn(&mut state, request, &rules, &cells)?;
        let hero = request.strategy_for.as_ref().map(side).transpose()?;
        let pair = |[a, b]: &[Name; 2]| Ok([cells.find(a)?, cells.find(b)?]);
        let pairing: Vec<_> =
            request.pairing.iter().map(pair).collect::<Result<_, RequestError>>()?;
        require(
            pairing.is_empty() || request.unfold == Some(true),
            "pairing",
            "come with `unfold`",
        )?;
        Ok(Self { game, arena, setup, state, cells, hero, pairing })
    }

    pub fn named(&self, step: Move) -> Move<Name> {
        step.map(|&cell| self.cells.name(cell))
    }
}

pub fn budget_for<'a>(request: &Request) -> Result<Budget<'a>, RequestError> {
    let seconds = limit("timeout", request.timeout.unwrap_or(DEFAULT_SECONDS))?;
    let megabytes = limit("memory", request.memory.unwrap_or(DEFAULT_MEGABYTES))?;
    require(request.threads != Some(0), "threads", "be at least 1")?;
    Ok(Budget::new(
        Duration::try_from_secs_f64(seconds).unwrap_or(Duration::MAX),
        (megabytes * 1e6) as usize,
    ))
}

fn limit(field: &'static str, value: f64) -> Result<f64, RequestError> {
    if value >= 0.0 { Ok(value) } else { Err(RequestError::BadLimit(field)) }
}

fn require(holds: bool, field: &'static str, demand: &'static str) -> Result<(), RequestError> {
    if holds { Ok(()) } else { Err(RequestError::BadValue(field, demand)) }
}

fn board(request: &Request) -> Result<(NamedBoard, Setup), RequestError> {
    let has_edges = request.edges.is_some() || !request.edges_for.is_empty();
    let (mut board, setup) = match (has_edges, &request.graph, &request.preset) {
        (false, None, None) => return Err(RequestError::NoBoard),
        (true, None, None) => Default::default(),
        (false, Some(graph), None) => (graph.board()?, Setup::default()),
        (false, None, Some(name)) => {
            presets::board(name).map(|sketch| (sketch.board, sketch.setup))?
        }
        _ => return Err(RequestError::TwoBoards),
    };
    request.vertices.iter().for_each(|name| _ = board.vertex(name.clone()));
    request.edges.iter().flatten().for_each(|edge| board.add_named_edge(edge, None));
    Ok((board, setup))
}

fn check_size(board: &NamedBoard) -> Result<(), RequestError> {
    match () {
        () if board.names().len() > MAX_VERTICES => Err(RequestError::TooManyVertices),
        () if board.edges().len() > MAX_EDGES => Err(RequestError::TooManyEdges),
        () => Ok(()),
    }
}

fn arena(
    rules: Rules,
    board: &NamedBoard,
    goal: Option<Goal>,
    needs_goal: bool,
) -> Result<Arena, RequestError> {
    let Some(goal) = goal else {
        let sides = board.edges().iter().map(|edge| edge.side).collect();
        return if needs_goal {
            Err(RequestError::NoGoal)
        } else {
            Ok(Arena::on_edges(rules, board.hypergraph(), sides))
        };
    };
    let graph = Graph::of(board.hypergraph()).ok_or_else(|| {
        let odd = board
            .edges()
            .iter()
            .filter(|edge| edge.vertices.len() != 2)
            .take(1)
            .flat_map(|edge| &edge.vertices);
        let names: Vec<_> = odd.take(6).map(|&vertex| board.names()[vertex].as_written()).collect();
        RequestError::NotAGraph(format!("[{}]", names.join(", ")))
    })?;
    require(
        !goal.has_ends() || graph.vertex_count() >= 2,
        if goal.is_played_on_edges() { "edge-connection" } else { "connection" },
        "have two vertices to join",
    )?;
    Ok(Arena::on_graph(rules, graph, goal))
}

/// The middle of a biased turn, an offer on the table, and tokens on the board.
fn resume_turn(
    state: &mut State,
    request: &Request,
    rules: &Rules,
    cells: &Cells,
) -> Result<(), RequestError> {
    let bias = rules.bias_of(state.mover);
    require(
        request.taken < bias || rules.is_monotone,
        "taken",
        "be less than the bias of the side to move",
    )?;
    state.taken = request.taken.min(bias);
    if let Some([one, other]) = &request.offer {
        let offer = Move::offer(cells.find(one)?, cells.find(other)?);
        require(state.allows(rules, offer), "offer", "be two different free vertices")?;
        state.play(rules, offer);
    }
    state.tokens = request.placed.iter().map(|name| cells.find(name)).collect::<Result<_, _>>()?;
    state.tokens.sort_unstable();
    state.tokens.dedup();
    require(
        state.tokens.len() <= rules.tokens.unwrap_or(0),
        "placed",
        "list no more vertices than there are `tokens`",
    )?;
    require(
        state.tokens.iter().all(|&token| state.owners[token] == Some(Side::First)),
        "placed",
        "list only vertices that Maker has claimed",
    )
}
