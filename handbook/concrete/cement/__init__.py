"""Acceptance of cement and hydraulic lime under the specifications of 2 June 1902.

Magny 1914, part I. The limits are those of the ledger item "table-cement-limits".
"""

import math
from collections.abc import Mapping
from dataclasses import dataclass, fields
from functools import cache
from itertools import combinations

from numpy.typing import ArrayLike

from handbook import InputError, _inputs, printed
from handbook.checks import Checks
from handbook.concrete.cement._report import YES_OR_NO, Clause, Report
from handbook.units import cm, kgf, mm, percent

__all__ = ["SPECIFICATIONS", "Certificate", "acceptance", "briquette_strength"]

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
_NEEDLES = _inputs.Usual("m", high=0.2, meant_if_high="mm")


@dataclass(frozen=True, kw_only=True)
class Certificate:
    """The test results of one sample. Leave out any that was not reported.

    The analysis and the sieve residues are shares of the weight: `1.2 * percent`. `silica` is the
    combined silica, `sulphuric_acid` is SO₃, and a residue is all that its sieve would hold if
    used alone. Densities are in kg/m³, that is grams a litre; `density_spread` is their range over
    one works' deliveries. Strengths are tensile, in Pa. `needle_spread` is the opening gained in
    the boiling test, in m. `sulphides` and `pats_swollen` are True if any was found.
    """

    silica: float | None = None
    alumina: float | None = None
    lime: float | None = None
    magnesia: float | None = None
    sulphuric_acid: float | None = None
    loss_on_ignition: float | None = None
    sulphides: bool | None = None
    residue_4900: float | None = None
    residue_900: float | None = None
    residue_324: float | None = None
    bulk_density: float | None = None
    density_spread: float | None = None
    initial_set_hours: float | None = None
    final_set_hours: float | None = None
    neat_7_days: float | None = None
    neat_28_days: float | None = None
    mortar_7_days: float | None = None
    mortar_28_days: float | None = None
    pats_swollen: bool | None = None
    needle_spread: float | None = None

    def __post_init__(self) -> None:
        given = {f.name: v for f in fields(self) if (v := getattr(self, f.name)) is not None}
        given = {name: _checked(name, value) for name, value in given.items()}
        _inputs.store(self, **given)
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


def _checked(name: str, value: object) -> float:
    if name in ("sulphides", "pats_swollen"):
        return _inputs.instance(name, value, bool)
    if name == "lime":
        _inputs.positive(name, value)
    if name in _ANALYSIS + _SIEVES:
        return _inputs.between(name, value, 0, 1, "a share: write 2 % as 2 * percent")
    if name == "bulk_density":
        return _inputs.between(name, value, 100, 3200, "kg/m³, that is grams a litre")
    usual = _inputs.STRENGTH if name.endswith("days") else None
    return _inputs.non_negative(name, value, _NEEDLES if name == "needle_spread" else usual)


def briquette_strength(strengths: ArrayLike) -> float:
    """The mean of the best four of six briquettes, in Pa (order of 1902, article 10)."""
    values = _inputs.array("strengths", strengths)
    if values.shape != (6,):
        raise InputError(f"strengths has shape {values.shape}: expected a list of six results.")
    _inputs.require("strengths", values, values >= 0, "zero or more")
    mean = float(sum(sorted(values)[2:]) / 4)
    return _inputs.non_negative("strengths", mean, _inputs.STRENGTH)


def acceptance(
    certificate: Certificate,
    specification: str,
    *,
    limits: Mapping[str, float] | None = None,
    analysis_waived: bool = False,
) -> Checks:
    """Check a certificate against one of `SPECIFICATIONS`, clause by clause.

    A clause whose test is missing has the verdict "not reported" and an infinite utilisation, and
    the whole fails. A gain is checked as the 28-day strength against the 7-day one plus the gain.

    `limits` replaces limits by the name of their check, in the units of `Certificate`. The least
    density of "portland" is a doubtful reading, applied as transcribed unless replaced.
    `analysis_waived` drops article 4, for a lime or grappier cement that has passed the trials of
    the Commission des chaux et ciments.
    """
    _inputs.instance("certificate", certificate, Certificate)
    number, title, articles = _TYPES[_inputs.choice("specification", specification, _TYPES)]
    if _inputs.instance("analysis_waived", analysis_waived, bool):
        if specification.startswith("portland"):
            raise InputError("analysis_waived = True: only lime and grappier cement are excused.")
        title += " (analysis waived)"
    rows = {
        _check_name(row): row
        for row, (_, subject) in _ROWS.items()
        if f"{row} / {specification}" in _table().cells
        and not (analysis_waived and subject == "analysis")
    }
    if limits is not None and not isinstance(limits, Mapping):
        raise InputError(f"limits = {limits!r}: expected a dictionary of limits by check name.")
    adjustable = [name for name, row in rows.items() if "," in row]
    own = {
        _inputs.choice("limits", name, adjustable): _checked(_ROWS[rows[name]][0], limit)
        for name, limit in (limits or {}).items()
    }
    clauses = []
    for name, row in rows.items():
        article = f"type {number}, art. {articles[_ROWS[row][1]]}"
        clauses.append(_clause(certificate, specification, name, row, article, own.get(name)))
    return Report(title, clauses, ["the chemical analysis"] * analysis_waived + _NOT_CHECKED)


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
