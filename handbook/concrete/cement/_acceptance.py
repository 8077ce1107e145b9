"""A certificate against the printed limits, clause by clause. See `cement`."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, fields
from functools import cache
from itertools import combinations
from typing import Annotated

import numpy as np
from numpy.typing import ArrayLike

from handbook import InputError, _inputs, printed, quantities as q
from handbook.checks import Checks
from handbook.concrete.cement._report import YES_OR_NO, Clause, Report
from handbook.declarations import declared
from handbook.units import cm, kgf, mm, percent

# The type's number, its title, and its article on each subject.
_PORTLAND = {
    "analysis": 4,
    "sieves": 5,
    "density": 6,
    "set": 7,
    "neat": 8,
    "mortar": 9,
    "swell": 10,
}
_GRAPPIER = {"analysis": 4, "sieves": 5, "set": 6, "mortar": 7, "swell": 8}
_TYPES = {
    "portland-sea": (1, "Portland cement for sea works", _PORTLAND),
    "lime-sea": (2, "Hydraulic lime for sea works", _PORTLAND | {"mortar": 8, "swell": 9}),
    "portland": (3, "Portland cement for other works", _PORTLAND),
    "grappier": (4, "Grappier cement for other works", _GRAPPIER),
    "grappier-sea": (4, "Grappier cement for sea works", _GRAPPIER),
}
SPECIFICATIONS = tuple(_TYPES)

# Each row of the printed table: the result that it limits, and the subject of its article.
_ROWS = {
    "Sulphuric acid, max (%)": ("sulphuric_acid", "analysis"),
    "Magnesia, max (%)": ("magnesia", "analysis"),
    "Alumina, max (%)": ("alumina", "analysis"),
    "Combined silica, min (%)": ("silica", "analysis"),
    "Loss on ignition, max (%)": ("loss_on_ignition", "analysis"),
    "Sulphides": ("sulphides", "analysis"),
    "Hydraulic index, min": ("hydraulic_index", "analysis"),
    "Residue on 4900 mesh, max (%)": ("residue_4900", "sieves"),
    "Residue on 900 mesh, max (%)": ("residue_900", "sieves"),
    "Residue on 324 mesh, max (%)": ("residue_324", "sieves"),
    "Bulk density, min (g a litre)": ("bulk_density", "density"),
    "Density spread, max (g a litre)": ("density_spread", "density"),
    "Initial set, min (minutes)": ("initial_set_hours", "set"),
    "Initial set, max (h)": ("initial_set_hours", "set"),
    "Final set, min (h)": ("final_set_hours", "set"),
    "Final set, max (h)": ("final_set_hours", "set"),
    "Neat at 7 days, min (kgf/cm²)": ("neat_7_days", "neat"),
    "Neat at 28 days, min (kgf/cm²)": ("neat_28_days", "neat"),
    "Neat gain, min (kgf/cm²)": ("neat_28_days", "neat"),
    "Mortar at 7 days, min (kgf/cm²)": ("mortar_7_days", "mortar"),
    "Mortar at 28 days, min (kgf/cm²)": ("mortar_28_days", "mortar"),
    "Mortar gain, min (kgf/cm²)": ("mortar_28_days", "mortar"),
    "Swelling of cold pats": ("pats_swollen", "swell"),
    "Needle spread, max (mm)": ("needle_spread", "swell"),
}
_UNITS = {
    "": (1.0, ""), "%": (percent, "%"), "g a litre": (1.0, "kg/m³"), "minutes": (1 / 60, "h"),
    "h": (1.0, "h"), "kgf/cm²": (kgf / cm**2, "stress"), "mm": (mm, "mm"),
}  # fmt: skip
_STRICT_FOR_LIME = ("alumina", "silica", "bulk_density")
_INDEX_SLOPE = "Fall of the least index for each 1 % of alumina under its limit"
_ANALYSIS = ("silica", "alumina", "lime", "magnesia", "sulphuric_acid", "loss_on_ignition")
_SIEVES = ("residue_324", "residue_900", "residue_4900")
_NOT_CHECKED = [
    "whether the sample stands for the delivery",
    "the weight and dryness of the sacks",
    "the strength of concrete made from it",
]

Part = Annotated[q.Percentage, q.within(0, 1, "a share: write 2 % as 2 * percent"), "of the weight"]
Residue = Annotated[Part, "all that its sieve would hold if used alone"]
Density = Annotated[float, q.Quantity("kg/m³"), q.ZERO_OR_MORE]
Hours = Annotated[float, q.Quantity("h"), q.ZERO_OR_MORE, "from mixing"]
Tensile = Annotated[q.Strength, q.ZERO_OR_MORE, "the strength in tension"]
Loose = Annotated[Density, q.within(100, 3200, "kg/m³, that is grams a litre"), "loose"]
Opening = Annotated[q.Size, q.ZERO_OR_MORE, q.at_most(0.2, "m", "mm"), "gained in the boiling test"]


@dataclass(frozen=True, kw_only=True)
class Certificate(q.Given):
    """The test results of one sample. Leave out any that was not reported.

    Write a share of the weight as `1.2 * percent`. Densities are in kg/m³, that is grams a litre.
    """

    silica: Annotated[Part | None, "combined"] = None
    alumina: Part | None = None
    lime: Annotated[Part | None, q.POSITIVE] = None
    magnesia: Part | None = None
    sulphuric_acid: Annotated[Part | None, "as SO₃"] = None
    loss_on_ignition: Part | None = None
    sulphides: Annotated[bool | None, "whether any was found"] = None
    residue_4900: Residue | None = None
    residue_900: Residue | None = None
    residue_324: Residue | None = None
    bulk_density: Loose | None = None
    density_spread: Annotated[Density | None, "its range over one works' deliveries"] = None
    initial_set_hours: Hours | None = None
    final_set_hours: Hours | None = None
    neat_7_days: Tensile | None = None
    neat_28_days: Tensile | None = None
    mortar_7_days: Tensile | None = None
    mortar_28_days: Tensile | None = None
    pats_swollen: Annotated[bool | None, "whether any was found"] = None
    needle_spread: Opening | None = None

    def __post_init__(self) -> None:
        given = {f.name: v for f in fields(self) if (v := getattr(self, f.name)) is not None}
        if (total := sum(given.get(name, 0) for name in _ANALYSIS)) > 1.02:
            raise InputError(f"The analysis adds up to {total:.1%}: expected at most about 100 %.")
        for low, high in [*combinations(_SIEVES, 2), ("initial_set_hours", "final_set_hours")]:
            if given.get(low, 0) > given.get(high, math.inf):
                raise InputError(
                    f"{low} = {given[low]:g}: expected no more than {high} = {given[high]:g}."
                )

    @property
    def hydraulic_index(self) -> float | None:
        """(silica + alumina) / (lime + magnesia), or None unless all four were reported."""
        if self.silica is None or self.alumina is None:
            return None
        if self.lime is None or self.magnesia is None:
            return None
        return (self.silica + self.alumina) / (self.lime + self.magnesia)


@q.calculation
def briquette_strength(strengths: Annotated[ArrayLike, Tensile]) -> q.Stress:
    """The mean of the best four of six briquettes (order of 1902, article 10)."""
    values = np.asarray(strengths)
    if values.shape != (6,):
        raise InputError(f"strengths has shape {values.shape}: expected a list of six results.")
    mean = float(sum(sorted(values)[2:]) / 4)
    return _inputs.non_negative("strengths", mean, _inputs.STRENGTH)


@q.calculation
def acceptance(
    certificate: Certificate,
    specification: Annotated[str, q.one_of(SPECIFICATIONS), "the type of works and of binder"],
    *,
    limits: Annotated[Mapping[str, float] | None, "by the name of their check"] = None,
    analysis_waived: Annotated[bool, "whether to drop article 4"] = False,
) -> Checks:
    """Check a certificate against one of `SPECIFICATIONS`, clause by clause.

    A clause whose test is missing has the verdict "not reported" and an infinite utilisation, and
    the whole fails. A gain is checked as the 28-day strength against the 7-day one plus the gain.

    `limits` replaces limits by the name of their check, in the units of `Certificate`. The least
    density of "portland" is a doubtful reading, applied as transcribed unless replaced.
    `analysis_waived` drops article 4, for a lime or grappier cement that has passed the trials of
    the Commission des chaux et ciments.

    >>> from handbook.concrete import cement
    >>> from handbook.units import percent
    >>> report = cement.acceptance(cement.Certificate(magnesia=6 * percent), "portland")
    >>> report["Magnesia"].verdict
    'fails'
    """
    number, title, articles = _TYPES[specification]
    if analysis_waived:
        if specification.startswith("portland"):
            raise InputError("analysis_waived = True: only lime and grappier cement are excused.")
        title += " (analysis waived)"
    rows = {
        _check_name(row): row
        for row, (_, subject) in _ROWS.items()
        if f"{row} / {specification}" in _table().cells
        and not (analysis_waived and subject == "analysis")
    }
    adjustable = [name for name, row in rows.items() if "," in row]
    own = {
        _inputs.choice("limits", name, adjustable): _limit(_ROWS[rows[name]][0], limit)
        for name, limit in (limits or {}).items()
    }
    clauses = []
    for name, row in rows.items():
        article = f"type {number}, art. {articles[_ROWS[row][1]]}"
        clauses.append(_clause(certificate, specification, name, row, article, own.get(name)))
    return Report(title, clauses, ["the chemical analysis"] * analysis_waived + _NOT_CHECKED)


def _limit(field: str, value: float) -> float:
    """Held to the range of the result that it limits."""
    value = _inputs.non_negative(field, value)
    return declared(Certificate)[field].check(field, value) if field != "hydraulic_index" else value


def _check_name(row: str) -> str:
    name = row.partition(",")[0]
    if name.endswith(" set"):
        return name + (", earliest" if ", min" in row else ", latest")
    return name


@cache
def _table() -> printed.Item:
    return printed.load("magny", "table-cement-limits")


def _clause(
    sample: Certificate, specification: str, name: str, row: str, article: str, own: float | None
) -> Clause:
    table, field, at_least = _table(), _ROWS[row][0], ", min" in row
    cell = table.cells[f"{row} / {specification}"]
    size, kind = _UNITS[row.partition("(")[2].rstrip(")")]
    found, limit = getattr(sample, field), (cell.number or 0) * size
    if own is not None:
        limit, article = own, f"{article}, limit replaced"
    elif cell.name in table.errata:
        article += ", doubtful reading"
    elif field == "hydraulic_index" and sample.alumina is not None:
        most = table.number(f"Alumina, max (%) / {specification}")
        limit -= table.number(_INDEX_SLOPE) * max(0, most - sample.alumina / percent)
    if name.endswith("gain"):
        early = getattr(sample, field.replace("28", "7"))
        found, limit = (None, limit) if early is None else (found, early + limit)
    placeholder = 0.0 if at_least else math.inf
    return Clause(
        name,
        placeholder if found is None else float(found),
        limit,
        kind=YES_OR_NO if cell.text == "none" else kind,
        article=article,
        at_least=at_least,
        strict=(cell.text == "some" and not own)
        or (specification == "lime-sea" and field in _STRICT_FOR_LIME),
        reported=found is not None,
    )
