"""From a board in any form, and keywords, to a request."""

from __future__ import annotations

import json
import math
import operator
import sys
from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from typing import Any, Protocol, SupportsFloat, SupportsIndex, TypeAlias, TypedDict

from ._names import Names

Edges: TypeAlias = Iterable[Iterable[Hashable]]


class HasEdges(Protocol):
    """A graph of networkx or Sage, or a hypergraph of XGI."""

    @property
    def edges(self) -> Any: ...


class HasBlocks(Protocol):
    """A hypergraph or a design of Sage."""

    def blocks(self) -> Edges: ...


Board: TypeAlias = Edges | HasEdges | HasBlocks | Mapping[str, Any] | str | None


class Fields(TypedDict, total=False):
    """The fields of a request. None is the same as leaving one out."""

    game: str | None
    edges: Edges | None
    edges_for: Mapping[str, Edges] | None
    vertices: Iterable[Hashable] | None
    preset: str | None
    graph: Board
    goal: str | None
    claimed: Mapping[str, Iterable[Any]] | None
    to_move: str | None
    bias: Sequence[SupportsIndex] | None
    monotone: bool | None
    within: SupportsIndex | None
    order: Iterable[str] | None
    first_moves: Iterable[Any] | None
    tokens: SupportsIndex | None
    placed: Iterable[Any] | None
    taken: SupportsIndex | None
    offer: Iterable[Any] | None
    strategy_for: str | None
    unfold: bool | None
    pairing: Iterable[Iterable[Any]] | None
    versus: Board
    root: Hashable | None
    ends: Iterable[Hashable] | None
    find: Mapping[str, Any] | None
    start: Iterable[Sequence[SupportsIndex]] | None
    target: Iterable[Sequence[SupportsIndex]] | None
    grid: str | None
    ask: Iterable[str] | None
    proof_version: SupportsIndex | None
    timeout: SupportsFloat | None
    memory: SupportsFloat | None
    threads: SupportsIndex | None


def request_text(board: Board, fields: Mapping[str, Any], names: Names) -> str:
    """The request in JSON. `names` learns its vertices."""
    return json.dumps(_request(board, fields, names), default=_plain, allow_nan=False)


def _plain(value: Any) -> Any:
    """Sage and NumPy have numbers of their own."""
    if isinstance(value, Mapping):
        return dict(value)
    if isinstance(value, Iterable):
        return list(value)
    if isinstance(value, SupportsIndex):
        return operator.index(value)
    if isinstance(value, SupportsFloat):
        return float(value)
    raise ValueError(f"{value!r} has no place in a request")


def _fields_of(board: Any) -> dict[str, Any]:
    """Libraries are known by their methods, so that none need be installed."""
    if board is None:
        return {}
    if isinstance(board, str):
        return {"graph": board}
    if isinstance(board, Mapping):
        return dict(board)
    if hasattr(board, "ground_set") and hasattr(board, "blocks"):
        return {"vertices": board.ground_set(), "edges": board.blocks()}
    if not hasattr(board, "edges"):
        return {"edges": board}
    if hasattr(board.edges, "dimembers") or getattr(board, "is_directed", bool)():
        raise ValueError("the board is directed, and these games are played on undirected ones")
    if hasattr(board.edges, "members"):
        return {"vertices": board.nodes, "edges": board.edges.members()}
    if hasattr(board, "edge_iterator"):
        edges = board.edge_iterator(labels=False)
        return {"graph": {"vertices": board.vertex_iterator(), "edges": edges}}
    if hasattr(board, "nodes") and hasattr(board, "adj"):
        return {"graph": {"vertices": board.nodes, "edges": board.edges()}}
    raise ValueError(f"a {type(board).__name__} is no board that is known; give a list of edges")


def _listed(items: Any, what: str) -> list[Any]:
    # A string's letters could pass for vertices.
    if isinstance(items, str | bytes) or not isinstance(items, Iterable):
        raise ValueError(f"{what} must be a list, and {items!r} is not")
    return list(items)


def _by_side(sides: Any, field: str, convert: Callable[[Any, str], Any]) -> dict[str, Any]:
    if not isinstance(sides, Mapping):
        raise ValueError(f"`{field}` must be a dictionary, with a list for each side")
    return {side: convert(items, f"`{field}`") for side, items in sides.items()}


def _edge_lists(edges: Any, what: str) -> list[list[Any]]:
    return [_listed(edge, "an edge") for edge in _listed(edges, what)]


def _request(board: Board, fields: Mapping[str, Any], names: Names) -> dict[str, Any]:
    request = {field: value for field, value in _fields_of(board).items() if value is not None}
    for field, value in fields.items():
        if value is None:
            continue
        if field in request and field in ("edges", "graph"):
            raise ValueError(f"the request has two boards: `{field}` and the first argument")
        if field in request and field == "vertices":
            value = _listed(request[field], "`vertices`") + _listed(value, "`vertices`")
        request[field] = value
    _name_board(request, names)

    def cells(items: Any, what: str) -> list[Any]:
        return [names.of(cell) for cell in _listed(items, what)]

    for field in request.keys() & {"first_moves", "placed", "offer", "ends"}:
        request[field] = cells(request[field], f"`{field}`")
    if "claimed" in request:
        request["claimed"] = _by_side(request["claimed"], "claimed", cells)
    if "pairing" in request:
        pairs = _listed(request["pairing"], "`pairing`")
        request["pairing"] = [cells(pair, "a pair") for pair in pairs]
    if "root" in request:
        request["root"] = names.of(request["root"])
    if "versus" in request:
        request["versus"] = _request(request["versus"], {}, Names())
    for field in request.keys() & {"timeout", "memory"}:
        # JSON has no infinity.
        if request[field] == math.inf:
            request[field] = sys.float_info.max
    if isinstance(request.get("ask"), str):
        request["ask"] = [request["ask"]]
    return request


def _name_board(request: dict[str, Any], names: Names) -> None:
    """Puts names in place of the vertices, in every field that can bring new ones."""
    holders = [request]
    if not isinstance(request.get("graph", ""), str):
        given = _fields_of(request["graph"])
        request["graph"] = dict(given.get("graph", given))
        holders.append(request["graph"])
    lists: list[list[Any]] = []
    for holder in holders:
        if "vertices" in holder:
            holder["vertices"] = _listed(holder["vertices"], "`vertices`")
            lists.append(holder["vertices"])
        if "edges" in holder:
            holder["edges"] = _edge_lists(holder["edges"], "the edges")
            lists.extend(holder["edges"])
    if "edges_for" in request:
        request["edges_for"] = _by_side(request["edges_for"], "edges_for", _edge_lists)
        lists.extend(edge for edges in request["edges_for"].values() for edge in edges)
    names.add(vertex for vertices in lists for vertex in vertices)
    for vertices in lists:
        vertices[:] = map(names.of, vertices)
