"""The lines, curves and points of a DXF file, by layer, as a drawing program would show them."""

import io
import itertools
import logging
import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np

from handbook import InputError
from handbook._inputs import Array
from handbook.masonry.survey import MOST_POINTS

BINARY = b"AutoCAD Binary DXF"
_POINTS_ON_A_CURVE, _MOST_KNOTS, _DEEPEST_BLOCK, _MOST_IN_BLOCKS = 49, 2000, 8, 20_000
_FEWEST_SYMBOLS, _MOST_IN_A_SYMBOL, _LARGEST_SYMBOL = 5, 20, 0.03  # the last, of their spread


class Piece(NamedTuple):
    """The points (x, y, z) of a segment or curve. A circle has its centre and a `radius`."""

    layer: str
    points: Array
    radius: float = 0
    width: float = 0


@dataclass
class Drawing:
    """`unit` is its $INSUNITS. `notes` say what was repaired or left out, whatever the layer."""

    unit: int = 0
    layers: dict[str, list[Piece]] = field(default_factory=dict)
    hidden: set[str] = field(default_factory=set)
    notes: list[str] = field(default_factory=list)


def load(content: bytes, name: str) -> Drawing:
    drawing, layers = Drawing(), defaultdict(list)
    count, seen = 0, set[tuple[str, bytes]]()
    try:
        document = _document(content, drawing.notes)
        walk = _Walk(document)
        for piece in walk.model_space():
            if not (np.abs(piece.points) < 1e12).all():
                raise ValueError("a coordinate is out of range")
            if (key := (piece.layer, piece.points.tobytes())) not in seen:
                seen.add(key)
                layers[piece.layer].append(piece)
            if (count := count + len(piece.points)) > 3 * MOST_POINTS:
                raise InputError("it has too many points")
    except Exception as error:  # a damaged file can raise anything inside ezdxf
        raise InputError(
            f"{name} cannot be read as a drawing ({str(error)[:100]}): save the arch alone as DXF."
        ) from error
    # With no header, ezdxf would report a unit of its own choosing.
    drawing.unit = document.units if b"$INSUNITS" in content else 0
    drawing.layers = {k: kept for k, all_ in layers.items() if (kept := _with_markers(all_))}
    drawing.hidden = walk.hidden & set(drawing.layers)
    drawing.notes += sorted(walk.notes)
    return drawing


def _document(content: bytes, notes: list[str]) -> Any:
    from ezdxf import document, recover
    from ezdxf.audit import AuditError
    from ezdxf.lldxf.tagger import binary_tags_loader

    logging.getLogger("ezdxf").setLevel(logging.ERROR)  # it would list every small repair
    if content.startswith(BINARY):
        loaded = document.Drawing.load(binary_tags_loader(content))
        auditor = loaded.audit()
    else:
        content, commas = re.subn(
            rb"(?mi)^( *[-+]?\d*),(\d+(?:e[-+]?\d+)?)$", rb"\1.\2", _completed(content)
        )
        notes += ["its commas are read as decimal points"] if commas else []
        loaded, auditor = recover.read(io.BytesIO(content))
    faults = [*auditor.errors, *auditor.fixes]
    # ezdxf keeps the first digits of a damaged number, which would move the point.
    geometry = re.split(rb"\n(?:BLOCKS|ENTITIES)\n", content, maxsplit=1)[-1]
    geometry = geometry.partition(b"\nOBJECTS\n")[0].replace(b" ", b"")
    damaged = (f.message for f in faults if f.code == AuditError.INVALID_FLOATING_POINT_VALUE)
    for number in list(dict.fromkeys(message.split('"')[1] for message in damaged))[:100]:
        if f"\n{number}\n".encode() in geometry:
            raise InputError(f"{number[:30]!r} is not a number")
    if faults:
        first = faults[0].message[:120].rstrip(".")
        notes.append(f"faults in the file were repaired or dropped ({len(faults)}, first: {first})")
    return loaded


def _completed(content: bytes) -> bytes:
    """Small exporters leave out the version and markers without which ezdxf refuses a polyline."""
    content = b"\n".join(map(bytes.rstrip, content.removeprefix(b"\xef\xbb\xbf").splitlines()))
    if b"AcDb" in content or b"LWPOLYLINE" not in content:
        return content
    if b"$ACADVER" not in content:
        content = b"0\nSECTION\n2\nHEADER\n9\n$ACADVER\n1\nAC1015\n0\nENDSEC\n" + content
    marked = rb"\g<0>100\nAcDbEntity\n100\nAcDbPolyline\n"
    return re.sub(rb"(?m)^[ \t]*0\nLWPOLYLINE\n", marked, content)


def _with_markers(pieces: list[Piece]) -> list[Piece]:
    """Small circles, if there are several, mark measured points. Other circles are left out."""
    centres = [piece.points[0] for piece in pieces if piece.radius]
    largest = _LARGEST_SYMBOL * np.ptp(centres, axis=0).max() if centres else 0
    if sum(0 < piece.radius <= largest for piece in pieces) < _FEWEST_SYMBOLS:
        largest = 0
    return [piece for piece in pieces if piece.radius <= largest]


class _Walk:
    """Through the entities of a document, with its blocks opened."""

    def __init__(self, document: Any) -> None:
        self.space, self.budget, self.notes = document.modelspace(), itertools.count(), set[str]()
        # A layer's name has no case.
        self.names = {layer.dxf.name.lower(): layer.dxf.name for layer in document.layers}
        self.frozen = {layer.dxf.name for layer in document.layers if layer.is_frozen()}
        self.hidden = self.frozen | {layer.dxf.name for layer in document.layers if layer.is_off()}

    def model_space(self) -> Iterator[Piece]:
        """A small block, repeated, is the symbol of a measured point."""
        places = defaultdict(list)
        for each in self.space.query("INSERT"):
            places[each.dxf.name, each.dxf.rotation].append(tuple(each.dxf.insert))
        spread = {
            k: np.ptp(at, axis=0).max() for k, at in places.items() if len(at) >= _FEWEST_SYMBOLS
        }
        for top in self.space:
            pieces = self._pieces([top], "0", 0)
            reach = top.dxftype() == "INSERT" and spread.get((top.dxf.name, top.dxf.rotation))
            if reach:
                place = np.array([tuple(top.ocs().to_wcs(top.dxf.insert))])
                first = list(itertools.islice(pieces, _MOST_IN_A_SYMBOL))
                small = all(np.abs(p.points - place).max() < _LARGEST_SYMBOL * reach for p in first)
                if small and 0 < len(first) < _MOST_IN_A_SYMBOL:
                    first = [min(first, key=lambda piece: piece.radius)._replace(points=place)]
                yield from first
            yield from pieces

    def _pieces(self, entities: Iterable[Any], parent: str, depth: int) -> Iterator[Piece]:
        """What a block has on layer 0 takes the layer of its reference, as all does if frozen."""
        for entity in entities:
            if depth and (depth > _DEEPEST_BLOCK or next(self.budget) > _MOST_IN_BLOCKS):
                raise InputError("its blocks hold too much")
            if not entity.dxf.is_supported("layer"):
                continue
            layer = self.names.setdefault(entity.dxf.layer.lower(), entity.dxf.layer)
            if depth and (layer == "0" or parent in self.frozen):
                layer = parent
            if entity.dxf.is_supported("invisible") and entity.dxf.invisible:
                self.notes.add("what is invisible is left out")
            elif entity.dxftype() == "INSERT":
                yield from self._block(entity, layer, depth + 1)
            elif layer.lower() != "defpoints":
                radius = abs(entity.dxf.radius) if entity.dxftype() == "CIRCLE" else 0
                width = _width(entity)
                for curve in _curves(entity):
                    yield Piece(layer, np.array([tuple(p) for p in curve], float), radius, width)

    def _block(self, insert: Any, layer: str, depth: int) -> Iterator[Piece]:
        from ezdxf.xclip import XClip

        def skipped(entity: Any, _reason: str) -> None:
            self.notes.add(f"a {entity.dxftype()} in a block could not be placed, and is left out")

        if insert.dxf.row_count * insert.dxf.column_count > _MOST_IN_BLOCKS:
            raise InputError("its blocks hold too much")
        if insert.block() is None or insert.block().block_record.is_xref:
            self.notes.add(f"the block {insert.dxf.name[:40]!r} is not in the file")
        elif insert.mcount > 1:
            yield from self._pieces(insert.multi_insert(), layer, depth)
        else:
            entities = insert.virtual_entities(skipped_entity_callback=skipped)
            pieces = self._pieces(entities, layer, depth)
            if (clip := XClip(insert)).is_clipping_enabled:
                self.notes.add(f"the block {insert.dxf.name[:40]!r} is cut to its clipping path")
                pieces = _clipped(pieces, clip.get_block_clipping_path(), insert.matrix44())
            yield from pieces


def _clipped(pieces: Iterable[Piece], path: Any, to_world: Any) -> Iterator[Piece]:
    from ezdxf.math import Vec2
    from ezdxf.npshapes import NumpyPoints2d
    from ezdxf.tools.clipping_portal import find_best_clipping_shape, make_inverted_clipping_shape

    if path.is_inverted_clip:
        shape = make_inverted_clipping_shape(path.inner_polygon(), path.outer_bounds())
    else:
        shape = find_best_clipping_shape(path.vertices)
    to_block = to_world.copy()
    to_block.inverse()
    for piece in pieces:
        own = list(to_block.transform_vertices(piece.points))
        if len(own) == 1:
            yield from [piece] if shape.clip_point(Vec2(own[0])) is not None else []
            continue
        for part in shape.clip_polyline(NumpyPoints2d(Vec2.list(own))):
            distinct = (at for at, _ in itertools.groupby(part.vertices()))
            kept = to_world.transform_vertices((*at, own[0].z) for at in distinct)
            yield piece._replace(points=np.array([tuple(point) for point in kept]))


def _width(entity: Any) -> float:
    if entity.dxftype() == "LWPOLYLINE":
        return float(np.max(entity.get_points("se"), initial=entity.dxf.const_width))
    if entity.dxftype() == "POLYLINE":
        own = (vertex.dxf.start_width for vertex in entity.vertices)
        return float(max([entity.dxf.default_start_width, *own]))
    return 0


def _curves(entity: Any) -> Iterator[Sequence[Any]]:
    """A straight segment gives only its ends, which are what was measured."""
    kind = entity.dxftype()
    if kind == "POINT":
        yield [entity.dxf.location]
    elif kind == "CIRCLE":
        yield [entity.ocs().to_wcs(entity.dxf.center)]
    elif kind == "LINE":
        yield [entity.dxf.start, entity.dxf.end]
    elif kind == "ARC":
        yield list(entity.vertices(entity.angles(_POINTS_ON_A_CURVE)))
    elif kind == "ELLIPSE":
        yield list(entity.vertices(entity.params(_POINTS_ON_A_CURVE)))
    elif kind == "SPLINE":
        yield from _spline(entity)
    elif kind in ("LWPOLYLINE", "POLYLINE"):
        if kind == "POLYLINE":  # a smoothed one also keeps the frame that shaped it
            entity.vertices[:] = [v for v in entity.vertices if not v.dxf.flags & 16]
        for part in entity.virtual_entities():
            yield from _curves(part)


def _spline(entity: Any) -> Iterator[Sequence[Any]]:
    """Cut at its corners, since one spline may go round both faces, or down the piers."""
    if max(len(entity.fit_points), len(entity.control_points)) > _MOST_KNOTS:
        raise InputError(f"a spline has more than {_MOST_KNOTS:,} points")
    if len(fitted := list(entity.fit_points)) > 8:
        closed = entity.closed or np.array_equal(fitted[0], fitted[-1])
        yield from itertools.pairwise(fitted) if closed else [fitted]
        return
    curve = entity.construction_tool()
    knots, repeats = np.unique(curve.knots(), return_counts=True)
    corners = knots[repeats >= curve.degree]
    if len(corners) < 3 or not curve.is_clamped:
        yield list(curve.approximate(2 * _POINTS_ON_A_CURVE))
        return
    for start, end in itertools.pairwise(corners):
        count = max(5, 4 * _POINTS_ON_A_CURVE // len(corners))
        points = list(curve.points(np.linspace(start, end, count)))
        length = sum(one.distance(other) for one, other in itertools.pairwise(points))
        straight = length <= (1 + 1e-9) * points[0].distance(points[-1])
        yield [points[0], points[-1]] if straight else points
