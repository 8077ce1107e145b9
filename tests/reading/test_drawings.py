"""One arch, drawn in the ways that people draw it."""

import io
import math

import ezdxf
import numpy as np
import pytest

from handbook import InputError, cases
from handbook.reading.surveys import parse_survey

TURN = np.radians(np.linspace(-70, 70, 15))
UNIT = np.c_[np.sin(TURN), np.cos(TURN)]
INNER, OUTER = 5 * UNIT, 5.6 * UNIT
BULGE = math.tan(math.radians(140 / 4))


def drawing(draw, units=6, form="asc", version="R2010"):
    document = ezdxf.new(version, units=units)
    draw(document.modelspace())
    file = io.BytesIO() if form == "bin" else io.StringIO()
    document.write(file, fmt=form)
    return file.getvalue() if form == "bin" else file.getvalue().encode()


def arc(space, radius=5, layer="0", **more):
    space.add_arc((0, 0), radius, 20, 160, dxfattribs={"layer": layer, **more})


def lines(space, points=INNER):
    for k in range(len(points) - 1):
        space.add_line(*points[k : k + 2][:: (-1) ** k])


def opening(space):
    left, right = INNER[[0, -1]]
    space.add_lwpolyline(
        [(left[0], -1, 0), (*left, -BULGE), (*right, 0), (right[0], -1, 0)], "xyb", close=True
    )


def in_a_block(space):
    arc(space.doc.blocks.new("half size"), 2.5)
    space.add_blockref("half size", (40, 7), {"xscale": 2, "yscale": 2})


def with_a_gap(space):
    space.add_arc((0, 0), 5, 20, 130)
    space.add_arc((0, 0), 5, 133, 160)


def outline(space):
    corners = [(*INNER[0], -BULGE), (*INNER[-1], 0), (*OUTER[-1], BULGE), (*OUTER[0], 0)]
    space.add_lwpolyline(corners, "xyb", close=True)


def voussoirs(space):
    lines(space)
    lines(space, OUTER)
    for joint in zip(INNER, OUTER, strict=True):
        space.add_line(*joint)


def named_layers(space):
    arc(space, 5, "A-Intrados")
    arc(space, 5.6, "A-Extrados")
    space.add_line((-9, 6), (9, 6))


def two_spans(space):
    arc(space, 3, "North")
    arc(space, 5, "South")


FACES = {
    "arc": (arc,),
    "mirrored arc": (lambda s: arc(s, extrusion=(0, 0, -1)),),
    "millimetres": (lambda s: arc(s, 5000), 4),
    "feet, binary": (lambda s: arc(s, 5 / 0.3048), 2, "bin"),
    "R12": (lambda s: s.add_polyline2d(INNER), 0, "asc", "R12"),
    "lines": (lines,),
    "points": (lambda s: [s.add_point(point) for point in INNER],),
    "spline": (lambda s: s.add_spline(INNER),),
    "spline by its frame": (
        lambda s: s.add_spline().apply_construction_tool(
            ezdxf.math.rational_bspline_from_arc((0, 0), 5, 20, 160)
        ),
    ),
    "ellipse": (lambda s: s.add_ellipse((0, 0), (5, 0), 1, *np.radians([20, 160])),),
    "a bulge, with piers and ground": (opening,),
    "block": (in_a_block,),
    "gap": (with_a_gap,),
    "upright": (lambda s: s.add_polyline3d([(6e5 + 0.6 * x, 7e6 + 0.8 * x, y) for x, y in INNER]),),
}


@pytest.mark.parametrize("form", FACES)
def test_an_intrados(form):
    arch = parse_survey(drawing(*FACES[form])).arch(thickness=0.6, unit_weight=2e4)
    assert (arch.span, arch.rise) == pytest.approx((2 * INNER[-1, 0], 5 - INNER[0, 1]), abs=1e-3)


@pytest.mark.parametrize("draw", [outline, voussoirs, named_layers])
def test_both_faces(draw):
    arch = parse_survey(drawing(draw)).arch(unit_weight=2e4)
    assert arch.thickness == pytest.approx(0.6, abs=2e-3)
    assert arch.span == pytest.approx(2 * INNER[-1, 0], abs=1e-3)


def test_a_bare_file_with_no_header_or_markers():
    tags = "0 SECTION 2 ENTITIES 0 LWPOLYLINE 8 Face 90 15"
    tags += "".join(f" 10 {x} 20 {y}" for x, y in INNER) + " 0 ENDSEC 0 EOF "
    survey = parse_survey(tags.replace(" ", "\r\n").encode())
    assert survey.intrados == pytest.approx(INNER)
    assert "layer 'Face', in m, as it states no unit" in survey.source


@pytest.mark.parametrize(
    ("make", "message"),
    [
        (lambda: drawing(two_spans), "'North', 'South'.*survey_layer"),
        (lambda: drawing(arc, units=4), 'survey_unit = "m"'),
        (lambda: drawing(lambda s: arc(s, 5000), units=0), 'survey_unit = "mm"'),
        (lambda: drawing(lambda s: s.add_text("Elevation")), "no line"),
        (lambda: drawing(lambda s: s.add_line((0, 0), (5, 0))), "at least 5"),
        (lambda: drawing(lambda s: [s.add_arc((x, 0), 5, 20, 160) for x in (0, 11)]), "one arch"),
        (lambda: drawing(lambda s: [arc(s, r) for r in (5, 5.3, 5.6)]), "one arch"),
        (lambda: b"0\nSECTION\n2\nENTITIES\nx\n", "cannot be read as a drawing"),
        (lambda: b"AC1032\0\0", "save it as DXF"),
    ],
)
def test_a_doubtful_drawing_is_refused(make, message):
    with pytest.raises(InputError, match=message):
        parse_survey(make())


def test_a_block_that_holds_itself_is_refused():
    def endless(space):
        block = space.doc.blocks.new("loop")
        for layout in (block, block, space):
            layout.add_blockref("loop", (0, 0))

    with pytest.raises(InputError, match="blocks hold too much"):
        parse_survey(drawing(endless))


def test_a_case_and_a_workbench_choose_the_layer_and_unit(tmp_path):
    (tmp_path / "bridge.dxf").write_bytes(drawing(two_spans, units=4))
    text = 'format = 1\nkind = "arch"\nunit_weight = "2 t/m3"\nthickness = "60 cm"\n'
    text += 'survey_file = "bridge.dxf"\nsurvey_layer = "south"\nsurvey_unit = "m"'
    case = cases.parse(text, folder=tmp_path)
    assert case.structure.span == pytest.approx(2 * INNER[-1, 0], abs=1e-3)

    bench = case.explore()
    with pytest.raises(InputError, match="choose"):
        bench.load(str(tmp_path / "bridge.dxf"))
    layer, _, unit = bench._of_a_drawing.children
    layer.value, unit.value = "North", "m"
    assert bench.case.structure.span == pytest.approx(0.6 * case.structure.span, abs=1e-3)


def test_a_repeated_symbol_stands_for_its_point():
    def crosses(space):
        block = space.doc.blocks.new("cross")
        block.add_line((-0.05, 0), (0.05, 0))
        block.add_line((0, -0.05), (0, 0.05))
        for point in INNER:
            space.add_blockref("cross", point)

    assert np.allclose(sorted(map(tuple, parse_survey(drawing(crosses)).intrados)), INNER)


def test_a_curve_drawn_twice_is_not_its_own_extrados():
    assert parse_survey(drawing(lambda space: (arc(space), arc(space)))).extrados is None
