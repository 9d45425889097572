"""Functions of the caller's own. Each can stand in an instance wherever a built-in function can."""

import math
from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass
from fractions import Fraction
from typing import Any

from . import _native
from ._options import Number

Weights = Iterable[Number] | Mapping[Any, Number] | None

_LARGEST_VALUE = 2**63 - 1


@dataclass(frozen=True)
class Matroid:
    """0 on the bases of a matroid, plus any `weights`. `is_independent` is asked about frozensets."""

    is_independent: Callable[[frozenset[Any]], object]
    _: KW_ONLY
    weights: Weights = None


@dataclass(frozen=True)
class Valuation:
    """A valuated matroid, plus any `weights`.

    `value` is asked about frozensets as large as `base`, and gives None or math.inf for what is no base.
    Its values are whole numbers, or else multiples of 1 / `denominator`.
    """

    value: Callable[[frozenset[Any]], Number | None]
    _: KW_ONLY
    base: Iterable[Hashable]
    weights: Weights = None
    denominator: int = 1


@dataclass(frozen=True)
class MConvex:
    """An M-convex function, plus any `weights`.

    `value` is asked about dicts with a count for every element, and answers as for a `Valuation`.
    `base` has the counts of any vector on which it is finite.
    """

    value: Callable[[dict[Any, int]], Number | None]
    _: KW_ONLY
    base: Mapping[Any, int]
    weights: Weights = None
    denominator: int = 1


OwnFunction = Matroid | Valuation | MConvex


def compiled(function: OwnFunction, elements: Sequence[Hashable]) -> _native.Function:
    def members(indices: list[int]) -> frozenset[Hashable]:
        return frozenset([elements[index] for index in indices])

    if isinstance(function, Matroid):
        return _native.Function.matroid(len(elements), lambda set_: function.is_independent(members(set_)))

    denominator = function.denominator
    if not isinstance(denominator, int) or not 1 <= denominator <= _LARGEST_VALUE:
        raise ValueError(f"denominator: expected a whole number from 1 up, but found {denominator!r}")
    index_of = {element: index for index, element in enumerate(elements)}
    if not isinstance(function.base, Mapping if isinstance(function, MConvex) else Iterable):
        raise ValueError(
            f"base: expected elements, or a dict of counts for a vector; found {function.base!r}"
        )
    base = list(function.base)
    for element in base:
        if element not in index_of:
            raise ValueError(f"base: {element!r} is not among the elements")

    if isinstance(function, Valuation):

        def of_set(indices: list[int]) -> int | None:
            return _in_units(function.value, members(indices), denominator)

        return _native.Function.valuation(len(elements), [index_of[e] for e in base], of_set, denominator)

    def of_vector(counts: list[int]) -> int | None:
        return _in_units(function.value, dict(zip(elements, counts, strict=True)), denominator)

    counts = [function.base.get(element, 0) for element in elements]
    if not all(count == int(count) and 0 <= count <= _LARGEST_VALUE for count in counts):
        raise ValueError(f"base: expected whole numbers from 0 up, but found {function.base!r}")
    return _native.Function.m_convex([int(count) for count in counts], of_vector, denominator)


def _in_units(function: Callable[[Any], Number | None], argument: object, denominator: int) -> int | None:
    value = function(argument)
    if value is None or value == math.inf:
        return None
    try:
        # A float is the decimal that Python prints for it, so 0.1 is a tenth.
        units = (value if type(value) is int else Fraction(str(value))) * denominator
    except ValueError:
        raise ValueError(f"the value of {argument!r} is {value!r}, which is no number") from None
    if units.denominator != 1:
        raise ValueError(
            f"the value of {argument!r} is {value!r}, which is no multiple of 1/{denominator}; "
            "give exact values, and their common denominator as denominator="
        )
    if abs(units.numerator) > _LARGEST_VALUE:
        raise ValueError(f"the value of {argument!r} is {value!r}, which takes more than 63 bits")
    return units.numerator
