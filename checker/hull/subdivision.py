"""How a hull is divided: its spaces, its bulkheads, and which space lies where."""

from collections.abc import Mapping, Sequence
from functools import cached_property
from itertools import count, pairwise

import numpy as np

from checker.hull.compartments import Compartment, Piece
from checker.hull.mesh import Flags, Floats, Mesh, X, Y, Z
from checker.hull.sections import cut
from checker.hull.unassigned import box_of, unassigned

NEAR = 1e-4  # m: bounds nearer than this are one, and a damage must pass a bound by this to count
_STATIONS = 80  # at least, along the whole hull
_ALONG = np.array([1.0, 0.0, 0.0])

Zone = tuple[float, float]  # its aft and forward ends


class Subdivision:
    """The hull is sampled at stations, close to each side of every transverse boundary among them.

    A band is the height between two neighbouring decks. Spaces are numbered as in `spaces`.
    """

    def __init__(self, hull: Mesh, compartments: Mapping[str, Compartment]) -> None:
        self.hull = hull
        names = (name for n in count(1) if (name := f"Unassigned {n}") not in compartments)
        given = list(compartments.values())
        self.unassigned = [Compartment(next(names), part) for part in unassigned(hull, given)]
        self.spaces = [*given, *self.unassigned]
        self.by_name = {space.name: space for space in self.spaces}

    @cached_property
    def boundaries(self) -> list[float]:
        """Every transverse one, and the two ends of the hull."""
        return self._bounds(X)

    @cached_property
    def decks(self) -> Floats:
        """Every level one, and the bottom and top of the hull."""
        return np.array(self._bounds(Z))

    @cached_property
    def stations(self) -> Floats:
        widest = (self.boundaries[-1] - self.boundaries[0]) / _STATIONS
        inset = NEAR / 4
        return np.concatenate(
            [
                np.linspace(aft + inset, fore - inset, 2 + int((fore - aft) / widest))
                for aft, fore in pairwise(self.boundaries)
            ]
        )

    @cached_property
    def sides(self) -> Floats:
        """How far each space reaches to starboard and to port: by side, station, band and space.

        Each counts outward from the centreline. It is inf for a space that is bounded by the
        shell, and -inf where the space is not.
        """
        reach = np.full((2, len(self.stations), len(self.decks) - 1, len(self.spaces)), -np.inf)
        shell = _breadths(self.hull, self.stations, self.decks)
        for number, space in enumerate(self.spaces):
            for piece in space.pieces:
                reach[..., number] = np.maximum(reach[..., number], self._reach(piece, shell))
        return reach

    @property
    def is_present(self) -> Flags:
        """By station, band and space."""
        return np.asarray(self.sides[0] > -np.inf)

    def shell_at(self, draught: float) -> Floats:
        """By side and station: the half-breadth there, or the greatest where it is dry."""
        levels = np.array([draught - NEAR, draught])
        at_waterline = _breadths(self.hull, self.stations, levels)[..., 0]
        widest = _breadths(self.hull, self.stations, self.decks[[0, -1]])[..., 0]
        return np.nan_to_num(np.where(at_waterline > -np.inf, at_waterline, widest), neginf=0)

    def bands_within(self, bottom: float, top: float) -> Flags:
        return np.asarray((self.decks[1:] > bottom + NEAR) & (self.decks[:-1] < top - NEAR))

    def main_compartments(self, draught: float, deck: float) -> list[Zone]:
        """Between the boundaries that no space crosses from the waterline up to the deck."""
        present, bands = self.is_present, self.bands_within(draught - 2 * NEAR, deck)
        bulkheads = []
        for x in self.boundaries[1:-1]:
            fore = int(np.searchsorted(self.stations, x))
            both = present[fore - 1 : fore + 1]
            either_side = both[:, bands] if both[:, bands].any() else both
            if not either_side.any(axis=1).all(axis=0).any():
                bulkheads.append(x)
        return list(pairwise([self.boundaries[0], *bulkheads, self.boundaries[-1]]))

    def ends(self, names: Sequence[str]) -> Zone:
        """Of some spaces together."""
        boxes = [box_of(piece) for name in names for piece in self.by_name[name].pieces]
        aft, fore = min(box.low[X] for box in boxes), max(box.high[X] for box in boxes)
        return max(aft, self.boundaries[0]), min(fore, self.boundaries[-1])

    def heights(self, names: Sequence[str]) -> tuple[float, float]:
        """The bottom and the top of some spaces together."""
        boxes = [self.by_name[name].bounds for name in names]
        return min(box.low[Z] for box in boxes), max(box.high[Z] for box in boxes)

    def _bounds(self, axis: int) -> list[float]:
        low, high = float(self.hull.low[axis]), float(self.hull.high[axis])
        boxes = (box_of(piece) for space in self.spaces for piece in space.pieces)
        bounds = [low]
        for bound in sorted(end[axis] for box in boxes for end in box):
            if bounds[-1] + NEAR < bound < high - NEAR:
                bounds.append(bound)
        return [*bounds, high]

    def _reach(self, piece: Piece, shell: Floats) -> Floats:
        (aft, starboard, bottom), (fore, port, top) = box_of(piece)
        along = (aft < self.stations) & (self.stations < fore)
        if piece.box is None:
            reach = np.full(shell.shape, -np.inf)
            reach[:, along] = _breadths(piece.mesh, self.stations[along], self.decks)
            return reach
        walls = np.array([-starboard, port])[:, None, None]
        is_there = along[:, None] & self.bands_within(bottom, top - NEAR / 2)
        return np.where(is_there & (np.minimum(shell, walls).sum(axis=0) > 0), walls, -np.inf)


def whole_deck_edge(found: Floats, stated: Floats) -> Floats:
    """Stated points may be few, so the hull's own edge is added, at no more than their height."""
    stations = np.unique(stated[:, X])
    heights = [stated[stated[:, X] == x, Z].min() for x in stations]
    lowered = found.copy()
    lowered[:, Z] = np.minimum(found[:, Z], np.interp(found[:, X], stations, heights))
    return np.asarray(np.r_[stated, lowered])


def deck_at(hull: Mesh, deck_edge: Floats, height: float) -> Floats:
    """Points all round the shell at a height, and along the deck edge wherever that is lower."""
    shell = cut(hull, np.array([0.0, 0, 1]), height).reshape(-1, 3)
    return np.asarray(np.unique(np.r_[shell, deck_edge[deck_edge[:, Z] <= height]], axis=0))


def _breadths(mesh: Mesh, stations: Floats, levels: Floats) -> Floats:
    """How far out the mesh reaches: by side, station and band between levels. -inf if not there."""
    found = np.full((2, len(stations), len(levels) - 1), -np.inf)
    for number, x in enumerate(stations):
        lines = cut(mesh, _ALONG, x)
        y, z = lines[:, :, Y, None], lines[:, :, Z, None]
        clipped = z.clip(levels[:-1], levels[1:])  # by line, end and band
        rise = z[:, 1:] - z[:, :1]
        share = np.divide(clipped - z[:, :1], rise, out=np.zeros(clipped.shape), where=rise != 0)
        at = y[:, :1] + share * (y[:, 1:] - y[:, :1])
        is_within = clipped[:, :1] != clipped[:, 1:]
        for side, outward in enumerate((-at, at)):
            found[side, number] = outward.max(axis=(0, 1), where=is_within, initial=-np.inf)
    return found
