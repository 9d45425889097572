"""A trace's JSON in the caller's own elements and in exact fractions."""

from fractions import Fraction
from typing import Any

from ._posing import Posed


def own_run(posed: Posed, run: dict[str, Any]) -> dict[str, Any]:
    """`run` is the trace itself, or one of its `earlier_runs`."""
    if "elements" in run:
        elements = {label: _copy(posed, label) for label in run["elements"]}
    else:
        elements = posed.own
    return {key: _field(posed, elements, key, value) for key, value in run.items()}


def _copy(posed: Posed, label: str) -> tuple[Any, int]:
    name, _, number = label.rpartition("@")
    return (posed.own[name], int(number))


def _field(posed: Posed, elements: dict[str, Any], key: str, value: Any) -> Any:
    if key == "earlier_runs":
        return [own_run(posed, run) for run in value]
    if key in ("rounds", "failed_round", "walk", "elements"):
        return _entry(elements, key, value, is_on_elements=key in ("walk", "elements"))
    return value


def _entry(elements: dict[str, Any], key: str, value: Any, *, is_on_elements: bool) -> Any:
    """A path and its arcs pass elements in Edmonds' algorithm, and the digraph's vertices otherwise."""
    if key in ("potential", "second_potential"):
        return dict(zip(elements.values(), map(Fraction, value), strict=True))
    if isinstance(value, dict):
        is_edmonds = is_on_elements or "set" in value
        return {key: _entry(elements, key, part, is_on_elements=is_edmonds) for key, part in value.items()}
    if isinstance(value, list):
        return [_entry(elements, key, part, is_on_elements=is_on_elements) for part in value]
    if not isinstance(value, str) or key == "kind":
        return value
    if key in ("length", "delta"):
        return Fraction(value)
    if is_on_elements or key in ("bases", "matching"):
        return elements[value]
    side, colon, name = value.partition(":")
    return (int(side), elements[name]) if colon else value
