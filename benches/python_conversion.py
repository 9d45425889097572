"""Times the Python package on 50,000 edges: taking a graph in, solving it, and giving the answer back."""

import random
import timeit
from dataclasses import replace

import networkx as nx
from matroscope._answers import Solution
from matroscope._posing import pose

OPTIONS = {"w1": "now", "w2": "later", "at_least": 7500}


def row(name: str, source: object) -> str:
    posed = pose(source, OPTIONS)
    answer = posed.instance.solve()
    stages = [
        lambda: pose(source, OPTIONS),
        posed.instance.solve,
        lambda: Solution(replace(posed), answer["json"], answer["text"]),
    ]
    seconds = [
        min(timeit.repeat(stage, "gc.enable()", number=1, repeat=7)) for stage in stages
    ]
    return f"| {name} | " + " | ".join(f"{1000 * each:.0f}" for each in seconds) + " |"


def main() -> None:
    generator, graph = random.Random(1), nx.gnm_random_graph(10_000, 50_000, seed=1)
    for weights in ["whole numbers", "floats"]:
        for _, _, data in graph.edges(data=True):
            for key in ["now", "later"]:
                data[key] = (
                    generator.random()
                    if weights == "floats"
                    else generator.randint(1, 10**6)
                )
        print(row(f"a graph of {weights}", graph))
        print(row(f"a data frame of {weights}", nx.to_pandas_edgelist(graph)))


if __name__ == "__main__":
    main()
