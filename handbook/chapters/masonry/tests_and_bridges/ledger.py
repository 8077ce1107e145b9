"""The printed tables and examples of masonry chapter 7."""

import math

from handbook import masonry, printed
from handbook.ledger.recomputation import Values, recomputes
from handbook.masonry.case_studies import (
    LoadedArch,
    bridge_at_gignac,
    bridge_at_teston,
    pippard_and_ashby,
)
from handbook.printed import Item
from handbook.units import MPa, deg, kN, mm


def _coefficient(case: LoadedArch) -> float | str:
    return case.rupture_coefficient().factor or "no line"


def _hinges(state: masonry.LimitState) -> tuple[masonry.Hinge, ...]:
    return state.mechanism.hinges if state.mechanism else ()


@recomputes("delbecq", "table-pippard-coefficients")
def pippard_coefficients(item: Item) -> Values:
    # The misread load is found from its own row: F of voussoir 5, between 35 and 38 kN.
    low, middle, high = (item.number(f"{row} / 5") for row in ("35", "56.48", "38"))
    cells: dict[str, float | str] = {
        "load of the fifth row": 35 + 3 * (low - middle) / (low - high)
    }
    for cell, row, column in item.grid():
        force = (36.48 if row == "56.48" else float(row)) * kN
        cells[cell] = _coefficient(pippard_and_ashby(voussoir=int(column), force=force))
    return cells


@recomputes("delbecq", "table-pippard-collapse")
def pippard_collapse(item: Item) -> Values:
    cells: dict[str, float | str] = {}
    for row in item.rows:
        state = pippard_and_ashby(voussoir=int(row)).collapse_load()
        cells[f"{row} / load (kN)"] = state.factor
        for k, hinge in enumerate(_hinges(state), 1):
            opens = "I" if hinge.face == "extrados" else "E"
            cells[f"{row} / joint {k}"] = f"{opens} {hinge.joint - 12},{hinge.joint - 11}"
    arch, stronger = pippard_and_ashby().arch, pippard_and_ashby(strength=46.2 * MPa)
    (dx, dy), load = arch.directions[-1], stronger.collapse_load().factor
    return cells | {
        "span": arch.span,
        "half-angle": math.atan2(dx, dy) / deg,
        "ratio of strengths": 46.2 / 11.9,
        "load with stronger stone": load,
        "ratio of loads, calculated": load / pippard_and_ashby().collapse_load().factor,
    }


@recomputes("delbecq", "table-gignac")
def gignac_table(item: Item) -> Values:
    cells = {}
    for column in item.columns:
        strength = math.inf if column == "unlimited" else float(column.split()[0]) * MPa
        case = bridge_at_gignac(strength=strength)
        thrusts = masonry.thrust_range(case.arch, case.loads)
        heights = masonry.height_range(case.arch, case.loads)
        if math.isfinite(strength):
            cells[f"F / {column}"] = case.rupture_coefficient().factor
        for row, end in (("least", thrusts.minimum), ("greatest", thrusts.maximum)):
            if end:
                cells[f"{row} thrust (kN) / {column}"] = end.thrust / kN
        for row, line in (("highest", heights.highest), ("lowest", heights.lowest)):
            if line:  # the report counts from -1 at the extrados to +1 at the intrados
                cells[f"{row} line / {column}"] = -2 * line.z / case.arch.crown_thickness
    return cells


def _teston(name: str, **changes: float) -> LoadedArch:
    """The case named like "G1 at -1.2"."""
    return bridge_at_teston(
        geometry=int(name[1]), x=float(name.split()[-1]), voussoirs=22, **changes
    )


def _least_thickness(name: str, strength: float) -> float:
    """Thinned from the back, as in the table, since the report fixes the intrados."""
    thin, thick = 150 * mm, 400 * mm
    while thick - thin > 0.02 * mm:
        trial = (thin + thick) / 2
        stands = _teston(name, thickness=trial, strength=strength).rupture_coefficient().factor >= 1
        thin, thick = (thin, trial) if stands else (trial, thick)
    return thick / mm


@recomputes("delbecq", "table-teston-thickness")
def teston_thickness(item: Item) -> Values:
    strengths = {"least, uncrushable": math.inf, "least, 50 MPa": 50 * MPa}
    return {
        cell: _least_thickness(column, strengths[row])
        if row in strengths
        else _coefficient(_teston(column, thickness=float(row) * mm))
        for cell, row, column in item.grid()
    }


@recomputes("delbecq", "table-teston-load")
def teston_load(item: Item) -> Values:
    return {
        cell: _coefficient(_teston(column, force=float(row) * kN))
        for cell, row, column in item.grid()
    }


@recomputes("delbecq", "table-teston-position")
def teston_position(item: Item) -> Values:
    cells = {cell: _coefficient(_teston(f"{column} at {row}")) for cell, row, column in item.grid()}
    return cells | {"third of the half-span": -bridge_at_teston().arch.span / 6}


@recomputes("delbecq", "table-teston-joints")
def teston_joints(item: Item) -> Values:
    cells = {}
    for row in item.rows[1:]:
        case = _teston(row)
        for column, hinge in zip(item.columns, _hinges(case.rupture_coefficient()), strict=True):
            cells[f"{row} / {column}"] = case.arch.extrados[hinge.joint, 0]
    return cells


def _interpolated(item: Item, column: str, load: int, first: int, second: int) -> float:
    """F at `load` from two other rows. Stress grows with load, so 1 / F is taken as linear."""
    a, b = (1 / item.number(f"{row} / {column}") for row in (first, second))
    return 1 / (a + (b - a) * (load - first) / (second - first))


@recomputes("delbecq", "table-cebtp-vaults-1-and-2")
def vaults_1_and_2(item: Item) -> Values:
    cells = {
        f"{load} / 2 plain": item.number(f"{load} / 1 plain") * 4.2 / 5
        for load in (90, 120, 150, 300)
    }
    for vault, plain, lined in ((1, 430, 1100), (2, 350, 895)):
        cells[f"{lined} / {vault} lined"] = _interpolated(item, f"{vault} lined", lined, 270, 500)
        cells[f"R1, vault {vault}"] = lined / plain
        with_lining, without = (item.number(f"150 / {vault} {s}") for s in ("lined", "plain"))
        cells[f"R2, vault {vault}"] = with_lining / without
    vault_4 = printed.load("delbecq", "table-cebtp-vault-4")
    cells["q1 / Pv, vault 2"] = 2 * vault_4.number("q1 / Pv")
    return cells


@recomputes("delbecq", "table-cebtp-vault-4")
def vault_4(item: Item) -> Values:
    """In each row of the plain vault, one cell gives the others by proportion to the strength."""
    bases = {10: "1.73", 35: "1.73", 59: "4.2", 60: "5.0", 65: "5.0", 70: "5.0"}
    cells = {
        f"{load} / plain {strength}": item.number(f"{load} / plain {base}")
        * float(strength)
        / float(base)
        for load, base in bases.items()
        for strength in ("1.73", "4.2", "5.0")
        if strength != base
    }
    for column, load, *rows in (
        ("plain 1.73", 35, 10, 60),
        ("plain 4.2", 59, 10, 60),
        ("plain 5.0", 65, 60, 70),
        ("lined 1.73", 106, 150, 300),
        ("lined 5.0", 308, 150, 300),
    ):
        cells[f"{load} / {column}"] = _interpolated(item, column, load, *rows)
    return cells
