"""Nothing that a notebook's file holds beside our own code runs when it opens."""

import json

import pytest
from playwright.sync_api import expect

from tests.live_lab import awake, cell_with, lab, open_notebook, page_at

pytestmark = pytest.mark.timeout(600)

START = "00-start-here.ipynb"
PANEL = "jupyterapp.shell.currentWidget"
NOTE = "(window.ran ??= []).push('{}')"
SCRIPTS = [
    {"output_type": "display_data", "metadata": {}, "data": data}
    for data in (
        {"application/javascript": NOTE.format("script")},
        {"text/html": f'<img src="data:," onerror="{NOTE.format("onerror")}">'},
    )
]
WIDGET = {
    "model_name": "AnyModel",
    "model_module": "anywidget",
    "model_module_version": "*",
    "state": {"_esm": NOTE.format("widget") + "; export default {}", "_anywidget_id": "stored"},
}


@pytest.fixture(scope="module")
def home(tmp_path_factory):
    return tmp_path_factory.mktemp("home")


@pytest.fixture(scope="module")
def page(browser, home):
    with lab(home, "mine") as address, page_at(address, browser) as page:
        awake(page, START)
        yield page


def open_with_scripts(page, home, name, change=lambda notebook: None):
    notebook = json.loads((home / "mine" / START).read_text(encoding="utf-8"))
    for cell in notebook["cells"]:
        if cell.get("outputs"):
            cell["outputs"] += SCRIPTS
            cell["metadata"]["trusted"] = True
    change(notebook)
    (home / "mine" / name).write_text(json.dumps(notebook))
    page.evaluate("() => { window.ran = []; }")
    open_notebook(page, name)
    cell_with(page, "cross_the_bridge")


def ran(page):
    page.wait_for_timeout(500)  # an image reports its error a little later
    return page.evaluate("() => window.ran")


def test_waking_saving_and_opening_again(page, home):
    open_with_scripts(page, home, "woken.ipynb")
    awake(page, "woken.ipynb")
    expect(cell_with(page, "cross_the_bridge").locator(".handbook-handle").first).to_be_visible()
    assert ran(page) == []
    page.evaluate(f"async () => {{ await {PANEL}.context.save(); {PANEL}.close(); }}")
    open_notebook(page, "woken.ipynb")
    awake(page, "woken.ipynb")
    assert ran(page) == []


def test_a_cell_that_fails_as_it_wakes(page, home):
    held = []
    page.route("**/handbook/shipped*", lambda route: held.append(route), times=1)
    open_with_scripts(page, home, "failing.ipynb")
    page.wait_for_function(f"() => {PANEL}.sessionContext.session?.kernel?.status === 'idle'")
    page.evaluate(
        f"code => {PANEL}.sessionContext.session.kernel.requestExecute({{code}}).done",
        "import handbook.explore as e; e.Explorer.__init__ = None",
    )
    held[0].continue_()
    expect(cell_with(page, "cross_the_bridge")).to_contain_text("TypeError")
    assert ran(page) == []


def test_the_button_of_an_edited_notebook(page, home):
    def edit(notebook):
        notebook["cells"][1]["source"].insert(1, "edited = True\n")

    open_with_scripts(page, home, "edited.ipynb", edit)
    page.wait_for_function(f"() => {PANEL}.sessionContext.session?.kernel?.status === 'idle'")
    page.locator(".handbook-banner button:visible").click()
    expect(cell_with(page, "cross_the_bridge").locator(".handbook-handle").first).to_be_visible()
    assert ran(page) == []


def test_a_widget_stored_in_the_metadata(page, home):
    def store(notebook):
        state = {"version_major": 2, "version_minor": 0, "state": {"stored": WIDGET}}
        notebook["metadata"]["widgets"] = {"application/vnd.jupyter.widget-state+json": state}

    open_with_scripts(page, home, "widget.ipynb", store)
    awake(page, "widget.ipynb")
    expect(cell_with(page, "cross_the_bridge").locator(".handbook-handle").first).to_be_visible()
    assert ran(page) == []
