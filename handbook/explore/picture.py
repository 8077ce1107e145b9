"""The widgets that show an explorer's picture, with its handles and buttons, and its sentence."""

from pathlib import Path

import anywidget
import traitlets

from handbook._files import joined

_HERE = Path(__file__).parent


class Picture(anywidget.AnyWidget):
    _esm = joined(_HERE / "stage.js", _HERE / "picture.js")
    _css = joined(_HERE / "stage.css")

    size = traitlets.List([0, 0]).tag(sync=True)
    sliders = traitlets.Dict().tag(sync=True)
    # Pairs of a button's label and its positions.
    named = traitlets.List(traitlets.Tuple()).tag(sync=True)
    frame = traitlets.Dict().tag(sync=True)
    # From the browser: positions for the sliders (None to reset), and the screen's density.
    wanted = traitlets.Dict().tag(sync=True, echo_update=False)
    density = traitlets.Float(1.0).tag(sync=True)


class Sentence(anywidget.AnyWidget):
    _esm = joined(_HERE / "sentence.js")

    picture = traitlets.Unicode().tag(sync=True)  # the id of the model whose words it shows
