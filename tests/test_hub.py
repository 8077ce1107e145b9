"""Two students on the sample JupyterHub, which runs the installed wheel and not this checkout."""

import json

import nbformat
import pytest
from playwright.sync_api import expect

from tests.live_hub import hub
from tests.live_lab import awake, cell_with, drag, open_notebook, page_at

pytest.importorskip("jupyterhub", reason="install the extra `hub` to test it")
pytestmark = pytest.mark.timeout(600)

START = "handbook-notebooks/00-start-here.ipynb"
PANEL = "jupyterapp.shell.currentWidget"
VIEW = "application/vnd.jupyter.widget-view+json"


@pytest.fixture(scope="module")
def served(tmp_path_factory):
    with hub(tmp_path_factory.mktemp("hub"), ["one", "two"]) as running:
        yield running


@pytest.fixture(scope="module")
def pages(browser, served):
    with page_at(served.address, browser) as first:
        second = first.context.browser.new_page(viewport=first.viewport_size)
        second.goto(served.address)
        for user, page in (("one", first), ("two", second)):
            page.set_default_timeout(120_000)
            page.get_by_label("Username").fill(user)
            page.get_by_label("Password").fill(served.secret)
            page.keyboard.press("Enter")
        for page in (first, second):
            awake(page, START)
        yield first, second


def test_each_student_drags_a_figure_in_their_own_copy(served, pages):
    cells = [cell_with(page, "cross_the_bridge") for page in pages]
    places = [cell.locator(".widget-readout").first for cell in cells]
    for page, cell, place, right in zip(pages, cells, places, (150, -60), strict=True):
        expect(place).to_have_text("−2.0")
        words = cell.locator(".handbook-readout").text_content()
        drag(page, cell.locator(".handbook-handle").first, right)
        expect(cell.locator(".handbook-readout")).not_to_have_text(words)
    one, two = (float(place.text_content().replace("−", "-")) for place in places)
    assert two < -2 < one

    note = {"cell_type": "raw", "source": "Mine"}
    pages[0].evaluate(f"note => void {PANEL}.model.sharedModel.addCell(note)", note)
    pages[0].evaluate(f"() => {PANEL}.context.save()")
    saved, other = ((served.homes / user / START).read_text("utf-8") for user in ("one", "two"))
    assert ('"Mine"' in saved, '"Mine"' in other) == (True, False)
    assert ("image/png" in saved, VIEW in saved) == (True, False)


def test_someone_elses_notebook_is_neither_run_nor_stripped(served, pages):
    page, home = pages[1], served.homes / "two"
    data = {VIEW: {"model_id": "0", "version_major": 2}, "text/html": "<b>A still</b>"}
    cell = nbformat.v4.new_code_cell("open('ran', 'w').close()")
    cell.outputs = [nbformat.v4.new_output("display_data", data)]
    kernel = {"kernelspec": {"name": "python3", "display_name": "Python 3"}}
    nbformat.write(nbformat.v4.new_notebook(cells=[cell], metadata=kernel), home / "other.ipynb")
    open_notebook(page, "other.ipynb")
    page.wait_for_function(f"() => {PANEL}.sessionContext.session?.kernel?.status === 'idle'")
    page.evaluate(f"() => {PANEL}.sessionContext.session.kernel.requestExecute({{code: ''}}).done")
    page.evaluate(f"() => {PANEL}.context.save()")
    saved = json.loads((home / "other.ipynb").read_bytes())
    assert "language_info" in saved["metadata"]  # Lab did write it
    assert saved["cells"][0]["outputs"][0]["data"].keys() == data.keys()
    assert not (home / "ran").exists()
    expect(page.get_by_role("button", name="Run this notebook")).to_have_count(0)
