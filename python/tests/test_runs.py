"""Traces, comparisons, figures and the page."""

import doctest
import json
import re
from fractions import Fraction
from pathlib import Path
from xml.etree import ElementTree

import networkx as nx
import pytest

import matroscope
from matroscope import _commands

WHEEL = json.loads((Path(__file__).parents[2] / "static/examples/wheel.json").read_text())
OPTIONS = {"w1": "now", "w2": "later", "at_least": 4}


@pytest.fixture
def graph():
    first, second = WHEEL["functions"]
    rows = zip(first["edges"], first["weights"], second["weights"], strict=True)
    return nx.Graph([((int(u),), (int(v),), {"now": now, "later": later}) for (u, v), now, later in rows])


def test_a_trace_is_in_the_callers_edges_and_adds_up(graph):
    trace = matroscope.trace(graph, **OPTIONS)
    first, second = trace["rounds"][0]["bases"]
    cost = sum(graph.edges[e]["now"] for e in first) + sum(graph.edges[e]["later"] for e in second)
    lengths = [round["length"] for round in trace["rounds"]]
    assert cost + sum(sum(lengths[: done + 1]) for done in range(len(lengths))) == trace["result"].value == 27
    for round in trace["rounds"]:
        assert list(round["potential"]) == list(graph.edges)
        assert all(edge in graph.edges for _, edge in round["path"][1:-1])
        assert all(type(arc["length"]) is Fraction and arc["length"] >= 0 for arc in round["arcs"])
    (part,) = matroscope.trace(graph, rounds=(2, 2), arcs="path", **OPTIONS)["rounds"]
    assert (part["round"], len(part["arcs"])) == (2, len(part["path"]) - 1)


def test_every_shape_of_trace_is_translated(graph):
    edges = set(graph.edges)
    on_copies = matroscope.trace(graph, problem="disjoint", w1="now", method="augment")
    assert set(on_copies["elements"]) == {(edge, copy) for edge in edges for copy in (1, 2)}
    edmonds = matroscope.trace(graph, problem="colourful", w1="now", colours="later", method="edmonds")
    assert set(edmonds["rounds"][-1]["set"] + edmonds["rounds"][-1]["path"]) <= edges
    dual = matroscope.trace(graph, **OPTIONS, method="primal-dual")
    assert all(type(update["delta"]) is Fraction for round in dual["rounds"] for update in round["updates"])
    for path in Path(__file__).parents[2].glob("static/*/*.json"):
        try:
            value = matroscope.solve(path).value
        except ValueError:
            continue
        assert matroscope.trace(path)["result"].value == value


def test_compare_finds_the_first_wrong_state(graph):
    states = matroscope.trace(graph, **OPTIONS)["rounds"]
    assert matroscope.compare(graph, states, **OPTIONS)
    assert matroscope.compare(graph, ([nx.Graph(base) for base in s["bases"]] for s in states), **OPTIONS)

    whole = matroscope.compare(graph, matroscope.trace(graph, **OPTIONS), **OPTIONS)
    assert whole.reason == "all 4 states are right, and the run ends with 4 edges shared"
    with pytest.raises(ValueError, match="state 0: there is no key 'potentials'"):
        matroscope.compare(graph, [{"bases": states[0]["bases"], "potentials": []}], **OPTIONS)

    states[2]["potential"] = {(v, u): float(-p) for (u, v), p in states[2]["potential"].items()}
    comparison = matroscope.compare(graph, states, **OPTIONS)
    assert (comparison.accepted, comparison.round) == (False, 2)
    assert re.search(r"break Lemma 6: the arc \(\(\d,\), \(\d,\)\) → ", comparison.reason)

    states[1]["bases"][0].append(((1,), (3,)))
    with pytest.raises(ValueError, match=re.escape('state 1, bases[0]: no edge joins "(1,)" and "(3,)"')):
        matroscope.compare(graph, states, **OPTIONS)


def test_the_page_is_one_file_and_the_callers_text_stays_text(graph, tmp_path):
    graph.name = '"></iframe><script>alert(1)</script>'
    page = matroscope.show(graph, step="2.path", **OPTIONS)
    page.save(tmp_path / "page.html")
    saved = (tmp_path / "page.html").read_text(encoding="utf-8")
    assert page.is_steppable and '<meta name="opens" content="v=1&amp;depth=steps&amp;step=2.path' in saved
    assert "alert(1)" not in saved
    assert page._repr_html_().count("<") == 2


def test_without_the_page_there_are_still_figures(graph, monkeypatch):
    monkeypatch.setattr(_commands, "built_page", lambda: None)
    graph.name = "<script>"
    page = matroscope.show(graph, **OPTIONS)
    assert not page.is_steppable
    assert "scripts/python-wheel" in page.html and "Round 1 · the path" in page.html
    assert page.html.count("<svg xmlns") == 2 and "<script>" not in page.html


def test_a_python_function_gets_still_figures():
    functions = [matroscope.Matroid(lambda set_: len(set_) <= 1, weights=w) for w in ([1, 2], [3, 1])]
    page = matroscope.show({"elements": ["a", "b"], "functions": functions}, at_least=1)
    assert not page.is_steppable and "cannot call a function" in page.html and "<svg" in page.html


def test_a_figure_is_svg(graph):
    assert "Round 2" in "".join(
        ElementTree.fromstring(matroscope.figure(graph, step="2.path", **OPTIONS)).itertext()
    )


def test_the_examples_in_the_documentation_hold():
    readme = Path(__file__).parents[1] / "README.md"
    for results in [doctest.testmod(matroscope), doctest.testfile(str(readme), module_relative=False)]:
        assert results.attempted > 0 and results.failed == 0
