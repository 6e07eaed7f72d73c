"""Boards in every form, and answers in the caller's own vertices."""

import json
from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction
from types import SimpleNamespace
from typing import Any
from urllib.parse import unquote

import networkx
import pytest

import hyperboard


@dataclass(frozen=True)
class Integer:
    """Like Sage's, it is no int."""

    value: int

    def __index__(self) -> int:
        return self.value

    def __str__(self) -> str:
        return str(self.value)


class SageStar:
    """The methods of Sage's Graph that are used."""

    edges = None

    def is_directed(self) -> bool:
        return False

    def vertex_iterator(self) -> Iterator[Integer]:
        return map(Integer, range(4))

    def edge_iterator(self, labels: bool = True) -> Iterator[tuple[Any, ...]]:
        return ((Integer(0), Integer(leaf), None)[: 2 + labels] for leaf in (1, 2, 3))


class XgiHypergraph:
    nodes = ("a", "spare")
    edges = SimpleNamespace(members=lambda: [{"a"}])


class SageHypergraph:
    def ground_set(self) -> list[str]:
        return ["a", "spare"]

    def blocks(self) -> list[list[str]]:
        return [["a"]]


def test_moves_on_a_networkx_graph_are_its_own_vertices() -> None:
    answer = hyperboard.solve(networkx.grid_2d_graph(1, 3), goal="dominating-set", ask=["moves"])
    assert (answer.winner, answer.score) == ("maker", None)
    assert answer.winning_moves == [(0, 0), (0, 1), (0, 2)]


def test_the_edges_of_a_multigraph_are_claimed_and_returned_as_pairs() -> None:
    a, b = (0, 0), (0, 1)
    graph = networkx.MultiGraph([(a, b)] * 3)
    claimed = {"breaker": [((b, a), 2)]}
    answer = hyperboard.solve(graph, goal="spanning-tree", claimed=claimed, ask=["moves"])
    assert answer.winning_moves == [(a, b), ((a, b), 3)]


def test_a_hypergraph_keeps_its_isolated_vertices() -> None:
    assert hyperboard.solve([["a"]], game="avoider-enforcer").winner == "enforcer"
    for board in (XgiHypergraph(), SageHypergraph()):
        assert hyperboard.solve(board, game="avoider-enforcer").winner == "avoider"


def test_sages_numbers_serve_as_vertices_and_as_options() -> None:
    answer = hyperboard.solve(
        SageStar(), goal="dominating-set", within=Integer(1), timeout=Fraction(9, 2), ask=["moves"]
    )
    assert answer.winning_moves == [Integer(0)]


@pytest.mark.parametrize(
    "centre", [(1, 2), frozenset([7]), 1.5, 2**70, Integer(1), "maker", "ü\n", None, object()]
)
def test_any_hashable_comes_back_even_beside_one_that_reads_alike(centre: Any) -> None:
    double = 1 if isinstance(centre, str) else str(centre)
    edges = ({double, centre}, (centre, ("end",)))
    answer = hyperboard.solve(iter(edges), ask=["moves", "core", "archipelago"], root=("end",))
    assert (answer.winner, answer.winning_moves) == ("maker", [centre])
    assert answer.core
    assert set(answer.core["request"]["vertices"]) == {double, centre, ("end",)}
    assert answer.archipelago
    assert answer.archipelago["islands"][0]["entry"] == [("end",)]


def test_a_vertex_that_reads_like_a_side_leaves_the_verdict_alone() -> None:
    class Maker:
        def __str__(self) -> str:
            return "maker"

    vertex = Maker()
    answer = hyperboard.solve([[vertex]], ask=["best-move"])
    assert (answer.winner, answer.best_move) == ("maker", vertex)


def test_offers_name_the_callers_vertices() -> None:
    answer = hyperboard.solve([[(1,)], [(2,)]], game="waiter-client", ask=["moves"])
    assert answer.winning_moves == [{"offer": [(1,), (2,)]}]


def test_a_core_is_a_board_again() -> None:
    rows = [[(x, y) for x in range(3)] for y in range(3)]
    diagonals = [[(x, x) for x in range(3)], [(x, 2 - x) for x in range(3)]]
    core = hyperboard.solve([*rows, *zip(*rows, strict=True), *diagonals], ask=["core"]).core
    assert core
    edges = list(range(len(core["edges"])))
    assert 0 < len(edges) < 8
    assert hyperboard.solve(core["request"], ask=["critical-edges"]).critical_edges == edges


def test_presets_graph6_and_coins_need_no_library() -> None:
    assert hyperboard.solve(preset="tic-tac-toe", claimed={"breaker": ["b2"]}).winner == "breaker"
    claimed = {"staller": [Integer(0)]}
    answer = hyperboard.solve("Bg", goal="dominating-set", claimed=claimed, ask=["moves"])
    assert answer.winning_moves == [1]
    puzzle = hyperboard.solve(start=[(0, 0), (1, 1), (5, 5)], target={(0, 0), (1, 1), (0, 1)})
    assert puzzle.moves == [((5, 5), (0, 1))]


def test_a_found_board_has_its_outcomes() -> None:
    found = hyperboard.find(6, {"maker-breaker": "breaker", "client-waiter": "client"}).found
    assert found
    assert hyperboard.solve(found["request"]).winner == "breaker"
    assert hyperboard.solve(found["request"], game="client-waiter").winner == "client"


def test_a_link_holds_the_request() -> None:
    link = hyperboard.link(networkx.grid_2d_graph(1, 2), goal="dominating-set", timeout=1)
    kind, text = link.split("=")
    names = ["(0, 0)", "(0, 1)"]
    expected = {"graph": {"vertices": names, "edges": [names]}, "goal": "dominating-set"}
    assert (kind, json.loads(unquote(text))) == ("#open", expected)


@pytest.mark.parametrize(
    ("board", "fields", "cause"),
    [
        (networkx.path_graph(3), {}, "a graph needs a `goal`"),
        (networkx.DiGraph([(1, 2)]), {"goal": "edge"}, "directed"),
        (SimpleNamespace(edges=SimpleNamespace(dimembers=list)), {}, "directed"),
        ([[1, 2]], {"game": "chess"}, "unknown variant `chess`"),
        ([[1, 2]], {"colour": "red"}, "unknown field `colour`"),
        ([[1, 2]], {"claimed": {"maker": [3]}}, "the vertex 3 is not on the board"),
        ([[1, 2]], {"claimed": [1]}, "must be a dictionary"),
        ([[1, 2]], {"edges": [[3]]}, "two boards"),
        ([[1, 2]], {"bias": object()}, "has no place in a request"),
        (["ab", "bc"], {}, "an edge must be a list, and 'ab' is not"),
        ([[[1], 2]], {}, "not hashable"),
        (7, {}, "the edges must be a list"),
        (None, {}, "has no board"),
    ],
)
def test_a_bad_request_raises_a_sentence(board: Any, fields: Any, cause: str) -> None:
    for function in (hyperboard.solve, hyperboard.link):
        with pytest.raises(ValueError, match=cause):
            function(board, **fields)
