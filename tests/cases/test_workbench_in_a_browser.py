"""Numbers typed into the workbench, in real JupyterLab."""

import nbformat
import pytest
from playwright.sync_api import expect

from handbook import cases
from tests.live_lab import cell_with, drag, lab, open_notebook, page_at

pytestmark = pytest.mark.timeout(300)

CODE = 'from handbook import cases\ncases.sample("surveyed-bridge").replace(axle_x=-1.8).explore()'


def test_a_typed_value_is_judged_and_saved_as_typed(browser, tmp_path):
    with lab(tmp_path, "mine") as address, page_at(address, browser) as page:
        kernel = {"kernelspec": {"name": "python3", "display_name": "Python 3"}}
        book = nbformat.v4.new_notebook(cells=[nbformat.v4.new_code_cell(CODE)], metadata=kernel)
        nbformat.write(book, tmp_path / "mine" / "bench.ipynb")
        open_notebook(page, "bench.ipynb")
        page.evaluate("() => jupyterapp.shell.currentWidget.sessionContext.ready")
        page.evaluate(
            "() => jupyterapp.commands.execute('notebook:run-all-cells').then(() => null)"
        )
        cell = cell_with(page, ".explore()")
        row = cell.locator(".widget-hbox", has_text="Axle (kN)")
        box, handle = row.locator("input"), row.locator(".noUi-handle")
        words = cell.locator(".handbook-readout")
        bridge = cases.sample("surveyed-bridge").replace(axle_x=-1.8)

        for typed, nearest in (("200", "200"), ("80", "80"), ("81.37", "80")):
            box.fill(typed)
            box.press("Enter")
            expect(words).to_contain_text(bridge.assess(axle=f"{typed} kN").headline)
            expect(handle).to_have_attribute("aria-valuenow", f"{nearest}.0")
            expect(box).to_have_value(typed)
        cell.get_by_role("button", name="Save").click()
        expect(cell.locator(".handbook-status")).to_contain_text("Saved")
        assert 'axle = "81.37 kN"' in (tmp_path / "mine" / "my-arch.toml").read_text("utf-8")

        drag(page, handle, 400)
        expect(box).to_have_value("200")
        expect(words).to_contain_text("certainly unstable")
        cell.get_by_role("button", name="Reset").click()
        expect(box).to_have_value("39.2266")
