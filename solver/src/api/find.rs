//! A request that asks for a board instead of giving one.

use serde::{Deserialize, Serialize};

use super::problem::budget_for;
use super::{Answer, Condition, Request, RequestError, Status};
use crate::board::{Name, Vertex};
use crate::budget::{Progress, Stop};
use crate::find::{self, Findings, MOST_VERTICES, Shape, SmallBoard};
use crate::games::{Judge, Memory};

/// The board that is wanted. Its edges are neither empty nor repeated.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct Find {
    /// At most so many.
    pub vertices: usize,
    /// The outcomes, with no bias and no other option.
    #[serde(rename = "where")]
    pub conditions: Vec<Condition>,
    /// No edge is larger.
    pub rank: Option<usize>,
    /// All edges have one size, which is `rank` if that is given.
    pub uniform: bool,
    /// Two edges share one vertex at most.
    pub linear: bool,
    /// For the random search, which joins in once the boards are too many to go through.
    pub seed: u64,
}

/// What came of a [`Find`].
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Found {
    /// The board, if there is one and the budget allowed.
    pub request: Option<Box<Request>>,
    /// Whether no such board has fewer vertices, or as many vertices and fewer edges.
    pub is_smallest: bool,
    /// No board with at most so many vertices has the outcomes.
    pub ruled_out: usize,
}

/// Answers a request that has `find`, as [`solve`](super::solve) does. Calls `on_progress` about ten times a second,
/// and `on_ruled_out` with each number of vertices that turns out to be too few.
///
/// ```
/// let request = r#"{"find": {"vertices": 5, "uniform": true, "rank": 3, "where": ["maker-breaker=maker"]}}"#;
/// let request = hyperboard::Request::from_json(request)?;
/// let found = hyperboard::api::find(&request, &mut |_| {}, &mut |_| {}).found.unwrap();
/// assert_eq!(found.ruled_out, 4);
/// assert_eq!(found.request.unwrap().edges.unwrap().len(), 4);
/// # Ok::<(), hyperboard::api::RequestError>(())
/// ```
pub fn find(
    request: &Request,
    on_progress: &mut dyn FnMut(Progress),
    on_ruled_out: &mut dyn FnMut(usize),
) -> Answer {
    try_find(request, on_progress, on_ruled_out).unwrap_or_else(Answer::error)
}

fn try_find(
    request: &Request,
    on_progress: &mut dyn FnMut(Progress),
    on_ruled_out: &mut dyn FnMut(usize),
) -> Result<Answer, RequestError> {
    let Request { find, timeout, memory, threads, .. } = request.clone();
    let bare = Request { find, timeout, memory, threads, ..Request::default() };
    let budget = &mut budget_for(&bare)?.reporting_to(on_progress);
    let alone =
        RequestError::BadValue("find", "come with no other field than `timeout` and `memory`");
    let wish = bare.find.as_ref().filter(|_| bare == *request).ok_or(alone)?;
    let shape = wish.shape()?;
    let outcomes = Vec::from_iter(wish.conditions.iter().map(|condition| condition.0));
    if let Some((pair, cause)) = find::contradiction(&outcomes) {
        let [one, other] = pair.map(|place| wish.conditions[place]);
        let both = if one == other { one.to_string() } else { format!("both {one} and {other}") };
        return Err(RequestError::Contradiction(both, cause));
    }
    let (judge, mut findings) =
        (&mut Judge { memory: &mut Memory::default(), budget }, Findings::default());
    let on_news = &mut |findings: &Findings| on_ruled_out(findings.ruled_out);
    let limit = find::search(&outcomes, shape, wish.seed, &mut findings, judge, on_news).err();
    Ok(Answer {
        status: if limit.is_some() { Status::Unknown } else { Status::Solved },
        limit,
        explanation: Some(sentence(&findings, limit)),
        found: Some(Found {
            request: findings.board.as_ref().map(request_for).map(Box::new),
            is_smallest: findings.is_smallest,
            ruled_out: findings.ruled_out,
        }),
        positions: Some(judge.budget.positions()),
        ..Answer::default()
    })
}

impl Find {
    fn shape(&self) -> Result<Shape, RequestError> {
        let Self { vertices, rank, uniform, linear, .. } = *self;
        let refusal = |field, demand| Err(RequestError::BadValue(field, demand));
        let least = rank.filter(|_| uniform).unwrap_or(1);
        match () {
            () if !(1..=MOST_VERTICES).contains(&vertices) => {
                refusal("vertices", "be from 1 to 32")
            }
            () if self.conditions.is_empty() => {
                refusal("where", "have a condition, such as maker-breaker=breaker")
            }
            () if rank == Some(0) => refusal("rank", "be at least 1"),
            () if least > vertices => refusal("rank", "be at most `vertices` on a uniform board"),
            () => Ok(Shape {
                vertices,
                sizes: [least, rank.unwrap_or(vertices)],
                is_uniform: uniform,
                is_linear: linear,
                is_clutter: !self.conditions.iter().any(|wanted| wanted.0.convention.is_scoring()),
            }),
        }
    }
}

/// It names no game, as it is meant for several.
fn request_for(board: &SmallBoard) -> Request {
    let name = |vertex: Vertex| Name::Number(vertex as i64 + 1);
    let graph = board.hypergraph();
    let mut edges = Vec::from_iter(graph.edges());
    edges.sort_unstable();
    Request {
        edges: Some(edges.iter().map(|edge| edge.iter().copied().map(name).collect()).collect()),
        vertices: graph.vertices().map(name).collect(),
        ..Request::default()
    }
}

fn sentence(findings: &Findings, limit: Option<Stop>) -> String {
    let counted = |count: usize, [one, many]: [&str; 2]| {
        format!("{count} {}", if count == 1 { one } else { many })
    };
    let vertices = |count| counted(count, ["vertex", "vertices"]);
    let too_few = format!("with at most {} has these outcomes", vertices(findings.ruled_out));
    match (&findings.board, limit) {
        (Some(board), _) => {
            let edges = counted(board.edges.len(), ["edge", "edges"]);
            let smaller = match findings.is_smallest {
                true => "No smaller one has these outcomes.".to_owned(),
                false => format!("There may be a smaller one, but none {too_few}."),
            };
            format!("Found a board with {} and {edges}. {smaller}", vertices(board.vertices))
        }
        (None, None) => format!("Everything is ruled out: no such board {too_few}."),
        (None, Some(limit)) if findings.ruled_out == 0 => {
            format!("Nothing was found before {limit}.")
        }
        (None, Some(limit)) => format!(
            "Nothing was found before {limit}. No such board {too_few}, but a larger one may."
        ),
    }
}
