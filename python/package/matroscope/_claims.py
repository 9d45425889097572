"""The caller's own bases and runs, written as the JSON that `verify` and `compare` read."""

import json
from collections.abc import Hashable, Iterable, Mapping
from typing import Any

from ._graphs import is_data_frame, is_networkx
from ._instances import is_list, plain_scalar
from ._posing import Posed


def written_result(posed: Posed, result: Any) -> bytes:
    """`result` is a list of bases, or a dict like the JSON of `solve`."""
    fields = {"status": "optimal", **(result if isinstance(result, dict) else {"bases": result})}
    if "bases" in fields:
        fields["bases"] = _bases(posed, fields["bases"])
    if "matching" in fields:
        fields["matching"] = [_base(posed, pair) for pair in fields["matching"]]
    return json.dumps(fields, default=plain_scalar).encode()


def written_run(posed: Posed, states: Iterable[Any]) -> bytes:
    """A state is a pair of bases, or a dict with `bases` and perhaps `potential`."""
    lines = []
    for number, state in enumerate(states):
        given = state if isinstance(state, dict) else {"bases": state}
        fields: dict[str, object] = {"bases": _bases(posed, given["bases"])} if "bases" in given else {}
        for key in ("potential", "second_potential"):
            if given.get(key) is not None:
                fields[key] = _numbers(posed, given[key], f"state {number}, {key}")
        lines.append(json.dumps(fields))
    return "\n".join(lines).encode()


def _bases(posed: Posed, bases: Any) -> list[object]:
    if not is_list(bases) or is_networkx(bases):
        raise ValueError(f"bases: expected a list with an entry for each base, but found {bases!r}")
    return [_base(posed, base) for base in bases]


def _base(posed: Posed, base: Any) -> object:
    if is_networkx(base):
        base = base.edges
    elif is_data_frame(base):
        base = base.index
    if isinstance(base, dict):
        return {str(_element(posed, element)): plain_scalar(count) for element, count in base.items()}
    return [_element(posed, element) for element in base] if is_list(base) else plain_scalar(base)


def _element(posed: Posed, element: Any) -> str | list[str]:
    """Its name if it is known here. Otherwise the library's reader gets its ends, or its text."""
    if isinstance(element, list | tuple):
        element = tuple(part for part in element if not isinstance(part, dict))
    try:
        return posed.names[element]
    except (KeyError, TypeError):
        if not is_list(element):
            return str(element)
    parts = list(element)
    ends = [_vertex(posed, end) for end in parts[:2]]
    # In a file a key counts the parallel edges. In a multigraph it is any label, and this one is unknown.
    return ends if posed.listing else ends + [str(key) for key in parts[2:]]


def _vertex(posed: Posed, node: Any) -> str:
    return posed.vertex_names.get(node, str(node)) if isinstance(node, Hashable) else str(node)


def _numbers(posed: Posed, potential: Any, place: str) -> list[str]:
    if not isinstance(potential, Mapping):
        if not is_list(potential):
            raise ValueError(f"{place}: expected a dict or a list, but found {potential!r}")
        return [str(number) for number in potential]
    by_name = {str(_element(posed, element)): str(number) for element, number in potential.items()}
    for name, element in posed.own.items():
        if name not in by_name:
            raise ValueError(f"{place}: there is none for {element!r}")
    return [by_name[name] for name in posed.own]
