"""Two spanning trees, or bases of any matroids, of least total cost that share k edges.

>>> import networkx as nx, matroscope
>>> G = nx.Graph()
>>> G.add_edge("x", "y", now=1, later=9)
>>> G.add_edge("y", "z", now=2, later=2)
>>> G.add_edge("x", "z", now=4, later=1)
>>> result = matroscope.solve(G, w1="now", w2="later", at_least=2)
>>> result.value, result.bases[0]
(Fraction(9, 1), [('x', 'z'), ('y', 'z')])

Every function takes a NetworkX graph, a pandas data frame, the path of a file, or an instance as a dict.
Its keyword arguments are those of `Options`. Bad input raises a ValueError with the place and the cause.
"""

from ._answers import Comparison, Solution, Verdict
from ._commands import compare, curve, figure, read, show, solve, trace, verify
from ._functions import Matroid, MConvex, Valuation
from ._native import VERSION as _VERSION
from ._options import Options
from ._page import Page

__version__: str = _VERSION
__all__ = [
    "Comparison",
    "MConvex",
    "Matroid",
    "Options",
    "Page",
    "Solution",
    "Valuation",
    "Verdict",
    "compare",
    "curve",
    "figure",
    "read",
    "show",
    "solve",
    "trace",
    "verify",
]
