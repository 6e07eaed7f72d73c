"""An exact solver for positional games on hypergraphs.

>>> solve([["a", "b"], ["b", "c"]], ask=["moves"]).winning_moves
['b']
"""

from __future__ import annotations

import json
from collections.abc import Iterable, Mapping
from typing import TYPE_CHECKING, SupportsFloat, SupportsIndex

from . import _native
from ._answer import Answer
from ._names import Names
from ._request import Board, Fields, request_text

if TYPE_CHECKING:
    from typing_extensions import Unpack

__all__ = ["Answer", "Board", "Fields", "find", "link", "solve"]
__version__ = _native.VERSION


def solve(board: Board = None, /, **fields: Unpack[Fields]) -> Answer:
    """Says who wins on `board` and why, in the caller's own vertices.

    The board is a list of edges, a graph or hypergraph of networkx, XGI or Sage, a graph6 string,
    or a whole request as a dictionary. The keywords are a request's fields.

    Raises ValueError for a bad request. When time or memory runs out, `status` is "unknown".
    """
    names = Names()
    answer = json.loads(_native.solve(request_text(board, fields, names)))
    return Answer(**names.restored(answer))


def find(
    vertices: SupportsIndex,
    where: Mapping[str, str | SupportsIndex] | Iterable[str],
    *,
    rank: SupportsIndex | None = None,
    uniform: bool = False,
    linear: bool = False,
    seed: SupportsIndex = 0,
    timeout: SupportsFloat | None = None,
    memory: SupportsFloat | None = None,
) -> Answer:
    """Looks for a small board with given outcomes, which is then `answer.found["request"]`.

    >>> find(3, {"maker-breaker": "maker"}, rank=2, uniform=True).explanation
    'Found a board with 3 vertices and 2 edges. No smaller one has these outcomes.'
    """
    if isinstance(where, Mapping):
        where = [f"{game}={outcome}" for game, outcome in where.items()]
    conditions = [where] if isinstance(where, str) else list(where)
    shape = {"vertices": vertices, "rank": rank, "uniform": uniform, "linear": linear}
    wish = {**shape, "where": conditions, "seed": seed}
    return solve({"find": wish, "timeout": timeout, "memory": memory})


def link(board: Board = None, /, **fields: Unpack[Fields]) -> str:
    """The fragment "#open=…", which after the page's address opens this board and its game.

    It takes what `solve` does.
    """
    return _native.link(request_text(board, fields, Names()))
