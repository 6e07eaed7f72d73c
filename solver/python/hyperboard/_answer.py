"""What is answered."""

from __future__ import annotations

from types import SimpleNamespace
from typing import Any, Literal, TypeAlias

#: A vertex; an edge as (u, v); or {"offer": [u, v]}, {"shift": [u, v]} or {"stop": []}.
Move: TypeAlias = Any


class Answer(SimpleNamespace):
    """The fields of an answer, as in JSON. One that is absent is None."""

    status: Literal["solved", "unknown"]
    limit: str | dict[str, int] | None = None
    winner: str | None = None
    score: int | None = None
    in_time: bool | None = None
    method: str | None = None
    explanation: str | None = None
    figure: dict[str, Any] | None = None
    reason: dict[str, Any] | None = None
    winning_move: Move | None = None
    rounds: int | None = None
    distance: int | None = None
    best_move: Move | None = None
    winning_moves: list[Move] | None = None
    some_winning_moves: list[Move] | None = None
    line: list[Move] | None = None
    strategy: dict[str, Any] | None = None
    node: dict[str, Any] | None = None
    proof: dict[str, Any] | None = None
    outcome: str | None = None
    tokens: int | None = None
    threshold_bias: int | None = None
    scores: list[int] | None = None
    bounds: list[int] | None = None
    parts: list[dict[str, Any]] | None = None
    difference: list[int] | None = None
    equivalent: bool | None = None
    core: dict[str, Any] | None = None
    critical_edges: list[int] | None = None
    archipelago: dict[str, Any] | None = None
    kernel: list[dict[str, Any]] | None = None
    found: dict[str, Any] | None = None
    solvable: bool | None = None
    moves: list[tuple[tuple[int, int], tuple[int, int]]] | None = None
    at_least: int | None = None
    phases: list[dict[str, Any]] | None = None
    obstacle: dict[str, Any] | None = None
    ruled_out: dict[str, Any] | None = None
    unmet: dict[str, Any] | None = None
    positions: int | None = None
