"""A survey from a DXF drawing."""

import io
import itertools
import logging
import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from typing import Any

import numpy as np

from handbook import InputError, _inputs
from handbook._inputs import Array, folded
from handbook.masonry.survey import MOST_POINTS, Survey
from handbook.masonry.survey._strays import refuse_strays
from handbook.reading import quantities
from handbook.reading.surveys._outlines import faces, points_of
from handbook.reading.surveys._plane import Plane, lies_flat

_BINARY = b"AutoCAD Binary DXF"
_UNITS = {1: "in", 2: "ft", 4: "mm", 5: "cm", 6: "m", 10: "yard", 14: "dm", 21: "usft"}
_POINTS_ON_A_CURVE, _MOST_KNOTS, _DEEPEST_BLOCK, _MOST_IN_BLOCKS = 49, 2000, 8, 20_000
_SMALLEST_SPAN, _MOST_IN_A_SYMBOL = 0.5, 20


def is_drawing(content: bytes) -> bool:
    opening = rb"(\xef\xbb\xbf)?\s*+(999\s*\n[^\n]*\n\s*+)*+0\s+SECTION\s"
    return content.startswith(_BINARY) or bool(re.match(opening, content[:20_000]))


def layers_of(content: bytes, name: str) -> list[str]:
    """Those that hold lines, curves or points."""
    return sorted(_load(content, name)[0])


def read_drawing(content: bytes, name: str, layers: Sequence[str], unit: str | None) -> Survey:
    drawn, own_unit = _load(content, name)
    chosen = _choose(sorted(drawn), layers, name)
    label = unit or own_unit or "m"
    why = "as asked" if unit else "the drawing's unit" if own_unit else "as it states no unit"
    told = [f"layer {' with '.join(map(repr, chosen))}, in {label}, {why}"]
    size = quantities.unit_size(label, "m")
    pieces = [[size * piece for piece in drawn[layer]] for layer in chosen]
    points = np.vstack(pieces[0])
    if lies_flat(points):
        flat = [[piece[:, :2] for piece in layer] for layer in pieces]
    else:
        plane = Plane.through(points[:, :2])
        if not plane.holds(points[:, :2]).all():
            raise InputError(
                f"{name}: layer {chosen[0]!r} lies up to {plane.off(points[:, :2]).max():.3g} m "
                "from one vertical plane: expected one face or section of one arch."
            )
        flat = [[np.c_[plane.along(p[:, :2]), p[:, 2]] for p in layer] for layer in pieces]
        told.append(f"the points are {plane.report(points[:, :2], 'X', 'Y')}")
    intrados, extrados, left_out = faces(flat[0], f"{name}, layer {chosen[0]!r}")
    if flat[1:]:
        extrados = points_of(flat[1])
    elif extrados is not None:
        told.append("the upper of its two curves is the extrados")
    if left_out:
        told.append(f"{left_out} other lines are left out")
    span = float(np.ptp(intrados[:, 0])) if len(intrados) else 0
    if span > _inputs.SPAN.high or (0 < span < _SMALLEST_SPAN and not unit):
        raise InputError(
            f"{name}: the arch spans {span / size:g} {label} ({why}). Give the true unit: "
            f'in a case file, survey_unit = "{"mm" if span > 1 else "m"}".'
        )
    try:
        refuse_strays(intrados)
        survey = Survey(intrados, extrados, source=f"Read from {name}: {'; '.join(told)}.")
        survey._refuse_two_faces()
    except InputError as error:
        raise InputError(
            f"{name}, layer {chosen[0]!r}: {error} The layer should hold one arch and little else."
        ) from error
    return survey


def _choose(present: list[str], asked: Sequence[str], name: str) -> list[str]:
    """The layer of the intrados, and perhaps that of the extrados."""
    if not present:
        raise InputError(f"{name} has no line, polyline, arc, spline or point in its model space.")
    if len(asked) > 2:
        raise InputError("Expected one layer, or two: that of the intrados, then the extrados.")
    by_name = {folded(layer): layer for layer in present}
    chosen = [
        _inputs.choice(f"{name}: layer", by_name.get(folded(each), each), present) for each in asked
    ]
    inner, outer = (
        [layer for layer in present if re.search(words, folded(layer))]
        for words in ("intrados|soffit|douelle", "extrados")
    )
    chosen = chosen or (present if len(present) == 1 else inner)[:]
    if not asked and len(chosen) != 1:
        raise InputError(
            f"{name} has the layers {', '.join(repr(layer[:40]) for layer in present[:30])}: "
            "choose that of the arch. In a case file, write "
            f'survey_layer = "{(inner or present)[0][:40]}".'
        )
    return chosen + outer if chosen == inner != outer and len(inner + outer) == 2 else chosen


def _load(content: bytes, name: str) -> tuple[dict[str, list[Array]], str]:
    """By layer, the points (x, y, z) of each segment or curve; and the drawing's unit, if any."""
    from ezdxf import recover
    from ezdxf.document import Drawing
    from ezdxf.lldxf.tagger import binary_tags_loader

    logging.getLogger("ezdxf").setLevel(logging.ERROR)  # it would list every small repair
    drawn: dict[str, list[Array]] = {}
    count, seen = 0, set[tuple[str, bytes]]()
    try:
        if content.startswith(_BINARY):
            document = Drawing.load(binary_tags_loader(content))
        else:
            document = recover.read(io.BytesIO(_completed(content)))[0]
        for layer, points in _drawn(document.modelspace()):
            if not (np.abs(points) < 1e12).all():
                raise ValueError("a coordinate is out of range")
            # A curve pasted over itself is one curve, not two faces.
            if (key := (layer, points.tobytes())) not in seen:
                seen.add(key)
                drawn.setdefault(layer, []).append(points)
            if (count := count + len(points)) > 3 * MOST_POINTS:
                raise InputError("it has too many points")
    except Exception as error:  # a damaged file can raise anything inside ezdxf
        raise InputError(
            f"{name} cannot be read as a drawing ({str(error)[:100]}): save the arch alone as DXF."
        ) from error
    # With no header, ezdxf would report a unit of its own choosing.
    return drawn, _UNITS.get(document.units, "") if b"$INSUNITS" in content else ""


def _completed(content: bytes) -> bytes:
    """Small exporters leave out the version and markers without which ezdxf refuses a polyline."""
    content = b"\n".join(map(bytes.rstrip, content.removeprefix(b"\xef\xbb\xbf").splitlines()))
    if b"AcDb" in content or b"LWPOLYLINE" not in content:
        return content
    if b"$ACADVER" not in content:
        content = b"0\nSECTION\n2\nHEADER\n9\n$ACADVER\n1\nAC1015\n0\nENDSEC\n" + content
    marked = rb"\g<0>100\nAcDbEntity\n100\nAcDbPolyline\n"
    return re.sub(rb"(?m)^[ \t]*0\nLWPOLYLINE\n", marked, content)


def _drawn(space: Any) -> Iterator[tuple[str, Array]]:
    """Each piece with its layer. A small block, repeated, is the symbol of a measured point."""
    budget, places = itertools.count(), defaultdict(list)
    for each in space.query("INSERT"):
        places[each.dxf.name, each.dxf.rotation].append(tuple(each.dxf.insert))
    spread = {key: np.ptp(at, axis=0).max() for key, at in places.items() if len(at) >= 5}
    for top in space:
        pieces: Iterator[tuple[str, Array]] = (
            (layer, np.array([tuple(point) for point in piece], float))
            for layer, entity in _entities([top], "0", 0, budget)
            for piece in _pieces(entity)
        )
        if top.dxftype() == "INSERT" and (reach := spread.get((top.dxf.name, top.dxf.rotation))):
            place = np.array([tuple(top.ocs().to_wcs(top.dxf.insert))])
            first = list(itertools.islice(pieces, _MOST_IN_A_SYMBOL))
            small = all(np.abs(points - place).max() < 0.03 * reach for _, points in first)
            if small and 0 < len(first) < _MOST_IN_A_SYMBOL:
                first = [(first[0][0], place)]
            pieces = itertools.chain(first, pieces)
        yield from pieces


def _entities(
    entities: Iterable[Any], parent: str, depth: int, budget: Iterator[int]
) -> Iterator[tuple[str, Any]]:
    """With blocks opened. What a block has on layer 0 takes the layer of its reference."""
    for entity in entities:
        if depth and (depth > _DEEPEST_BLOCK or next(budget) > _MOST_IN_BLOCKS):
            raise InputError("its blocks hold too much")
        layer = entity.dxf.get("layer", "0") if entity.dxf.is_supported("layer") else "0"
        layer = parent if layer == "0" else layer
        if entity.dxftype() == "INSERT":
            if entity.block() is not None:
                yield from _entities(entity.virtual_entities(), layer, depth + 1, budget)
        elif folded(layer) != "defpoints":
            yield layer, entity


def _pieces(entity: Any) -> Iterator[Sequence[Any]]:
    """A straight segment gives only its ends, which are what was measured."""
    kind = entity.dxftype()
    if kind == "POINT":
        yield [entity.dxf.location]
    elif kind == "LINE":
        yield [entity.dxf.start, entity.dxf.end]
    elif kind == "ARC":
        yield list(entity.vertices(entity.angles(_POINTS_ON_A_CURVE)))
    elif kind == "ELLIPSE":
        yield list(entity.vertices(entity.params(_POINTS_ON_A_CURVE)))
    elif kind == "SPLINE":
        if max(len(entity.fit_points), len(entity.control_points)) > _MOST_KNOTS:
            raise InputError(f"a spline has more than {_MOST_KNOTS:,} points")
        if len(entity.fit_points) > 8:
            yield list(entity.fit_points)
        else:
            yield list(entity.construction_tool().approximate(2 * _POINTS_ON_A_CURVE))
    elif kind in ("LWPOLYLINE", "POLYLINE"):
        if kind == "POLYLINE":  # a smoothed one also keeps the frame that shaped it
            entity.vertices[:] = [v for v in entity.vertices if not v.dxf.flags & 16]
        for part in entity.virtual_entities():
            yield from _pieces(part)
