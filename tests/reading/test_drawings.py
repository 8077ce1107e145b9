"""One arch, drawn in the ways that people draw it."""

import io
import math
import re

import ezdxf
import numpy as np
import pytest
from ezdxf.xclip import XClip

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


def invisible(space):
    arc(space)
    arc(space, 5.9, invisible=1)


def hidden(space, hide="freeze"):
    arc(space, 5, "Arch")
    arc(space, 4, "INTRADOS 1987")
    getattr(space.doc.layers.add("Intrados 1987"), hide)()


def in_a_frozen_block(space):
    arc(space, 5, "Arch")
    arc(space.doc.blocks.new("old"), 5.9, "Arch")
    space.doc.layers.add("Old").freeze()
    space.add_blockref("old", (0, 0), {"layer": "Old"})


def two_cases(space):
    space.add_arc((0, 0), 5, 20, 90, dxfattribs={"layer": "Arch"})
    space.add_arc((0, 0), 5, 90, 160, dxfattribs={"layer": "ARCH"})


def clipped(space, nested=False, more=()):
    space.doc.blocks.new("whole").add_arc((0, 0), 5, 0, 180)
    home = space.doc.blocks.new("outer") if nested else space
    low = INNER[0, 1]
    path = [(-6, low), (6, low), (6, 6), *more, (-6, 6)]
    XClip(home.add_blockref("whole", (30, 4))).set_block_clipping_path(path)
    if nested:
        space.add_blockref("outer", (7, 7))


def circles(space, layer="0"):
    for point in INNER:
        space.add_circle(point, 0.03, {"layer": layer})


def array(space):
    arc(space.doc.blocks.new("span"))
    space.add_blockref("span", (0, 0)).grid((1, 3), (1, 11))


def one_spline(space):
    source = ezdxf.new().modelspace()
    outline(source)
    path, pieces = ezdxf.path.make_path(source[0]), []
    for start, step in zip([path.start, *(each.end for each in path)], path, strict=False):
        thirds = [start.lerp(step.end, k / 3) for k in (1, 2)]
        inner = [step.ctrl1, step.ctrl2] if hasattr(step, "ctrl1") else thirds
        pieces.append(ezdxf.math.Bezier4P([start, *inner, step.end]))
    space.add_spline().apply_construction_tool(ezdxf.math.bezier_to_bspline(pieces))


def doubled_faces(space):
    for radius in (5, 5.0002, 5.6, 5.6002):
        arc(space, radius)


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
    "circles": (circles,),
    "tie rods on a layer": (lambda s: (arc(s), circles(s, "Ties")),),
    "layer in two cases": (two_cases,),
    "gap": (with_a_gap,),
    "upright": (lambda s: s.add_polyline3d([(6e5 + 0.6 * x, 7e6 + 0.8 * x, y) for x, y in INNER]),),
}


@pytest.mark.parametrize("form", FACES)
def test_an_intrados(form):
    arch = parse_survey(drawing(*FACES[form])).arch(thickness=0.6, unit_weight=2e4)
    assert (arch.span, arch.rise) == pytest.approx((2 * INNER[-1, 0], 5 - INNER[0, 1]), abs=1e-3)


@pytest.mark.parametrize("draw", [outline, voussoirs, named_layers, one_spline, doubled_faces])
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
        (lambda: drawing(array), "3 arched curves"),
        (lambda: drawing(arc, units=7), "unusual unit"),
        (lambda: drawing(lambda s: arc(s, 5.25)).replace(b"5.25", b"5.x5"), "not a number"),
        (lambda: drawing(lambda s: [arc(s, 5, k) for k in ("Intrados", "Extrados")]), "duplicate"),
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


@pytest.mark.parametrize(
    ("draw", "told"),
    [
        (lambda s: (arc(s), arc(s)), ""),
        (lambda s: (arc(s), arc(s, 5.0002)), "1 other lines"),
        (invisible, "invisible"),
        (hidden, "frozen or off: 'Intrados 1987'"),
        (lambda s: hidden(s, "off"), "frozen or off"),
        (in_a_frozen_block, "frozen or off: 'Old'"),
        (clipped, "clipping path"),
        (lambda s: clipped(s, nested=True), "clipping path"),
        (lambda s: clipped(s, more=[(0, 5.5)]), "clipping path"),
        (lambda s: s.add_lwpolyline(INNER, dxfattribs={"const_width": 0.6}), "width of 0.6 m"),
        (lambda s: (arc(s), s.add_blockref("lost", (0, 0))), "repaired or dropped"),
    ],
)
def test_one_face_is_read_as_it_is_seen_and_the_rest_is_told(draw, told):
    survey = parse_survey(drawing(draw))
    assert survey.extrados is None
    # A clip cuts the chords of an arc, which lie up to 2.9 mm inside it at each end.
    assert np.ptp(survey.intrados, axis=0) == pytest.approx(np.ptp(INNER, axis=0), abs=6e-3)
    assert told in survey.source


def test_a_hidden_layer_is_read_if_it_is_named():
    assert parse_survey(drawing(hidden), layer="intrados 1987").intrados[:, 1].max() == 4


def test_decimal_commas():
    content = drawing(named_layers)
    with_commas = re.sub(rb"(?m)^(-?\d+)\.(\d+)$", rb"\1,\2", content)
    assert parse_survey(with_commas).extrados == pytest.approx(parse_survey(content).extrados)


def test_metres_on_a_template_in_inches_are_questioned():
    content = drawing(lambda space: arc(space, 12), units=1)
    with pytest.warns(UserWarning, match="check the unit"):
        assert 'survey_unit = "m"' in parse_survey(content).source
    assert "check" not in parse_survey(content, unit="in").source
