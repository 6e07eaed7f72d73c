"""The solver knows a vertex by a string or an integer. Any other gets its text as an alias."""

from __future__ import annotations

import operator
from collections.abc import Hashable, Iterable
from typing import Any

#: What these fields hold is text, even where it reads like an alias. A proof stays as written.
_VERBATIM = frozenset(
    {"status", "limit", "winner", "outcome", "method", "explanation", "label", "kind", "reduction"}
    | {"proof", "game", "goal", "to_move", "order"}
)
_MOVES = frozenset(["winning_move", "best_move", "move", "answer"])
_LISTS_OF_MOVES = frozenset(["winning_moves", "some_winning_moves", "line", "moves"])


def _is_own_name(vertex: object) -> bool:
    return type(vertex) is str or (type(vertex) is int and -(2**63) <= vertex < 2**63)


class Names:
    """The vertices of one request, and their names in it."""

    def __init__(self) -> None:
        self._names: dict[Hashable, str | int] = {}
        self._aliased: dict[str, Hashable] = {}

    def add(self, vertices: Iterable[Any]) -> None:
        new: dict[Any, None] = {}
        for vertex in vertices:
            try:
                if vertex not in self._names:
                    new[vertex] = None
            except TypeError:
                raise ValueError(f"{vertex!r} cannot be a vertex, as it is not hashable") from None
        # Two vertices that read alike could not be told apart in a sentence, or on the page.
        taken = {str(name) for name in self._names.values()}
        taken.update(str(vertex) for vertex in new if _is_own_name(vertex))
        for vertex in new:
            if _is_own_name(vertex):
                self._names[vertex] = vertex
                continue
            alias = text = str(vertex)
            copies = 1
            while alias in taken:
                copies += 1
                alias = f"{text} ({copies})"
            taken.add(alias)
            self._names[vertex], self._aliased[alias] = alias, vertex

    def of(self, cell: Any) -> Any:
        """The name of a vertex, or of a graph's edge as (u, v) or ((u, v), 2)."""
        if self._knows(cell):
            return self._names[cell]
        if isinstance(cell, tuple | list | set | frozenset) and len(cell) == 2:
            one, other = cell
            if isinstance(one, tuple | list) and not self._knows(one):
                return [self.of(one), other]
            return [self.of(one), self.of(other)]
        # The vertices of a preset or of graph6, or one that the solver will say is missing.
        return operator.index(cell) if hasattr(cell, "__index__") else str(cell)

    def _knows(self, cell: Any) -> bool:
        try:
            return cell in self._names
        except TypeError:
            return False

    def restored(self, value: Any, field: str = "") -> Any:
        """Part of an answer, with the caller's vertices in place of their aliases."""
        if field in _VERBATIM:
            return value
        if field in _MOVES:
            return self._move(value)
        if field == "tags":
            return [[self._move(cell), text] for cell, text in value]
        if isinstance(value, dict):
            return {key: self.restored(item, key) for key, item in value.items()}
        if isinstance(value, list):
            is_moves = field in _LISTS_OF_MOVES
            return [self._move(item) if is_moves else self.restored(item) for item in value]
        return self._aliased.get(value, value) if isinstance(value, str) else value

    def _move(self, move: Any) -> Any:
        if isinstance(move, dict):
            return {kind: [self._move(cell) for cell in cells] for kind, cells in move.items()}
        return tuple(map(self._move, move)) if isinstance(move, list) else self.restored(move)
