"""A masonry arch under its own weight, fill and one axle."""

import math
from collections.abc import Mapping, Sequence
from functools import cached_property
from typing import Any

import numpy as np
from matplotlib.axes import Axes

from handbook import InputError, _inputs, masonry
from handbook.cases.keys import Count, Friction, Group, Key, Quantity, Word
from handbook.cases.model import Model
from handbook.checks import Check
from handbook.display import Row, quantity
from handbook.formula import Worked, worked
from handbook.masonry._unchecked import unchecked
from handbook.masonry.dispersion import DispersedLoad, Dispersion
from handbook.masonry.survey import Survey
from handbook.masonry.traffic import drive_across
from handbook.plots.arches import draw_arch, draw_hinges, draw_line
from handbook.plots.surveys import draw_survey
from handbook.reading.surveys._table import read_stored
from handbook.statics import Convoy

# For each shape, the dimensions that it needs and those that it may have.
_SHAPES = {
    "circular": (("radius", "half_angle"), ()),
    "segmental": (("span", "rise"), ()),
    "pointed": (("span", "rise"), ("radius",)),
    "three-centred": (("span", "rise"), ("crown_angle", "half_angle")),
    "elliptical": (("span", "rise"), ()),
    "parabolic": (("span", "rise"), ()),
}
_DIMENSIONS = ("span", "rise", "radius", "half_angle", "crown_angle")
GEOMETRY = ("shape", "springing_thickness", *_DIMENSIONS)
_POSITIONS = 200


class _Points(Key):
    """A survey, kept in the case as CSV so that the file stands alone."""

    def read(self, name: str, written: Any) -> Survey:
        return read_stored(_inputs.instance(name, written, str), name)

    def check(self, name: str, value: Any) -> Survey:
        return _inputs.instance(name, value, Survey)

    def write(self, value: Survey) -> str:
        depths = {} if value.thickness is None else dict(value.thickness.tolist())
        lines = [
            f"intrados,{x:.12g},{y:.12g},{depths.get(x, '')}" for x, y in value.intrados.tolist()
        ]
        if set(depths) - set(value.intrados[:, 0].tolist()):
            raise InputError(
                "survey has a thickness at an x with no intrados point: cannot save it."
            )
        if value.extrados is not None:
            lines += [f"extrados,{x:.12g},{y:.12g}," for x, y in value.extrados.tolist()]
        return "\n".join(["face,x (m),y (m),thickness (m)", *lines, ""])


class ArchModel(Model):
    keys = Group(
        {
            "shape": Word(tuple(_SHAPES), default=None),
            "span": Quantity("m", default=None),
            "rise": Quantity("m", default=None),
            "radius": Quantity("m", default=None),
            "half_angle": Quantity("°", default=None),
            "crown_angle": Quantity("°", default=None),
            "thickness": Quantity("cm", 1, default=None),
            "springing_thickness": Quantity("cm", 1, default=None),
            "voussoirs": Count(default=60),
            "width": Quantity("m", default=1.0),
            "unit_weight": Quantity("kN/m³", 0.5),
            "strength": Quantity("MPa", 0.5, default=math.inf),
            "friction": Friction(step=0.02, default=None),
            "cover": Quantity("cm", 5, default=None),
            "fill_weight": Quantity("kN/m³", 0.5, default=None),
            "axle": Quantity("kN", 5, default=None),
            "axle_x": Quantity("m", 0.1, signed=True, default=None),
            "dispersion": Quantity("°", 1, default=None),
            "required_factor": Quantity("", default=1.0),
            "survey": _Points(default=None),
        }
    )
    references = (
        "J.-M. Delbecq, Analyse de la stabilité des voûtes en maçonnerie et en béton non armé par "
        "le calcul à la rupture, SETRA, 1980, §2, §5 and §7.4.",
    )

    def __init__(self, values: Mapping[str, Any]) -> None:
        super().__init__(values)
        given = self.given
        self.structure = self._arch()
        self.dead: list[masonry.Load] = [masonry.SelfWeight()]
        self.spread = None
        if self.stated & {"cover", "fill_weight", "dispersion"}:
            self.only("fill", (), ("cover", "fill_weight"))
            self.dead.append(fill := masonry.Fill(given.cover, given.fill_weight))
            if given.dispersion:
                self.spread = Dispersion(fill, angle=given.dispersion)
        if given.axle is None:
            self.only("an arch with no axle", ("axle_x", "dispersion"), ())
        _inputs.between("required_factor", given.required_factor, 1, 1000)

    def _arch(self) -> masonry.Arch:
        given = self.given
        stone = {
            name: getattr(given, name) for name in ("unit_weight", "width", "strength", "friction")
        }
        if given.survey:
            self.only("a surveyed arch", GEOMETRY, ())
            return given.survey.arch(given.voussoirs, thickness=given.thickness, **stone)
        self.only("an arch with no survey", (), ("shape", "thickness"))
        self.only(f"a {given.shape} arch", _DIMENSIONS, *_SHAPES[given.shape])
        shape, sizes = (
            given.shape,
            {name: getattr(given, name) for name in self.stated & set(_DIMENSIONS)},
        )
        if shape == "segmental":
            half_angle = 2 * math.atan(
                2 * _inputs.positive("rise", given.rise) / _inputs.positive("span", given.span)
            )
            shape, sizes = (
                "circular",
                {"radius": given.span / 2 / math.sin(half_angle), "half_angle": half_angle},
            )
        thickness = given.thickness
        if given.springing_thickness is not None:
            thickness = (thickness, given.springing_thickness)
        build = getattr(masonry.Arch, shape.replace("-", "_"))
        return build(thickness=thickness, voussoirs=given.voussoirs, **sizes, **stone)

    @cached_property
    def _axle(self) -> tuple[list[masonry.Load], masonry.LimitState | None]:
        """The axle where it was put, or else at its worst, and the collapse that it causes."""
        given, arch = self.given, self.structure
        if not given.axle:
            return [], None
        x = given.axle_x
        if x is None:
            # An undispersed load does most harm just to one side of a joint.
            beside = np.array([-1e-7, 1e-7]) * arch.span
            heads = np.unique(arch.extrados[:, :1] + beside)[1:-1]
            if self.spread or len(heads) > _POSITIONS:
                heads = np.linspace(heads[0], heads[-1], _POSITIONS)
            x = drive_across(
                arch,
                self.dead,
                Convoy([given.axle]),
                dispersion=self.spread,
                heads=heads,
                heading="right",
            ).head
        else:
            first, last = arch._ring.exposed[[0, -1]]
            _inputs.between("axle_x", x, first, last, "the ends of the extrados")
        load = (
            DispersedLoad(x, given.axle, self.spread)
            if self.spread
            else masonry.PointLoad(x, given.axle)
        )
        return [load], masonry.collapse_load(arch, self.dead, [load])

    @cached_property
    def _rupture(self) -> masonry.LimitState:
        return masonry.rupture_coefficient(self.structure, self.dead + self._axle[0])

    @property
    def _limit_state(self) -> masonry.LimitState:
        collapse = self._axle[1]
        return collapse if collapse and collapse.mechanism else self._rupture

    def checks(self) -> list[Check]:
        factors = [
            ("Rupture coefficient", self._rupture, "§2.4"),
            ("Live-load factor", self._axle[1], "§7.4"),
        ]
        required = self.given.required_factor
        return [
            Check(name, state.factor, required, article=f"Delbecq {section}", at_least=True)
            for name, state, section in factors[::-1]
            if state
        ]

    def not_checked(self) -> list[str]:
        traffic = ["impact and braking"] if self.given.axle else ["traffic"]
        if self.given.axle and self.given.axle_x is not None:
            traffic.insert(0, "other positions of the axle")
        return [*traffic, *unchecked(self.structure)]

    def verdict(self, passes: bool) -> str:
        if min(check.demand for check in self.checks()) < 1:
            return "certainly unstable"
        return "potentially stable" + ("" if passes else ", but short of the required factor")

    def assumptions(self) -> list[str]:
        given = self.given
        strength = (
            "cannot be crushed"
            if math.isinf(given.strength)
            else f"crush at {quantity(given.strength, 'stress')}"
        )
        sliding = (
            "cannot slide" if given.friction is None else f"slide at tan φ = {given.friction:g}"
        )
        found = [
            f"One plane ring of {given.voussoirs} blocks, "
            f"{quantity(given.width, 'length')} wide, on rigid supports.",
            f"The joints take no tension, {strength}, and {sliding}.",
            "Fill is a vertical weight, and gives no sideways support."
            if len(self.dead) > 1
            else "There is no fill.",
        ]
        if given.axle:
            spread = (
                f"spreads after Boussinesq within {quantity(given.dispersion, 'angle')}"
                if self.spread
                else "is not dispersed"
            )
            place = "at its worst position" if given.axle_x is None else "only where it was put"
            found.append(f"That width carries the whole axle, which {spread} and is tried {place}.")
        if given.survey:
            scatter = quantity(given.survey.scatter, "size", digits=2)
            found.append(
                f"The intrados is a curve fitted to the survey, whose scatter is {scatter}."
            )
            found += given.survey._remarks()
            if given.thickness and given.survey.has_thickness:
                found.append("The stated thickness replaces the one in the survey.")
        if self._limit_state.sliding_governs:
            found.append(
                "Sliding governs, so the bound assumes associated friction: it may be hopeful."
            )
        return found

    def results(self) -> list[Row]:
        arch, (live, collapse) = self.structure, self._axle
        rows: list[Row] = [("Span", arch.span, "length"), ("Rise", arch.rise, "length")]
        if collapse:
            rows.append(("Axle at x", round(live[0].x, 3), "length"))  # type: ignore[attr-defined]
            rows.append(("Axle at collapse", collapse.factor * self.given.axle, "force"))
        thinnest = masonry.minimum_thickness(arch, self.dead + live)
        rows.append(("Geometric factor", thinnest.geometric_factor, ""))
        lines = masonry.thrust_range(arch, self.dead + live)
        if lines.minimum and lines.maximum:
            rows.append(
                ("Thrust on the abutments", (lines.minimum.thrust, lines.maximum.thrust), "force")
            )
        return rows

    def steps(self) -> list[tuple[str, Worked]]:
        line, arch, steps = self._rupture.line, self.structure, []
        if line and math.isfinite(self._rupture.factor):
            k = int(line.utilisation.argmax())
            stress = worked(
                "sigma = N / (b * (t - 2 * abs(e)))",
                "MPa",
                N=(line.joints.normal[k], "kN"),
                b=(arch.width, "m"),
                t=(arch.thickness[k], "m"),
                e=(line.eccentricity[k], "m"),
            )
            factor = worked(
                "F = sigma_0 / sigma",
                sigma_0=(arch.strength[k], "MPa"),
                sigma=(stress.value, "MPa"),
            )
            steps += [
                (f"The best line works joint {k} hardest.", stress),
                ("The rupture coefficient.", factor),
            ]
        live, collapse = self._axle
        if collapse and collapse.line and (mechanism := collapse.mechanism):
            unit = self.given.axle / mechanism.work(live)
            check = worked(
                "F_p = (D - W_dead) / W_axle",
                D=(unit * mechanism.dissipation, "kN·m"),
                W_dead=(unit * mechanism.work(self.dead), "kN·m"),
                W_axle=(self.given.axle, "kN·m"),
            )
            steps.append(
                ("The live-load factor by virtual work, for a unit descent of the axle.", check)
            )
        return steps

    def draw(self, axes: Sequence[Axes]) -> None:
        arch = self.structure
        x, y = (
            (-0.72 * arch.span, 0.72 * arch.span),
            (-0.08 * arch.span, arch.rise + 0.42 * arch.span),
        )
        top = arch.extrados[:, 1].max() + (self.given.cover or 0) + 0.17 * arch.span
        fits = top < y[1] and arch.extrados[:, 0].max() < x[1]
        draw_arch(
            axes[0], arch, self.dead + self._axle[0], x=x if fits else None, y=y if fits else None
        )
        draw_line(axes[0], self._limit_state.line)
        draw_hinges(axes[0], self._limit_state.mechanism)
        if self.given.survey:
            draw_survey(axes[0], self.given.survey)
