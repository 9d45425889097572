"""Solves (V≥k) on a connected graph as one linear program, with HiGHS.

Each tree is an arborescence from vertex 0, with a commodity for every other vertex.
Usage: flow_lp.py GRAPH.csv K
"""

import csv
import sys
from collections.abc import Hashable, Iterable
from pathlib import Path

from scipy.optimize import linprog
from scipy.sparse import coo_array

Terms = Iterable[tuple[Hashable, int]]


class Rows:
    """Constraints of one sense, on variables that get their numbers as they appear."""

    def __init__(self, variables: dict[Hashable, int]) -> None:
        self.variables = variables
        self.entries: list[tuple[int, int, int]] = []
        self.bounds: list[int] = []

    def add(self, terms: Terms, bound: int) -> None:
        for name, factor in terms:
            column = self.variables.setdefault(name, len(self.variables))
            self.entries.append((factor, len(self.bounds), column))
        self.bounds.append(bound)

    def matrix(self) -> coo_array:
        factors, rows, columns = zip(*self.entries, strict=True)
        shape = (len(self.bounds), len(self.variables))
        return coo_array((factors, (rows, columns)), shape=shape)


def optimum(edges: list[list[int]], k: int) -> int:
    """Each edge is its two ends and its two weights."""
    vertices = range(1 + max(max(edge[:2]) for edge in edges))
    arcs = [(edge, way) for edge in range(len(edges)) for way in (0, 1)]
    variables: dict[Hashable, int] = {}
    equal, at_most = Rows(variables), Rows(variables)
    for tree in (0, 1):
        equal.add(((("in", tree, arc), 1) for arc in arcs), len(vertices) - 1)
        for target in vertices[1:]:
            balances: list[list[tuple[Hashable, int]]] = [[] for _ in vertices]
            for edge, way in arcs:
                flow = ("flow", tree, target, edge, way)
                at_most.add([(flow, 1), (("in", tree, (edge, way)), -1)], 0)
                balances[edges[edge][way]].append((flow, -1))
                balances[edges[edge][1 - way]].append((flow, 1))
            for vertex in vertices[1:]:
                equal.add(balances[vertex], int(vertex == target))
        for edge in range(len(edges)):
            ways = [(("in", tree, (edge, way)), -1) for way in (0, 1)]
            at_most.add([(("shared", edge), 1), *ways], 0)
    at_most.add(((("shared", edge), -1) for edge in range(len(edges))), -k)

    costs = [0] * len(variables)
    for tree in (0, 1):
        for edge, way in arcs:
            costs[variables["in", tree, (edge, way)]] = edges[edge][2 + tree]
    result = linprog(
        costs,
        at_most.matrix(),
        at_most.bounds,
        equal.matrix(),
        equal.bounds,
        method="highs",
    )
    return round(float(result.fun))


if __name__ == "__main__":
    _, *lines = csv.reader(Path(sys.argv[1]).read_text().splitlines())
    print(optimum([[int(cell) for cell in line] for line in lines], int(sys.argv[2])))
