"""The verdict on bars that are given. See `design`."""

import math
from dataclasses import dataclass
from typing import Annotated

import numpy as np

from handbook import InputError, quantities as q
from handbook._inputs import Array
from handbook.checks import Check, Checks, Verdict
from handbook.concrete.detailing import BarGroup, check_fit
from handbook.concrete.rules import Limits, check_stresses
from handbook.concrete.section import Section, Stresses
from handbook.concrete.terms import Moments
from handbook.display import Row

_NOT_CHECKED = ("shear", "bond and anchorage", "deflection and cracking", "least steel")


@dataclass(frozen=True, eq=False)
class Design(Verdict):
    """The `bottom` and `top` bars (None if there are none), and the finished `section`.

    `checks` holds "Concrete", "Steel" and, if there are bars, "Cover". "Row of bars", "Bottom bars"
    and "Top bars" join them only when they fail. With no bars at all, nothing balances a moment:
    the first two are then infinite, and `stresses` are those of no load.
    """

    section: Section
    bottom: BarGroup | None
    top: BarGroup | None
    stresses: Stresses
    checks: Checks
    depth: Annotated[
        q.Size, "effective, under the greatest moment; 0 if its stretched face is bare"
    ]
    lever_arm: Annotated[q.Size, "under the same moment"]

    @property
    def description(self) -> str:
        faces = {"Bottom": self.bottom, "Top": self.top}
        said = [f"{face}: {bars.description}." for face, bars in faces.items() if bars]
        return " ".join(said) or "No bars."

    def _headline(self) -> str:
        return self.description if self.passes else f"{self.description} {super()._headline()}"

    def _rows(self) -> list[Row]:
        return [
            ("Steel in all", self.section.steel_area, "area"),
            ("Effective depth", self.depth, "size"),
            ("Lever arm", self.lever_arm, "size"),
            ("Stress in the concrete", self.checks["Concrete"].demand, "stress"),
            ("Stress in the outer bars", self.checks["Steel"].demand, "stress"),
        ]


@q.calculation
def check(
    section: Section,
    *,
    bottom: BarGroup | None = None,
    top: BarGroup | None = None,
    moment: Moments,
    limits: Limits,
) -> Design:
    """Judge given bars, from `detailing.arrange` or `mesh`, in a plain `section`.

    Bars that are weak, thinly covered or crowded fail and are not refused; so does a stretched
    face with none. A mesh goes in a strip one metre wide.

    >>> from handbook.concrete import Section, design, detailing, rules
    >>> from handbook.units import MPa, cm, kN, mm
    >>> limits = rules.Limits(concrete=4.5 * MPa, steel=120 * MPa)
    >>> bars = detailing.arrange(count=3, diameter=16 * mm, width=25 * cm)
    >>> plain = Section.rectangle(25 * cm, 50 * cm)
    >>> design.check(plain, bottom=bars, moment=25 * kN, limits=limits).passes
    True
    >>> design.check(plain, bottom=bars, moment=-1 * kN, limits=limits).governing.name
    'Top bars'
    """
    if section.bars:
        raise InputError("section already has bars: expected section.with_bars([]).")
    if not np.size(moment):
        raise InputError("moment is empty: expected one or more.")
    for face, bars, depth in (("bottom", bottom, section.height), ("top", top, 0.0)):
        if bars and bars.spacing and abs((width := section.width_at(depth)) - 1) > 1e-6:
            raise InputError(f"{face} is a mesh: expected a section 1 m wide, not {width:.4g} m.")
    return judged(section, bottom, top, np.asarray(moment), limits)


def judged(
    plain: Section, bottom: BarGroup | None, top: BarGroup | None, moments: Array, limits: Limits
) -> Design:
    layers, diameters, bare = [], [], []
    for face, bars, sign in (("bottom", bottom, 1), ("top", top, -1)):
        if bars:
            layers += bars.layers(height=plain.height, face=face)
            diameters += [bars.diameter] * len(bars.counts)
        elif (sign * moments > 0).any():
            name = f"{face.capitalize()} bars"
            bare.append(Check(name, 0, 1, article="article 11", at_least=True))
    section = plain.with_bars(layers)
    stresses = section.stresses(moments if layers else np.zeros_like(moments))
    if layers:
        strength = list(check_stresses(stresses, limits))
    else:
        allowed = {"Concrete": limits.concrete, "Steel": limits.steel}
        stress = math.inf if bare else 0.0
        strength = [Check(name, stress, most, kind="stress") for name, most in allowed.items()]
    fit = [rule for rule in check_fit(section, diameters) if rule.name == "Cover" or not rule]
    checks = Checks("Bending", [*bare, *strength, *fit], _NOT_CHECKED)
    hogs = moments.flat[abs(moments).argmax()] < 0
    if (stretched := top if hogs else bottom) is None:
        return Design(section, bottom, top, stresses, checks, 0.0, 0.0)
    forces = section.stresses(-1.0 if hogs else 1.0).steel * [layer.area for layer in layers]
    arm = -1 / float(forces[forces < 0].sum())
    return Design(section, bottom, top, stresses, checks, plain.height - stretched.offset, arm)
