"""Tie controls to a drawing function."""

import base64
import html
from collections.abc import Callable, Mapping, Sequence
from functools import partial
from typing import Any, NamedTuple

import ipywidgets
from IPython.display import display

from handbook import InputError, SolverError, _inputs
from handbook.explore.canvas import Canvas
from handbook.explore.controls import Control
from handbook.explore.frames import Frames

Draw = Callable[..., str | None]
INVITATION = "A still picture. Choose Run ▸ Run All Cells to move these."
Positions = tuple[tuple[str, Any], ...]


class _Frame(NamedTuple):
    message: str
    picture: bytes | None
    error: Exception | None


class Explorer:
    """A live figure, made by `explore`.

    `widgets` holds each control's widget by name, `picture` the current PNG and `message` the
    sentence under it. `error` is what stopped the last redraw, or None.
    """

    def __init__(self, draw: Draw, controls: Mapping[str, Control], canvas: Canvas) -> None:
        self._draw, self._controls, self._canvas = draw, controls, canvas
        self.widgets = {name: control._widget() for name, control in controls.items()}
        self._start = self._positions()
        self._moving_several = False
        self._frames: Frames[Positions, _Frame] = Frames(self._frame)
        self.error: Exception | None = None

        # Outside any callback, so that a mistake in `draw` fails the cell.
        self.message = self._plot(self._key())
        self._image = ipywidgets.Image(
            value=canvas.png(compact=True),
            layout={"max_width": "100%", "align_self": "flex-start", "object_fit": "contain"},
        )
        self._image.add_class("handbook-picture")
        self._readout = ipywidgets.HTML(_paragraph(self.message))
        self._readout.add_class("handbook-readout")
        reset = ipywidgets.Button(description="Reset", icon="undo", layout={"width": "90px"})
        reset.on_click(lambda _: self.reset())
        panel = ipywidgets.Box([*self.widgets.values(), reset], layout={"flex_flow": "row wrap"})
        self._view = ipywidgets.VBox([panel, self._image])
        # The browser holds back a control's changes while the kernel is busy and then sends only
        # the latest, so redrawing in the callback itself is what drops stale positions.
        for name, widget in self.widgets.items():
            widget.observe(partial(self._moved, name), "value")

    @property
    def picture(self) -> bytes:
        return bytes(self._image.value)

    def move(self, **positions: Any) -> None:
        """Set controls by name, in the units that they show, and redraw once."""
        for name, position in positions.items():
            widget = self.widgets[_inputs.choice("control", name, self.widgets)]
            if hasattr(widget, "min"):
                _inputs.between(name, position, widget.min, widget.max)
            elif hasattr(widget, "options"):
                _inputs.choice(name, position, widget.options)
        self._moving_several = True
        try:
            for name, position in positions.items():
                self.widgets[name].value = position
        finally:
            self._moving_several = False
        self._show(self._frame(self._key()))

    def reset(self) -> None:
        """Put every control back where it started."""
        self.move(**self._start)

    def _positions(self) -> dict[str, Any]:
        return {name: widget.value for name, widget in self.widgets.items()}

    def _arguments(self) -> dict[str, Any]:
        return self._arguments_at(self._key())

    def _arguments_at(self, key: Positions) -> dict[str, Any]:
        return {name: self._controls[name]._argument(position) for name, position in key}

    def _key(self, /, **changes: Any) -> Positions:
        positions = self._positions() | changes
        # A browser's slider can stray in the last digit. Adding zero turns -0.0 into 0.0.
        return tuple(
            (k, round(p, 10) + 0 if isinstance(p, float) else p) for k, p in positions.items()
        )

    def _plot(self, key: Positions) -> str:
        message = self._canvas.draw(lambda axes: self._draw(axes, **self._arguments_at(key)))
        return message if isinstance(message, str) else ""

    def _frame(self, key: Positions) -> _Frame:
        try:
            return _Frame(self._plot(key), self._canvas.png(), None)
        except (InputError, SolverError) as error:
            return _Frame(f"No result for these settings. {error}", None, error)
        except Exception as error:  # raised in a callback, it would reach no reader
            return _Frame(f"The figure could not be drawn: {error!r}", None, error)

    def _moved(self, name: str, change: Any) -> None:
        if self._moving_several:
            return
        self._show(self._frames.get(self._key()))
        slider = change.owner
        if hasattr(slider, "step"):
            step = slider.step if change.new > change.old else -slider.step
            near = [round(change.new + step, 10), round(change.new - step, 10)]
            self._frames.prepare(
                [self._key(**{name: p}) for p in near if slider.min <= p <= slider.max]
            )

    def _show(self, frame: _Frame) -> None:
        self.message, picture, self.error = frame
        if picture:
            self._image.value = picture
        # A faded picture is the last good one, not an answer to the present settings.
        (self._image.add_class if self.error else self._image.remove_class)("handbook-stale")
        self._readout.value = _paragraph(self.message, failed=self.error is not None)

    def _ipython_display_(self) -> None:
        self._display_as(self._view, self._readout)

    def _display_as(self, upper: Any, lower: Any) -> None:
        """Show the widgets, each with the still version that a saved notebook keeps."""
        settings = "; ".join(self._controls[n]._describe(p) for n, p in self._positions().items())
        invitation = f"{INVITATION} {settings}."
        picture = {"image/png": base64.b64encode(self.picture).decode(), "text/plain": settings}
        words = {
            "text/html": f"{_paragraph(self.message)}<p><em>{html.escape(invitation)}</em></p>",
            "text/plain": self.message,
        }
        for widget, still in ((upper, picture), (lower, words)):
            display({**widget._repr_mimebundle_(), **still}, raw=True)


def _paragraph(message: str, *, failed: bool = False) -> str:
    text = html.escape(message).replace("\n", "<br>")
    if failed:
        text = f"<style>.handbook-stale {{opacity: 0.25}}</style><b>{text}</b>"
    return f'<p style="line-height:1.5">{text}</p>'


def explore(
    draw: Draw,
    controls: Mapping[str, Control],
    *,
    size: tuple[float, float] = (9.0, 4.0),
    columns: Sequence[float] = (1,),
    rows: Sequence[float] = (1,),
) -> Explorer:
    """A live figure. Make this call the last line of a notebook cell.

    `draw(ax, **values)` plots on the axes, given one value for each of `controls`, and returns the
    sentence to show under the picture. An `InputError` from it is shown as a sentence too.
    `columns` and `rows` are the relative sizes of the panels; with several, `draw` receives a list
    of axes, row by row. `size` is in inches. Fixed axis limits and titles redraw fastest.
    """
    for name, control in controls.items():
        _inputs.instance(f"controls[{name!r}]", control, Control)  # type: ignore[type-abstract]
    return Explorer(draw, dict(controls), Canvas(size, columns, rows))
