"""What other people's tools make of our outputs."""

import subprocess
import sys
from types import SimpleNamespace

import nbformat
from IPython.core.interactiveshell import InteractiveShell
from IPython.utils.capture import capture_output

from handbook.book.stills import WIDGET_VIEW
from handbook.explore import Toggle, explore

ALT = "A line that rises"


def outputs_of_a_figure():
    """In a shell that is no kernel's, so with no request to say whether the page is waking."""
    InteractiveShell.instance()
    try:
        with capture_output() as shown:
            explore(lambda ax, on: "", on=Toggle("On"), alt=ALT)._ipython_display_()
    finally:
        InteractiveShell.clear_instance()
    return shown.outputs


def test_colab_is_told_where_its_widget_manager_is(monkeypatch):
    colab = SimpleNamespace(
        enable_custom_widget_manager=lambda: None, _widgets=SimpleNamespace(_installed_url="here")
    )
    monkeypatch.setitem(sys.modules, "google.colab.output", colab)
    metadata = outputs_of_a_figure()[0].metadata
    assert metadata[WIDGET_VIEW] == {"colab": {"custom_widget_manager": {"url": "here"}}}
    assert metadata["image/png"]["alt"] == ALT


def test_nbconvert_keeps_the_alternative_text(tmp_path):
    picture = outputs_of_a_figure()[0]
    del picture.data[WIDGET_VIEW]
    output = nbformat.v4.new_output("display_data", picture.data, metadata=picture.metadata)
    notebook = nbformat.v4.new_notebook(cells=[nbformat.v4.new_code_cell(outputs=[output])])
    nbformat.write(notebook, tmp_path / "one.ipynb")
    command = [sys.executable, "-m", "nbconvert", "--to", "html", "--stdout", "one.ipynb"]
    assert f'alt="{ALT}"'.encode() in subprocess.check_output(command, cwd=tmp_path)
