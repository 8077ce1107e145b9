"""A reader's first minutes, in real JupyterLab."""

import json
import math
import re
import time
import urllib.error
import urllib.request

import pytest
from PIL import Image, ImageDraw, ImageFilter
from playwright.sync_api import expect

from handbook import cases
from tests.live_lab import awake, cell_with, drag, lab, open_notebook, page_at

pytestmark = pytest.mark.timeout(600)


START, CHAPTER = "00-start-here.ipynb", "masonry/5-internal-lines.ipynb"
PANEL = "jupyterapp.shell.currentWidget"


@pytest.fixture(scope="module")
def home(tmp_path_factory):
    return tmp_path_factory.mktemp("home")


@pytest.fixture(scope="module")
def address(home):
    with lab(home, "mine") as printed:
        yield printed


@pytest.fixture(scope="module")
def page(browser, address):
    with page_at(address, browser, device_scale_factor=2, has_touch=True) as page:
        yield page


def kernels(page):
    return page.evaluate(
        """async () => {
            await jupyterapp.serviceManager.sessions.refreshRunning();
            return [...jupyterapp.serviceManager.sessions.running()].map(s => s.path);
        }"""
    )


def assert_frees_its_kernel(page, path):
    deadline = time.monotonic() + 60
    while path in kernels(page):
        assert time.monotonic() < deadline
        page.wait_for_timeout(200)


def test_the_server_wants_its_token(address):
    api = address.partition("/lab")[0] + "/api/contents"
    direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
    with pytest.raises(urllib.error.HTTPError, match="403"):
        direct.open(api, timeout=30)
    assert direct.open(f"{api}?{address.partition('?')[2]}", timeout=30).status == 200


def test_the_start_page_wakes_and_answers_the_hand(page):
    awake(page, START)
    cell = cell_with(page, "cross_the_bridge")
    picture, readout = cell.locator(".handbook-picture"), cell.locator(".handbook-readout")
    place = cell.locator(".widget-readout").first
    expect(picture).to_have_js_property("naturalWidth", 1600)
    expect(picture).to_have_attribute("alt", re.compile("stone arch under an axle"))
    assert not page.evaluate(f"() => {PANEL}.context.model.dirty")
    words, handle = readout.text_content(), cell.locator(".handbook-handle").first

    before = handle.bounding_box()
    drag(page, handle, 150)
    expect(readout).not_to_have_text(words)
    page.wait_for_function(
        "([dot, x]) => Math.abs(dot.getBoundingClientRect().x - x) < 5",
        arg=[handle.element_handle(), before["x"] + 150],
    )
    expect(place).not_to_have_text("−2.0")

    cell.get_by_role("button", name="Reset").click()
    expect(readout).to_have_text(words)
    finger, x, y = (
        page.context.new_cdp_session(page),
        before["x"] + 18,
        handle.bounding_box()["y"] + 18,
    )
    for kind, points in (("Start", [x]), ("Move", [x - 40]), ("Move", [x - 80]), ("End", [])):
        touches = [{"x": at, "y": y} for at in points]
        finger.send("Input.dispatchTouchEvent", {"type": f"touch{kind}", "touchPoints": touches})
    expect(place).to_have_text(re.compile(r"−3\.\d"))

    cell.get_by_role("button", name="Play").click()
    expect(place).to_have_text("4.5")
    before = handle.bounding_box()
    drag(page, cell.locator(".noUi-handle").first, -60)
    expect(place).not_to_have_text("4.5")
    page.wait_for_function(
        "([dot, x]) => dot.getBoundingClientRect().x < x - 50",
        arg=[handle.element_handle(), before["x"]],
    )


def test_a_slider_and_its_figure_agree_after_a_reset_behind_a_busy_kernel(page):
    awake(page, START)
    cell = cell_with(page, "cross_the_bridge")
    run = f"code => {PANEL}.sessionContext.session.kernel.requestExecute({{code}}).done"
    cell.get_by_role("button", name="Reset").click()
    expect(cell.locator(".widget-readout").first).to_have_text("−2.0")
    words = cell.locator(".handbook-readout").text_content()
    page.evaluate(f"code => void ({run})(code)", "import time; time.sleep(4)")
    drag(page, cell.locator(".noUi-handle").first, 60)
    cell.get_by_role("button", name="Reset").click()
    page.evaluate(run, "pass")
    page.wait_for_timeout(2000)
    is_reset = cell.locator(".widget-readout").first.text_content() == "−2.0"
    assert is_reset == (cell.locator(".handbook-readout").text_content() == words)


def test_a_restarted_kernel_wakes_it_again(page):
    awake(page, START)
    page.evaluate(f"() => {PANEL}.sessionContext.restartKernel()")
    cell = cell_with(page, "cross_the_bridge")
    expect(cell.locator(".widget-readout").first).to_have_text("−2.0")
    awake(page, START)
    drag(page, cell.locator(".handbook-handle").first, 100)
    expect(cell.locator(".widget-readout").first).not_to_have_text("−2.0")


def test_restart_and_run_all_runs_it_once(page):
    awake(page, START)
    page.evaluate(
        f"""async () => {{
            window.woken = 0;
            {PANEL}.sessionContext.session.kernel.anyMessage.connect((_, {{ msg }}) => {{
                if ('handbook_waking' in msg.metadata) window.woken++;
            }});
            await {PANEL}.sessionContext.restartKernel();
            await jupyterapp.commands.execute('notebook:run-all-cells');
        }}"""
    )
    awake(page, START)
    expect(cell_with(page, "cross_the_bridge").locator(".handbook-handle").first).to_be_visible()
    assert page.evaluate("() => window.woken") == 0


def test_the_button_brings_back_a_kernel_that_was_shut_down(page):
    awake(page, START)
    page.evaluate(f"() => {PANEL}.sessionContext.shutdown()")
    code = f"{PANEL}.content.widgets.filter(cell => cell.model.type === 'code')"
    page.evaluate(f"() => {code}.forEach(cell => cell.model.executionCount = null)")
    page.get_by_role("button", name="Run this notebook").click()
    page.wait_for_function(f"() => {code}.every(cell => cell.model.executionCount)")
    expect(cell_with(page, "cross_the_bridge").locator(".handbook-handle").first).to_be_visible()


def test_a_chapter_holds_still_marks_answers_and_frees_its_kernel(page, home):
    # Waking is held back until Lab has laid out the page, which moves it too.
    held, places = [], []
    page.route(re.compile("handbook/shipped"), lambda route: held.append(route), times=1)
    open_notebook(page, CHAPTER)
    while not (held and len(places) > 2 and places[-3] == places[-2] == places[-1]):
        assert len(places) < 60
        cell = cell_with(page, "def try_a_line")
        page.wait_for_timeout(400)
        places.append(cell.bounding_box())
    before = places[-1]
    held[0].continue_()
    awake(page, CHAPTER)
    expect(cell.locator(".handbook-picture")).to_be_visible()
    expect(page.locator(".handbook-cover")).to_have_count(0)
    assert cell.bounding_box() == pytest.approx(before, abs=12)
    assert not page.evaluate(f"() => {PANEL}.context.model.dirty")
    expect(cell_with(page, "draw_dimensioned(plt").locator("img")).to_have_attribute(
        "alt", re.compile("arch under fill and an axle")
    )

    cell = cell_with(page, "# Exercise 1")
    box, verdict = cell.get_by_label("Your answer"), cell.locator(".handbook-verdict")
    for text, words in [
        ("1,219", "decimal or thousands"),
        ("0.665", "took e off once"),
        ("3", "0.2188 m"),
        ("4", "0.2625 m"),
        ("5", "solution is below"),
        ("12.4 kgf/cm²", "Right"),
    ]:
        box.fill(text)
        box.press("Enter")
        expect(verdict).to_contain_text(words)
    expect(cell.get_by_text("This gives")).to_be_visible()
    cell.get_by_role("button", name="New numbers").click()
    expect(cell).to_contain_text("seed=")
    assert (home / "mine/.handbook-progress.txt").read_text().split() == ["masonry-5/joint-stress"]

    cell = cell_with(page, "Room to work")
    cell.locator(".cm-content").fill("m = 15")
    page.keyboard.press("Control+Enter")
    expect(cell).to_contain_text("from handbook.units import m")
    page.evaluate(f"() => {PANEL}.context.save()")
    assert "widget-view" not in (home / "mine" / CHAPTER).read_text(encoding="utf-8")
    page.evaluate(f"() => {PANEL}.close()")
    assert_frees_its_kernel(page, CHAPTER)
    cell = cell_with(page, "Progress()")
    cell.get_by_role("button", name="Refresh").click()
    expect(cell).to_contain_text("You have solved 1 of")


def test_a_chapter_gets_one_kernel_and_frees_it(page):
    chapter = "concrete/6.0-bridge-loads.ipynb"
    open_notebook(page, chapter)
    awake(page, chapter)
    with page.expect_request(lambda request: request.method == "DELETE"):
        page.evaluate(f"() => {PANEL}.close()")
    open_notebook(page, chapter)  # while its last kernel is still stopping
    awake(page, chapter)
    assert kernels(page).count(chapter) == 1
    page.evaluate(f"() => {PANEL}.close()")
    assert_frees_its_kernel(page, chapter)


def test_only_our_own_code_runs_unasked(page, home):
    folder = home / "mine/handed-in"
    folder.mkdir()
    notebook = json.loads((home / "mine" / START).read_text(encoding="utf-8"))
    libraries = [folder / "clarabel.py", folder / "anywidget.py"]  # imported late, and early
    for library in libraries:
        library.write_text("open('stood-in', 'w')")
    (folder / "same.ipynb").write_text(json.dumps(notebook))
    open_notebook(page, "handed-in/same.ipynb")
    awake(page, "same.ipynb")
    assert not (folder / "stood-in").exists()

    for library in libraries:
        library.unlink()
    notebook["cells"][1]["source"].insert(1, "open('ran', 'w').close()\n")
    (folder / "edited.ipynb").write_text(json.dumps(notebook))
    open_notebook(page, "handed-in/edited.ipynb")
    button = page.get_by_role("button", name="Run this notebook")
    expect(button).to_be_visible()
    page.wait_for_function(f"() => {PANEL}.sessionContext.session?.kernel?.status === 'idle'")
    cell = cell_with(page, "cross_the_bridge")
    expect(cell).to_contain_text("This figure is asleep")
    assert not (folder / "ran").exists()
    button.click()
    expect(cell.locator(".handbook-handle").first).to_be_visible()
    assert (folder / "ran").exists()


def open_study_a(page):
    open_notebook(page, "studies/a-bridge-from-a-survey.ipynb")
    # Its sweeps take longer to run than most chapters.
    page.wait_for_function(f"() => {PANEL}.hasClass('handbook-awake')", timeout=90_000)


def test_an_uploaded_survey_gives_a_result(page, home, tmp_path):
    rows = [f"{3 * math.sin(k / 5):.3f};{3 * math.cos(k / 5):.3f};45" for k in range(-5, 6)]
    survey = "\r\n".join(["Abscisse;Cote;Épaisseur (cm)", *rows]).replace(".", ",")
    (tmp_path / "relevé.csv").write_text(survey, encoding="cp1252")
    open_study_a(page)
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
    saved = cases.load(home / "mine/studies/my-arch.toml")
    assert saved.structure.span == pytest.approx(6 * math.sin(1), abs=0.01)
    assert shown.strip().startswith(str(saved.assess()).splitlines()[0])


def test_an_arch_traced_on_a_photograph_gets_its_thrust_line(page, home, tmp_path):
    def seen(x, y):  # from the right of the bridge
        depth = 1 - 0.03 * x
        return 800 + 130 * x / depth, 500 - 130 * (y - 3) / depth

    def circle(radius, count):
        turns = (math.radians(120 * k / (count - 1) - 60) for k in range(count))
        return [seen(radius * math.sin(turn), radius * math.cos(turn)) for turn in turns]

    board = [seen(-4, 5.5), seen(4, 1.5), seen(4, 5.5), seen(-4, 1.5)]
    picture = Image.new("RGB", (1600, 900), "tan")
    ImageDraw.Draw(picture).polygon(circle(4, 50) + circle(4.5, 50)[::-1], "ivory")
    for corner in board:
        ImageDraw.Draw(picture).regular_polygon((corner, 8), 4, fill="red")
    picture.save(tmp_path / "bridge.png")
    open_study_a(page)
    cell = cell_with(page, "# Trace a photograph")
    with page.expect_file_chooser() as chooser:
        cell.get_by_role("button", name="Upload a photograph").click()
    chooser.value.set_files(tmp_path / "bridge.png")
    words, sheet = cell.locator(".handbook-readout"), cell.locator(".sheet svg")
    expect(words).to_contain_text("0 points so far")

    scale = sheet.bounding_box()["width"] / 1600
    for kind, points in {
        "Intrados": circle(4, 9),
        "Extrados": circle(4.5, 3),
        "Distance": [seen(-4, 1.5), seen(4, 1.5)],
        "Rectangle": board,
    }.items():
        cell.get_by_role("button", name=kind).click()
        for u, v in points:
            sheet.click(position={"x": u * scale, "y": v * scale})
    expect(words).to_contain_text("true width and height")
    for label, length in {"Distance (m)": "8", "width (m)": "8", "height (m)": "4"}.items():
        cell.get_by_label(label).fill(length)
        cell.get_by_label(label).press("Enter")
    expect(words).to_contain_text("This is rough")
    line = [p.split(",") for p in cell.locator(".thrust").get_attribute("points").split()]
    stones = picture.filter(ImageFilter.MaxFilter(13))  # a few pixels' grace
    assert len(line) > 20
    assert all(stones.getpixel((float(u), float(v)))[2] > 200 for u, v in line)

    cell.get_by_role("button", name="Save").click()
    expect(cell.locator(".handbook-status")).to_contain_text("Saved")
    saved = cases.load(home / "mine/studies/my-photograph.toml")
    arch = saved.structure
    assert (arch.span, arch.rise, arch.crown_thickness) == pytest.approx((6.93, 2, 0.5), abs=0.04)
    expect(words).to_contain_text(str(saved.assess()).splitlines()[0])
