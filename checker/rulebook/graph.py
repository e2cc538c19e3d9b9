"""The graph of what reads what."""

from collections.abc import Iterable
from graphlib import CycleError, TopologicalSorter

from checker.problems import Place, Problems
from checker.rulebook.model import Graph, Key
from checker.text import joined, msg

LONGEST_CHAIN = 200


def check_graph(graph: Graph, places: dict[Key, Place], problems: Problems) -> None:
    """Refuse every circle of definitions, and a chain too long to evaluate."""
    edges = dict(graph)
    while True:
        try:
            order = list(TopologicalSorter(edges).static_order())
            break
        except CycleError as error:
            circle: list[Key] = error.args[1][::-1]
            chain = joined(" -> ", (key.name or msg("the section's condition") for key in circle))
            place = next((places[key] for key in circle if key in places), None)
            problems.add(
                msg("This rests on itself: {chain}.", chain=chain), place, msg("Break the circle.")
            )
            edges[circle[0]] = ()
    depths: dict[Key, int] = {}
    for key in order:
        depths[key] = 1 + max((depths[read] for read in edges.get(key, ())), default=0)
        if depths[key] == LONGEST_CHAIN + 1:
            problems.add(*too_long(key.name, places.get(key)))


def too_long(name: str, place: Place | None) -> tuple[str, Place | None, str]:
    return (
        msg(
            "'{name}' rests on a chain of more than {longest_chain} values.",
            name=name,
            longest_chain=LONGEST_CHAIN,
        ),
        place,
        msg("Shorten it."),
    )


def reached(starts: Iterable[Key], *graphs: Graph) -> list[Key]:
    """These parts and all that they read, in the order first met."""
    found: dict[Key, None] = {}
    waiting = list(starts)[::-1]
    while waiting:
        key = waiting.pop()
        if key not in found:
            found[key] = None
            waiting += [read for graph in graphs for read in graph.get(key, ())][::-1]
    return list(found)
