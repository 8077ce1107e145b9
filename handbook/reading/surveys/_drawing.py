"""A survey from a DXF drawing."""

import re
import warnings
from collections.abc import Sequence

import numpy as np

from handbook import InputError, _inputs
from handbook._inputs import folded
from handbook.masonry.survey import Survey
from handbook.masonry.survey._strays import refuse_strays
from handbook.reading import quantities
from handbook.reading.surveys._dxf import BINARY, Drawing, load
from handbook.reading.surveys._outlines import coincide, faces, points_of
from handbook.reading.surveys._plane import Plane, lies_flat

_UNITS = {0: "", 1: "in", 2: "ft", 4: "mm", 5: "cm", 6: "m", 10: "yard", 14: "dm", 21: "usft"}
_SMALLEST_SPAN, _LARGEST_USUAL_SPAN = 0.5, 100


def is_drawing(content: bytes) -> bool:
    opening = rb"(\xef\xbb\xbf)?\s*+(999\s*\n[^\n]*\n\s*+)*+0\s+SECTION\s"
    return content.startswith(BINARY) or bool(re.match(opening, content[:20_000]))


def layers_of(content: bytes, name: str) -> list[str]:
    """Those that hold lines, curves or points, with any that are frozen or off at the end."""
    drawing = load(content, name)
    return sorted(drawing.layers, key=lambda layer: (layer in drawing.hidden, layer))


def read_drawing(content: bytes, name: str, layers: Sequence[str], unit: str | None) -> Survey:
    drawing = load(content, name)
    chosen = _choose(drawing, layers, name)
    if not unit and drawing.unit not in _UNITS:
        raise InputError(
            f"{name} states an unusual unit ($INSUNITS = {drawing.unit}). Give the true unit: "
            'in a case file, survey_unit = "m".'
        )
    label = unit or _UNITS[drawing.unit] or "m"
    why = "as asked" if unit else "the drawing's unit" if drawing.unit else "as it states no unit"
    size = quantities.unit_size(label, "m")
    told = [f"layer {' with '.join(map(repr, chosen))}, in {label}, {why}"]
    told += _remarks(drawing, chosen, size)
    pieces = [[size * piece.points for piece in drawing.layers[layer]] for layer in chosen]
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
        if coincide(extrados, intrados):
            raise InputError(
                f"{name}: layer {chosen[1]!r} is a duplicate of {chosen[0]!r}: expected the "
                "extrados on it."
            )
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
    if not unit and size < 0.2 and span / size < _LARGEST_USUAL_SPAN:
        # A template often leaves its own unit on a drawing made in metres.
        told.append(
            f"check the unit: the arch spans only {span / size:.3g} {label}, or {span:.3g} m. If "
            'it was drawn in metres, write survey_unit = "m"'
        )
        warnings.warn(f"{name}: {told[-1]}.", stacklevel=_inputs.caller_level())
    try:
        refuse_strays(intrados)
        survey = Survey(intrados, extrados, source=f"Read from {name}: {'; '.join(told)}.")
        survey.refuse_two_faces()
    except InputError as error:
        raise InputError(
            f"{name}, layer {chosen[0]!r}: {error} The layer should hold one arch and little else."
        ) from error
    return survey


def _remarks(drawing: Drawing, chosen: list[str], size: float) -> list[str]:
    """Where what was read may differ from what was seen."""
    pieces = [piece for layer in chosen for piece in drawing.layers[layer]]
    told = list(drawing.notes)
    if hidden := drawing.hidden - set(chosen):
        told.append(f"left out as frozen or off: {_listed(sorted(hidden))}")
    if circles := sum(bool(piece.radius) for piece in pieces):
        told.append(f"{circles} small circles stand for their centres")
    if width := max(piece.width for piece in pieces):
        told.append(
            f"a polyline's width of {size * width:.3g} m is ignored, and its centre line taken as "
            "the face: if that width is the ring, draw its two faces"
        )
    return told


def _listed(layers: list[str]) -> str:
    return ", ".join(repr(layer[:40]) for layer in layers[:30])


def _choose(drawing: Drawing, asked: Sequence[str], name: str) -> list[str]:
    """The layer of the intrados, and perhaps that of the extrados. A hidden one must be named."""
    if not (present := sorted(drawing.layers)):
        raise InputError(
            f"{name} has no line, polyline, arc, spline or point in its model space"
            f"{''.join(f'; {note}' for note in drawing.notes)}."
        )
    if len(asked) > 2:
        raise InputError("Expected one layer, or two: that of the intrados, then the extrados.")
    by_name = {folded(layer): layer for layer in present}
    chosen = [
        _inputs.choice(f"{name}: layer", by_name.get(folded(each), each), present) for each in asked
    ]
    shown = [layer for layer in present if layer not in drawing.hidden or layer in chosen]
    inner, outer = (
        [layer for layer in shown if re.search(words, folded(layer))]
        for words in ("intrados|soffit|douelle", "extrados")
    )
    # Beside a drawn arch, a layer of circles is more likely its tie rods.
    drawn = [k for k in shown if sum(len(p.points) for p in drawing.layers[k] if not p.radius) > 4]
    if drawn:
        shown = [k for k in shown if not all(piece.radius for piece in drawing.layers[k])]
    chosen = chosen or (shown if len(shown) == 1 else inner)[:]
    if not asked and len(chosen) != 1:
        hidden = f" (frozen or off: {_listed(sorted(drawing.hidden))})" if drawing.hidden else ""
        raise InputError(
            f"{name} has the layers {_listed(present)}{hidden}: choose that of the arch. In a "
            f'case file, write survey_layer = "{(inner or shown or present)[0][:40]}".'
        )
    return chosen + outer if chosen == inner != outer and len(inner + outer) == 2 else chosen
