"""In a browser: a cell that fails costs no other, and the terminal knows the command."""

import json
import re

import nbformat
import pytest
from playwright.sync_api import expect

from tests.live_lab import awake, cell_with, lab, open_notebook, page_at

pytestmark = [pytest.mark.browser, pytest.mark.slow, pytest.mark.timeout(600)]

START = "00-start-here.ipynb"
PANEL = "jupyterapp.shell.currentWidget"
STORED = {
    "text/html": '<b>Old table</b><img src="data:," onerror="window.ran = true">',
    "text/plain": "Old table",
}


@pytest.fixture(scope="module")
def home(tmp_path_factory):
    return tmp_path_factory.mktemp("home")


@pytest.fixture(scope="module")
def page(browser, home):
    with lab(home, "mine") as address, page_at(address, browser) as page:
        awake(page, START)
        yield page


def cell(source, *, folded):
    metadata = {"jupyter": {"source_hidden": True}} if folded else {}
    outputs = [nbformat.v4.new_output("display_data", STORED)]
    return nbformat.v4.new_code_cell(source, metadata=metadata, outputs=outputs)


def test_the_button_waits_for_the_kernel_and_runs_past_errors(page, home):
    cells = [
        cell("import handbook\nassert 36 == 40", folded=False),
        cell("# A table\n1 / 0", folded=True),
        cell("# A sum\nprint(20 + 22)", folded=True),
        cell("print(50 + 5)", folded=False),
    ]
    path = home / "mine/what-if.ipynb"
    metadata = json.loads((home / "mine" / START).read_bytes())["metadata"]
    nbformat.write(nbformat.v4.new_notebook(cells=cells, metadata=metadata), path)
    held, sessions = [], re.compile("api/sessions")
    page.route(sessions, lambda r: held.append(r) if r.request.method == "POST" else r.continue_())
    open_notebook(page, path.name)
    banner = page.locator(".handbook-banner:visible")
    banner.get_by_role("button").click()
    while not held:
        page.wait_for_timeout(100)
    expect(page.locator("b:visible", has_text="Old table")).to_have_count(4)
    held[0].continue_()
    page.unroute(sessions)
    expect(banner).to_contain_text("2 cells failed")
    banner.get_by_role("button").click()  # errors do not pile up
    expect(banner).to_contain_text("2 cells failed")

    page.evaluate(f"async () => {{ await {PANEL}.context.save(); {PANEL}.close(); }}")
    saved = [c.outputs for c in nbformat.read(path, 4).cells]
    assert [output.ename for output in saved[0]] == ["AssertionError"]
    still, note, error = saved[1]
    assert (still.data, error.ename) == (STORED, "ZeroDivisionError")
    assert "earlier run" in note.text
    assert [outputs[0].text for outputs in saved[2:]] == ["42\n", "55\n"]
    open_notebook(page, path.name)  # saving did not sign what the file held
    expect(cell_with(page, "# A table")).to_contain_text("Old table")
    page.wait_for_timeout(500)
    assert not page.evaluate("() => window.ran")


def test_waking_goes_on_past_an_error(page, home):
    (home / "mine/failing.ipynb").write_bytes((home / "mine" / START).read_bytes())
    held = []
    page.route("**/handbook/shipped*", lambda route: held.append(route), times=1)
    open_notebook(page, "failing.ipynb")
    page.wait_for_function(f"() => {PANEL}.sessionContext.session?.kernel?.status === 'idle'")
    page.evaluate(
        f"code => {PANEL}.sessionContext.session.kernel.requestExecute({{code}}).done",
        "import handbook.explore as e; e.Explorer.__init__ = None",
    )
    held[0].continue_()
    expect(page.locator(".handbook-banner:visible")).to_contain_text("failed")
    figure = cell_with(page, "cross_the_bridge")
    expect(figure).to_contain_text("TypeError")
    expect(figure.locator("img")).to_be_visible()
    expect(cell_with(page, "Progress()").get_by_role("button", name="Refresh")).to_be_visible()


@pytest.mark.timeout(120)
def test_the_terminal_finds_the_command(page, home):
    listed = home / "listed"
    page.evaluate(
        """async line => {
            const terminal = await jupyterapp.serviceManager.terminals.startNew();
            terminal.send({type: 'stdin', content: [line]});
        }""",
        f'handbook sample > "{listed}~" 2>&1; mv "{listed}~" "{listed}"\r',
    )
    while not listed.exists():
        page.wait_for_timeout(200)
    assert "teston" in listed.read_text(encoding="utf-8")
