"""From the triangles of a file to closed bodies that face outward, or to the reason why not."""

from contextlib import suppress
from dataclasses import dataclass

import numpy as np

from checker.hull.deck import deck_over
from checker.hull.errors import HalfHullError, MeshFileError, Note, OpenHullError
from checker.hull.mesh import (
    PRECISION,
    Floats,
    Mesh,
    Y,
    alike,
    groups,
    place,
    weld,
    with_reflection,
)
from checker.hull.seams import drawn_together, loops, open_sides, stitches
from checker.text import formatted, msg

TURNED = Note(
    "Some or all of the mesh's normals pointed inward, and were turned outward.",
    "Sebagian atau seluruh normal mesh mengarah ke dalam, dan telah dibalik ke luar.",
)
REPEATED = Note(
    "Triangles that the mesh held more than once were removed.",
    "Segitiga yang muncul lebih dari sekali dalam mesh telah dihapus.",
)
STITCHED = Note(
    "Seams where the mesh's surfaces met without sharing corners were joined.",
    "Sambungan antarpermukaan mesh yang titik sudutnya tidak berimpit telah disatukan.",
)
DECKED = Note(
    "The mesh was open at the top, and was closed there with a watertight deck without camber.",
    "Mesh terbuka di bagian atas, dan telah ditutup dengan geladak kedap air tanpa camber.",
)
FLATS = Note(
    "Triangles where the two sides of the hull coincide, and so enclose nothing, were removed.",
    "Segitiga di tempat kedua sisi lambung berimpit, sehingga tidak bervolume, telah dihapus.",
)
NARROWED = Note(
    "Gaps of up to 5 mm between the mesh's surfaces were closed.",
    "Celah hingga 5 mm di antara permukaan mesh telah ditutup.",
)
WIDEST_SEAM = 0.005
MOST_SURFACES = 5000
_CLOSE_IT = msg("Join the surfaces into one closed solid in the CAD program, and export it again.")


@dataclass(frozen=True)
class Mended:
    bodies: tuple[Mesh, ...]
    notes: tuple[Note, ...]


def mend(corners: Floats, *, mirror: bool = False) -> Mended:
    """The closed bodies that some triangles make. `mirror` adds their reflection in y = 0."""
    welded = weld(_mirrored(corners) if mirror else corners)
    if not _has_area(welded):
        raise MeshFileError(msg("The mesh has no triangle with any area."), _CLOSE_IT)
    try:
        return _mended(welded)
    except OpenHullError:
        # These change the shape a little, so they are kept for a mesh that would be refused.
        gap = min(WIDEST_SEAM, 1000 * welded.tolerance)
        solid = _without_flats(welded)
        flats = (FLATS,) * (len(solid.faces) < len(welded.faces))
        if flats:
            with suppress(OpenHullError):
                return _mended(solid, flats)
        with suppress(OpenHullError):
            return _mended(drawn_together(solid, gap), (*flats, NARROWED), gap)
        raise


def _mended(welded: Mesh, notes: tuple[Note, ...] = (), gap: float = 0.0) -> Mended:
    single = _without_repeats(welded)
    seams = stitches(single, gap)
    patches, mixed = _patches(single.plus(seams), real=len(single.faces))
    patches = [patch for patch in patches if _has_area(patch)]
    closed = [_closed(patch, whole=single) for patch in patches]
    bodies = [body if body.volume > 0 else body.flipped() for body in closed]
    happened = {
        REPEATED: len(single.faces) < len(welded.faces),
        STITCHED: len(seams) > 0,
        TURNED: mixed or any(body.volume < 0 for body in closed),
        DECKED: any(a is not b for a, b in zip(patches, closed, strict=True)),
    }
    return Mended(tuple(bodies), (*notes, *(note for note, done in happened.items() if done)))


def _has_area(mesh: Mesh) -> bool:
    """False of the stray slivers that exporters leave along edges."""
    if not len(mesh.faces):
        return False
    return bool(np.abs(mesh.vector_areas).sum() > mesh.tolerance * (mesh.high - mesh.low).max())


def _mirrored(corners: Floats) -> Floats:
    snapped = corners.copy()
    y = snapped[:, :, Y]
    size, overshoot = np.ptp(corners, axis=(0, 1)).max(), min(-y.min(), y.max())
    near = overshoot if 0 < overshoot <= min(WIDEST_SEAM, size / 1000) else 0
    y[abs(y) <= max(near, 10 * PRECISION * size)] = 0
    if (y.min() < 0) == (y.max() > 0):
        raise HalfHullError(
            msg(
                "The mesh is to be mirrored, but is not on one side of y = 0: it runs from y ="
                " {min} to {max} m.",
                min=y.min(),
                max=y.max(),
            ),
            msg(
                "Remove `mirror: true` if the file holds both sides; else cut it at the centre"
                " plane."
            ),
        )
    return with_reflection(snapped)


def _without_flats(mesh: Mesh) -> Mesh:
    """Without a stem or skeg of no thickness: in the middle plane, or drawn once for each side."""
    off_middle = abs(mesh.vertices[:, Y] - (mesh.low[Y] + mesh.high[Y]) / 2) > 10 * mesh.tolerance
    _, triangle = alike(np.sort(mesh.faces, axis=1))
    copies = np.bincount(triangle)
    upright = np.ptp(mesh.corners[:, :, Y], axis=1) <= 10 * mesh.tolerance
    kept = off_middle[mesh.faces].any(axis=1) & ~(upright & (copies[triangle] == 2))
    return mesh.only(kept) if kept.any() and copies.min() == 1 else mesh


def _without_repeats(mesh: Mesh) -> Mesh:
    """One copy of each triangle, and none of a wall that two solids share."""
    first, triangle = alike(np.sort(mesh.faces, axis=1))
    copies = np.bincount(triangle)
    if copies.max() == 1:
        return mesh
    single = mesh.only(first)
    edge, count = single.edges()
    neighbours = count[edge].reshape(-1, 3) - 1
    a, b = (side // 3 for side in single.joints())
    sheet = groups(len(first), a, b)
    # A wall is a sheet of repeats that meets, all round its border, a surface that goes on past it.
    needed = (copies == 1) | (neighbours.min(axis=1) == 0)
    bordered = neighbours.max(axis=1) > 1
    return single.only(np.isin(sheet, sheet[needed]) | ~np.isin(sheet, sheet[bordered]))


def _patches(mesh: Mesh, real: int) -> tuple[list[Mesh], bool]:
    """The connected surfaces, each facing one way, and whether a real triangle had to turn."""
    count, sides = len(mesh.faces), mesh.sides
    first, second = mesh.joints()
    clash = sides[first, 0] == sides[second, 0]
    # Each triangle is two things, itself and itself turned over. Link those that agree.
    a, b = first // 3, second // 3
    label = groups(2 * count, np.r_[a, a + count], np.r_[b + count * clash, b + count * ~clash])
    as_given, turned = label[:count], label[count:]
    if (twisted := as_given == turned).any():
        where = place(mesh.corners[twisted.argmax(), 0])
        raise OpenHullError(
            msg("The surface through {where} has no inside and outside.", where=where), _CLOSE_IT
        )
    turn, patch = turned < as_given, np.minimum(as_given, turned)
    agreed = Mesh(mesh.vertices, np.where(turn[:, None], mesh.faces[:, ::-1], mesh.faces))
    order = np.argsort(patch, kind="stable")
    starts = np.flatnonzero(np.diff(patch[order])) + 1
    if len(starts) >= MOST_SURFACES:
        raise OpenHullError(
            msg(
                "The mesh is in more than {most_surfaces} separate pieces.",
                most_surfaces=formatted(MOST_SURFACES, ","),
            ),
            msg("Export the outer skin alone, with its surfaces joined and no fittings."),
        )
    members = np.split(order, starts)
    return [agreed.only(faces) for faces in members], bool(turn[:real].any())


def _closed(patch: Mesh, whole: Mesh) -> Mesh:
    body = patch
    if len(gaps := open_sides(patch)):
        rims = loops(gaps)
        if rims is None:
            raise _open_hull(patch.vertices[gaps], whole)
        for rim in rims:
            if (deck := deck_over(patch, rim)) is None:
                raise _open_hull(patch.vertices[np.c_[rim, np.roll(rim, -1)]], whole)
            body = body.plus(deck)
    if abs(body.volume) <= body.tolerance * np.linalg.norm(body.vector_areas, axis=1).sum():
        raise OpenHullError(
            msg(
                "The surface through {place} is joined to nothing, and encloses no volume.",
                place=place(body.vertices[0]),
            ),
            _CLOSE_IT,
        )
    return body


def _open_hull(gaps: Floats, whole: Mesh) -> HalfHullError | OpenHullError:
    """The error for open edges, given by edge, end and axis."""
    near = 10 * whole.tolerance
    one_sided = whole.low[Y] >= -near or whole.high[Y] <= near
    on_centre = gaps[(abs(gaps[:, :, Y]) <= near).all(axis=1)]
    if (
        one_sided
        and len(on_centre)
        and np.ptp(on_centre[:, :, 0]) > np.ptp(whole.vertices[:, 0]) / 2
    ):
        return HalfHullError(
            msg("The mesh is half a hull: it is open along the centre plane, y = 0."),
            msg("Add `mirror: true` to this part."),
        )
    low, high = gaps.min(axis=(0, 1)), gaps.max(axis=(0, 1))
    return OpenHullError(
        msg(
            "The mesh is not closed: it has a hole with {count} open edges, between {place} "
            "and {other_place}.",
            count=len(gaps),
            place=place(low),
            other_place=place(high),
        ),
        _CLOSE_IT,
    )
