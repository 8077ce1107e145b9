"""A button that brings a reader's file to the kernel, or says that it is too large."""

from pathlib import Path

import anywidget
import traitlets

from handbook._files import joined
from handbook.reading.text import MOST_BYTES


class Upload(anywidget.AnyWidget):
    """Each message has the file's name, and its content as a buffer unless it is over `most`."""

    _esm = joined(Path(__file__).with_name("upload.js"))

    accept = traitlets.Unicode().tag(sync=True)
    most = traitlets.Int(MOST_BYTES).tag(sync=True)
