"""The particulars of an upright hull at a waterline."""

import math
from dataclasses import dataclass

import numpy as np

from checker.hull.assembly import Hull
from checker.hull.equilibrium import sink
from checker.hull.errors import FloatError
from checker.hull.immersion import FORWARD, PORT, UP, earth_axes
from checker.hull.mesh import X, Z
from checker.hull.sections import cut, section_area
from checker.text import formatted, msg


@dataclass(frozen=True)
class Hydrostatics:
    """Centres are in the ship's axes. A form coefficient is None where it has no meaning."""

    draught: float
    trim: float
    volume: float
    displacement: float
    lcb: float
    tcb: float
    kb: float
    waterplane_area: float
    lcf: float
    bmt: float
    bml: float
    kmt: float
    kml: float
    tpc: float
    mtc: float
    wetted_area: float
    lwl: float
    bwl: float
    cb: float | None
    cm: float | None
    cp: float | None
    cwp: float | None


def hydrostatics(
    hull: Hull, draught: float, *, density: float, trim: float = 0.0, lpp: float | None = None
) -> Hydrostatics:
    """At a draught amidships, and a trim by the stern between the perpendiculars.

    With no `lpp`, the ends of the hull stand for the perpendiculars.
    """
    amidships, length = perpendiculars(hull, lpp)
    angle = -math.atan2(trim, length)
    axes = earth_axes(np.zeros(1), np.array([angle]))
    earth = axes[0]
    level = float(earth[UP] @ [amidships, 0, draught])
    wet = hull.solid.immerse(axes, np.array([level]))
    volume, area = float(wet.volume[0]), float(wet.waterplane_area[0])
    if volume <= 0 or area <= hull.mesh.tolerance**2:
        raise FloatError(
            msg(
                "At a draught of {draught} m the water does not cut the hull, which runs from "
                "z = {low} to {high} m.",
                draught=draught,
                low=hull.mesh.low[Z],
                high=hull.mesh.high[Z],
            ),
            msg("Give a draught between the two, and see that the hull reaches its deck."),
        )

    lcb, tcb, kb = (wet.buoyancy[0] @ earth).tolist()
    bmt, bml = float(wet.bmt[0]), float(wet.bml[0])
    waterline = cut(hull.mesh, earth[UP], level).reshape(-1, 3)
    lwl, bwl = (float(np.ptp(waterline @ earth[way])) for way in (FORWARD, PORT))
    midship_area = section_area(hull.mesh, amidships, draught)
    return Hydrostatics(
        draught=draught,
        trim=trim,
        volume=volume,
        displacement=volume * density,
        lcb=lcb,
        tcb=tcb,
        kb=kb,
        waterplane_area=area,
        lcf=float((np.r_[wet.flotation[0], level] @ earth)[X]),
        bmt=bmt,
        bml=bml,
        kmt=kb + bmt * math.cos(angle),
        kml=kb + bml * math.cos(angle),
        tpc=area * density / 100,
        mtc=volume * density * bml / (100 * length),
        wetted_area=float(wet.wetted_area[0]),
        lwl=lwl,
        bwl=bwl,
        cb=_ratio(volume, lwl * bwl * draught),
        cm=_ratio(midship_area, bwl * draught),
        cp=_ratio(volume, midship_area * lwl),
        cwp=_ratio(area, lwl * bwl),
    )


def perpendiculars(hull: Hull, lpp: float | None) -> tuple[float, float]:
    """Where amidships is, and how far apart the perpendiculars are."""
    if lpp:
        return lpp / 2, lpp
    aft, forward = float(hull.mesh.low[X]), float(hull.mesh.high[X])
    return (aft + forward) / 2, forward - aft


def even_keel_draught(hull: Hull, displacement: float, density: float) -> float:
    check_buoyancy(hull, displacement, density)
    upright = earth_axes(np.zeros(1), np.zeros(1))
    level, _ = sink(hull.solid, displacement / density, upright, np.array([np.nan]))
    return float(level[0])


def check_buoyancy(hull: Hull, displacement: float, density: float) -> None:
    if not (displacement > 0 and density > 0):
        raise FloatError(
            msg(
                "A displacement of {displacement} t in water of {density} t/m³ has no waterline.",
                displacement=displacement,
                density=density,
            ),
            msg("Both must be above 0."),
        )
    most = hull.solid.volume * density
    if displacement >= most * (1 - 1e-9):
        raise FloatError(
            msg(
                "The hull cannot float {displacement} t: wholly under water it displaces {most} t.",
                displacement=displacement,
                most=formatted(most, ".6g"),
            ),
            msg(
                "Check the displacement and its unit, and that the hull is whole and reaches "
                "its deck."
            ),
        )


def _ratio(part: float, whole: float) -> float | None:
    return part / whole if whole > 0 else None
