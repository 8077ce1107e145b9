"""A reader's first minutes, in real JupyterLab."""

import math
import urllib.error
import urllib.request

import pytest
from playwright.sync_api import expect

from handbook import cases
from tests.live_lab import cell_with, lab, page_at, run_all

pytestmark = pytest.mark.timeout(600)


@pytest.fixture
def address(tmp_path):
    with lab(tmp_path, "mine") as printed:
        yield printed


def test_the_server_wants_its_token(address):
    api = address.partition("/lab")[0] + "/api/contents"
    direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
    with pytest.raises(urllib.error.HTTPError, match="403"):
        direct.open(api, timeout=30)
    assert direct.open(f"{api}?{address.partition('?')[2]}", timeout=30).status == 200


@pytest.mark.parametrize(
    ("link", "chapter", "explorer"),
    [
        ("5. The method of internal lines", "masonry/5-internal-lines.ipynb", "try_a_line"),
        ("4.3 Compression with bending", "concrete/4.3-combined-bending.ipynb", "load_a_section"),
    ],
)
def test_a_slider_changes_the_picture(browser, address, tmp_path, link, chapter, explorer):
    with page_at(address, browser) as page:
        expect(page.get_by_role("heading", name="Start here")).to_be_visible()
        cell_with(page, f"[{link}]").get_by_role("link", name=link).click()
        run_all(page, chapter)

        cell = cell_with(page, f"explore({explorer}")
        picture, readout = cell.locator(".handbook-picture"), cell.locator(".handbook-readout")
        expect(readout).not_to_be_empty()
        before, words = picture.screenshot(), readout.text_content()
        address_before = picture.get_attribute("src")

        handle = cell.locator(".noUi-handle").first
        handle.hover()
        box = handle.bounding_box()
        page.mouse.down()
        page.mouse.move(box["x"] + 45, box["y"], steps=20)
        page.mouse.up()
        expect(readout).not_to_have_text(words)
        expect(picture).not_to_have_attribute("src", address_before)
        assert picture.screenshot() != before

        cell.get_by_role("button", name="Reset").click()
        expect(readout).to_have_text(words)

        page.evaluate("() => jupyterapp.shell.currentWidget.context.save()")
    saved = (tmp_path / "mine" / chapter).read_text(encoding="utf-8")
    assert "execution_count" in saved
    assert "widget-view" not in saved


def test_an_uploaded_survey_gives_a_result(browser, address, tmp_path):
    rows = [f"{3 * math.sin(k / 5):.3f};{3 * math.cos(k / 5):.3f};45" for k in range(-5, 6)]
    survey = "\r\n".join(["Abscisse;Cote;Épaisseur (cm)", *rows]).replace(".", ",")
    (tmp_path / "relevé.csv").write_text(survey, encoding="cp1252")
    with page_at(address, browser) as page:
        expect(page.get_by_role("heading", name="Start here")).to_be_visible()
        cell_with(page, "[Study A").get_by_role("link", name="Study A").first.click()
        run_all(page, "a-bridge-from-a-survey.ipynb")
        cell = cell_with(page, ".explore()")
        words = cell.locator(".handbook-readout").text_content()

        with page.expect_file_chooser() as chooser:
            cell.get_by_role("button", name="Upload").click()
        chooser.value.set_files(tmp_path / "relevé.csv")
        expect(cell.locator(".handbook-status")).to_contain_text("through 11 points")
        expect(cell.locator(".handbook-readout")).not_to_have_text(words)
        shown = cell.locator(".handbook-readout").text_content()

        for answer in ("Saved", "already exists"):
            cell.get_by_role("button", name="Save").click()
            expect(cell.locator(".handbook-status")).to_contain_text(answer)
    saved = cases.load(tmp_path / "mine/studies/my-arch.toml")
    assert saved.structure.span == pytest.approx(6 * math.sin(1), abs=0.01)
    assert shown.strip().startswith(str(saved.assess()).splitlines()[0])
