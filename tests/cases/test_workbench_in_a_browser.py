"""The workbench, in real JupyterLab."""

import nbformat
import pytest
from playwright.sync_api import expect

from handbook import cases
from tests.live_lab import cell_with, drag, lab, open_notebook, page_at

pytestmark = pytest.mark.timeout(300)

CODE = 'from handbook import cases\ncases.sample("surveyed-bridge").replace(axle_x=-1.8).explore()'


def test_a_case_is_typed_saved_loaded_reported_and_uploaded(browser, tmp_path):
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

        status, name = cell.locator(".handbook-status"), cell.get_by_label("File")

        def press(title, words):
            cell.get_by_role("button", name=title, exact=True).click()
            expect(status).to_contain_text(words)

        name.fill("")
        press("Save", "blank")
        name.fill("beam 4.8m")
        press("Save", "beam 4.8m.toml.")
        press("Save", "already exists")
        press("Replace it", "Saved")
        press("Load", "Loaded beam 4.8m.toml")
        cell.get_by_role("combobox").select_option("my-arch.toml")
        expect(cell.locator(".widget-hbox", has_text="Axle (kN)").locator("input")).to_have_value(
            "81.37"
        )
        press("Report", "my-arch.html")
        with page.expect_download() as download:
            status.get_by_role("link").click()
        assert "Live-load factor" in download.value.path().read_text("utf-8")

        points = "".join(f"{x},{2 - x * x / 8}\n" for x in range(-4, 5))
        for content, said in (
            (b"0" * 11 * 2**20, "too large"),
            (f"x,y\n{points}".encode(), "no thickness"),
        ):
            (tmp_path / "mine.csv").write_bytes(content)
            with page.expect_file_chooser() as chooser:
                cell.get_by_role("button", name="Upload").click()
            chooser.value.set_files(tmp_path / "mine.csv")
            expect(status).to_contain_text(said)
        name.fill("mine")
        press("Save", "Saved")
        assert "invented" not in (tmp_path / "mine" / "mine.toml").read_text("utf-8")
