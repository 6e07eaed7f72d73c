"""The types are held against TypeScript's, as those are against Rust's."""

import doctest
import re
from importlib.resources import files
from pathlib import Path

import hyperboard

TYPESCRIPT = Path(__file__).parents[2] / "src/bin/wasm/types.d.ts"


def fields_of(interface: str) -> set[str]:
    body = TYPESCRIPT.read_text("utf-8").split(f"interface {interface} {{")[1].split("\n}")[0]
    return set(re.findall(r"^  (\w+)\??:", body, re.MULTILINE))


def test_the_types_name_every_field() -> None:
    assert set(hyperboard.Fields.__annotations__) == fields_of("Request")
    # An error is raised instead.
    assert set(hyperboard.Answer.__annotations__) == fields_of("Answer") - {"error"}


def test_the_wheel_has_the_types() -> None:
    assert {"py.typed", "_native.pyi"} <= {file.name for file in files(hyperboard).iterdir()}


def test_the_examples_in_the_docstrings_hold() -> None:
    assert doctest.testmod(hyperboard) == (0, 2)
