"""An instance that is a dict, written as the JSON of an instance file."""

import json
import math
import sys
from collections.abc import Hashable, Iterable, Mapping
from numbers import Integral
from typing import Any

from . import _native
from ._functions import Matroid, OwnFunction, compiled
from ._wording import names_for

_ONE_FOR_EACH_ELEMENT = ("weights", "lower", "upper", "delays", "colours")


def is_list(value: object) -> bool:
    return isinstance(value, Iterable) and not isinstance(value, str | bytes | dict)


def is_pandas(value: object, kind: str) -> bool:
    return "pandas" in sys.modules and isinstance(value, getattr(sys.modules["pandas"], kind))


def by_element(values: Any, place: str) -> Mapping[Any, object] | None:
    """`values` if they go by element, as a dict's or a Series's do. Otherwise they must be in order."""
    if isinstance(values, set | frozenset):
        raise ValueError(f"{place}: a set has no order; give a list, or a dict by element")
    if is_pandas(values, "Series"):
        return dict(zip(values.index, values.to_numpy(), strict=True))
    return values if isinstance(values, Mapping) else None


def plain_scalar(value: object) -> object:
    """A number goes as its text, which the library reads exactly. In a file, null is +∞."""
    if value is None or isinstance(value, str | bool):
        return value
    if isinstance(value, Integral):
        return int(value)
    return None if isinstance(value, float) and value == math.inf else str(value)


class InstanceWriter:
    def __init__(self, instance: Mapping[str, Any]) -> None:
        if not is_list(instance.get("elements")):
            raise ValueError('elements: expected a list, such as ["a", "b"]')
        self.elements: list[Hashable] = list(instance["elements"])
        self._names: dict[Hashable, str] = {}
        for index, (element, name) in enumerate(zip(self.elements, names_for(self.elements), strict=True)):
            if not isinstance(element, Hashable) or element in self._names:
                raise ValueError(f"elements[{index}]: {element!r} is listed twice, or is not hashable")
            self._names[element] = name
        self.given: list[_native.Function] = []
        usual = {"version": 1, "problem": {"type": "at-least", "k": 0}}
        self.text = json.dumps(self._plain({**usual, **instance, "elements": self.elements}))

    def _plain(self, value: object) -> object:
        if isinstance(value, Mapping):
            return {str(key): self._field(key, entry) for key, entry in value.items()}
        if isinstance(value, OwnFunction):
            self.given.append(compiled(value, self.elements))
            weights = {} if value.weights is None else {"weights": value.weights}
            return self._plain({"type": "given", "index": len(self.given) - 1, **weights})
        if callable(value):
            return self._plain(Matroid(value))
        if isinstance(value, Iterable) and is_list(value):
            return [self._plain(entry) for entry in value]
        return plain_scalar(value)

    def _field(self, key: object, value: Any) -> object:
        """An element or a vertex may be a tuple, so only its place tells it from a list."""
        # A graph's own view of its edges is a mapping too, but it lists them.
        goes_by_element = key in _ONE_FOR_EACH_ELEMENT or (key == "edges" and isinstance(value, dict))
        if goes_by_element and (entries := by_element(value, str(key))) is not None:
            for element in self.elements:
                if element not in entries:
                    raise ValueError(f"{key}: there is none for {element!r}")
            value = [entries[element] for element in self.elements]
        if key == "elements" and is_list(value):
            return self._names_of(value)
        if key in ("edges", "sets") and is_list(value):
            return [self._names_of(entry) if is_list(entry) else self._plain(entry) for entry in value]
        return self._names_of([value])[0] if key == "root" else self._plain(value)

    def _names_of(self, things: Iterable[object]) -> list[str]:
        return [self._names.get(it, str(it)) if isinstance(it, Hashable) else str(it) for it in things]
