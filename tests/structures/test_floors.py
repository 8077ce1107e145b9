import numpy as np
import pytest

from handbook import InputError, statics
from handbook.concrete import rules, shear
from handbook.structures import floors
from handbook.units import cm, kgf

LIMITS = rules.Limits(concrete=45 * kgf / cm**2, steel=1200 * kgf / cm**2)
WEIGHT = 2500 * kgf
USUAL = {"joist_span": 6, "beam_span": 4, "live_load": 500 * kgf, "limits": LIMITS}


@pytest.fixture(
    scope="module",
    params=[
        {"storeys": 7},
        {"joist_span": 3, "beam_span": 8, "live_load": 1500 * kgf, "fixity": 0.5},
        {"joist_span": 4, "beam_span": 3, "panels": 1, "live_load": 0, "fixity": 0},
    ],
)
def floor(request):
    return floors.design(**USUAL | request.param)


@pytest.mark.parametrize(("along", "across"), [(1, 1), (2, 5), (4, 3)])
def test_the_columns_receive_the_whole_floor(floor, along, across):
    length, width, slab = along * floor.joist.span, across * floor.beam.span, floor.slab.height
    joists = (across * floor.panels + 1) * length * floor.joist.width * (floor.joist.height - slab)
    beams = (along + 1) * width * floor.beam.width * (floor.beam.height - slab)
    total = length * width * (floor.live_load + 80 * kgf + WEIGHT * slab)
    loads = floor.column_loads(joist_bays=along, beam_bays=across)
    assert loads.shape == (along + 1, across + 1)
    assert loads.sum() == pytest.approx(total + WEIGHT * (joists + beams))
    assert loads == pytest.approx(loads[::-1, ::-1])


def test_the_foot_carries_the_bill_of_concrete_and_the_reduced_live_load(floor):
    storeys, bay = len(floor.columns), floor.joist.span * floor.beam.span
    dead = WEIGHT * sum(bill.concrete for bill in floor.quantities.values()) + 80 * kgf
    live = {1: 1, 7: 5}[storeys] * floor.live_load
    assert floor.columns[-1].axial == pytest.approx(bay * (storeys * dead + live))


def test_every_member_passes_and_columns_never_shrink_downward(floor):
    assert floor.passes
    assert (np.diff([storey.column.width for storey in floor.columns]) >= 0).all()


def test_the_stirrups_carry_the_change_in_the_bars_pull(floor):
    for rib in (floor.joist, floor.beam):
        pull = rib.simple_span.greatest("moment")[0] / shear.lever_arm(rib.bars.section)
        half = len(rib.stirrups.positions) / 2 * rib.stirrups.stirrups.area
        assert half * 0.75 * LIMITS.steel >= pull


def test_without_reduction_a_column_takes_every_floor_whole():
    floor = floors.design(**USUAL, storeys=3, reduce_live_load=False)
    own = WEIGHT * sum(storey.quantities.concrete for storey in floor.columns)
    inner = floor.column_loads(joist_bays=2, beam_bays=2)[1, 1]
    assert floor.columns[-1].axial == pytest.approx(3 * inner + own)


@pytest.mark.parametrize("fixity", [0.2, 2 / 3])
def test_a_continuous_floor_carries_every_pattern_of_its_live_load(fixity):
    floor = floors.design(joist_span=4, beam_span=4, live_load=1e4, limits=LIMITS, fixity=fixity)

    def used(member, moment):
        return member.bars.section.stresses(moment).utilisation(LIMITS.concrete, LIMITS.steel)

    for member, live in ((floor.slab, 1e4), (floor.joist, 2e4)):
        span, whole = member.span, 2 * member.simple_span.reactions[0] / member.span
        dead = [statics.Uniform(whole - live)]
        line = statics.Beam([span] * 9)

        def loaded(*bays, line=line, dead=dead, live=live, span=span):
            return line.solve(
                dead + [statics.Uniform(live, k * span, (k + 1) * span) for k in bays]
            )

        assert used(member, loaded(0, 2, 4, 6, 8).moment(4.5 * span)) <= 1
        assert used(member, 0.7 * loaded(1, 3, 4, 6, 8).moment(4 * span)) <= 1

    # One joist on each main beam: PL/8 with fixed ends, and half of it if the next bays are empty.
    beam, force, live = floor.beam, 2 * floor.joist.simple_span.reactions[0], 8e4
    own = WEIGHT * beam.width * (beam.height - floor.slab.height)
    assert used(beam, (force + live / 2) * 4 / 8 + own * 4**2 / 24) <= 1
    assert used(beam, -0.7 * (force * 4 / 8 + own * 4**2 / 12)) <= 1


def test_cost():
    bill = floors.Quantities(concrete=2, steel=100, formwork=10)
    assert bill.cost(concrete_price=40, steel_price=0.3, formwork_price=3) == pytest.approx(140)


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"joist_span": 0}, "joist_span"),
        ({"live_load": -1}, "live_load"),
        ({"panels": 20}, "50 cm"),
        ({"storeys": 0}, "storeys"),
        ({"limits": 45}, "limits"),
        ({"live_load": 1e7}, "No slab"),
    ],
)
def test_bad_input_is_named(change, cause):
    with pytest.raises(InputError, match=cause):
        floors.design(**USUAL | change)


def test_the_slab_is_thickened_if_a_rib_would_crush_it():
    bay = {"beam_span": 8, "live_load": 4e3, "limits": LIMITS}
    short, long = (floors.design(joist_span=span, **bay) for span in (2, 9))
    assert long.passes
    assert long.slab.span == short.slab.span
    assert long.slab.height > short.slab.height
