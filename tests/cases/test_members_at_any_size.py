"""Cases of reinforced concrete from a fifth to five times the size of their samples."""

import numpy as np
import pytest

from handbook import cases

MATERIALS = {"concrete_limit": 4.5e6, "steel_limit": 120e6}


def section(size):
    bars = [{"depth": z * size, "count": 3, "diameter": 0.02 * size**0.5} for z in (0.06, 0.44)]
    return {"width": 0.4 * size, "height": 0.5 * size, "bars": bars, **MATERIALS}


def bent(size, draw):
    return cases.Case("section", **section(size), moment=draw(1e4, 6e4) * size**2), "moment"


def beam(size, draw):
    spans = [draw(3, 5) * size, draw(0.2, 2) * size]
    given = {"spans": spans, "right": "free", "live": draw(3e3, 2e4) * size}
    return cases.Case("beam", **section(size), **given), "live"


def column(size, draw):
    given = {"width": 0.15 + 0.25 * size, "length": draw(3, 6) * size, "axial": 4e5 * size**2}
    return cases.sample("warehouse-column").replace(**given), "axial"


def wall(size, draw):
    outline = {"height": 4, "base": draw(2.6, 3.4), "toe": draw(0, 0.9), "stem_thickness": 0.4}
    sizes = {name: value * size for name, value in (outline | {"base_thickness": 0.4}).items()}
    given = {"surcharge": 5e3 * size, "stem_steel": 2e-3 * size, "base_steel": 2e-3 * size}
    return cases.sample("retaining-wall").replace(**sizes, **given), "surcharge"


@pytest.mark.parametrize("kind", [bent, beam, column, wall])
def test_a_little_more_load_is_a_little_worse(kind):
    draw = np.random.default_rng(0).uniform
    for size in (0.2, 0.6, 1.5, 5):
        case, load = kind(size, draw)
        found = case.assess()
        more = case.assess(**{load: 1.01 * getattr(case.model.given, load)})
        assert found.to_dict()["not_checked"]
        assert found.utilisation <= more.utilisation * (1 + 1e-9)
        for check in found.checks:
            assert more.checks[check.name].utilisation == pytest.approx(check.utilisation, rel=0.03)
