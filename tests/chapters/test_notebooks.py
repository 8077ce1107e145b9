"""What every notebook must do. Each gets a class of its own, so that workers share them out."""

import io
import random
import re
from urllib.parse import unquote

import pytest
from PIL import Image

from handbook import InputError
from handbook.exercises import Exercise
from tests.notebook_runs import NOTEBOOKS, cells, run_notebook, stops


def pixels(png):
    return Image.open(io.BytesIO(png)).convert("RGB").tobytes()


def assert_answers(explorer, positions):
    """A picture, or a refusal in words; never a bug or a solver failure."""
    explorer.move(**positions)
    assert explorer.error is None or isinstance(explorer.error, InputError), (
        positions,
        explorer.message,
    )
    assert not re.search(r"\bnan\b", explorer.message, re.I), (positions, explorer.message)
    return explorer.picture, explorer.message


class Chapter:
    @pytest.fixture(scope="class")
    @classmethod
    def run(cls):
        run = run_notebook(cls.path)
        # No variable of a reader's may change an explorer.
        run.namespace.update(dict.fromkeys([*run.namespace, "min", "max", "abs", "sum"], 15))
        return run

    def test_waking_gives_the_explorers_that_running_in_turn_stored(self, run):
        for k, cell in enumerate(cells(self.path, "code")):
            data = [output.get("data", {}) for output in cell["outputs"]]
            stored = [d for d in data if "handbook-asleep" in "".join(d.get("text/html", ""))]
            assert run.messages.get(k) == ("".join(stored[0]["text/plain"]) if stored else None)

    def test_every_control_works_to_both_ends(self, run):
        assert run.explorers
        for explorer in run.explorers:
            assert explorer.message, "an explorer states its key numbers in words"
            start = {name: widget.value for name, widget in explorer.widgets.items()}
            for name, widget in explorer.widgets.items():
                seen = {assert_answers(explorer, start | {name: stop}) for stop in stops(widget)}
                if len(seen) == 1:  # the two ends may mirror each other
                    seen.add(assert_answers(explorer, start))
                assert len(seen) > 1, f"{widget.description} changes nothing"

    def test_controls_work_at_their_ends_together(self, run):
        chance = random.Random(0)
        for explorer in run.explorers:
            for _ in range(6):
                corner = {name: chance.choice(stops(w)) for name, w in explorer.widgets.items()}
                assert_answers(explorer, corner)

    def test_reset_restores_the_first_picture_after_later_cells_have_run(self, run):
        for explorer, first in zip(run.explorers, run.first_pictures, strict=True):
            explorer.move(**{name: stops(w)[-1] for name, w in explorer.widgets.items()})
            explorer.reset()
            same = pixels(explorer.picture) == pixels(first)
            assert same, f"the explorer of {list(explorer.widgets)} depends on what came before"

    def test_an_explorer_fits_a_small_window_and_its_handles_move(self, run):
        for explorer in run.explorers:
            explorer.reset()
            lines = sum(1 + len(line) // 125 for line in explorer.message.splitlines())
            rows = (len(explorer.widgets) + 1) // 2
            assert explorer.canvas.size[1] + 30 + 26 * rows + 21 * lines <= 610, explorer.alt
            for handle in explorer.image.frame["handles"]:
                assert all(0.012 < share < 0.988 for share in handle["at"]), explorer.alt
                assert all(x or y for _, x, y in handle["moves"].values()), explorer.alt

    def test_every_figure_says_what_it_shows(self, run):
        assert all(len(explorer.alt) > 20 for explorer in run.explorers)
        for cell in cells(self.path, "code"):
            for output in cell["outputs"]:
                if "image/png" in output.get("data", {}):
                    alt = output["metadata"].get("image/png", {}).get("alt", "")
                    assert len(alt) > 20, cell["source"]

    def test_code_is_out_of_the_way(self):
        in_view = 0
        for cell in cells(self.path, "code"):
            assert "fmt: skip" not in "".join(cell["source"])
            if cell["metadata"].get("jupyter", {}).get("source_hidden"):
                assert cell["source"][0].startswith("# "), cell["source"]
            else:
                in_view += len(cell["source"])
        assert in_view <= 60

    def test_has_exercises(self, run):
        wanted = 0 if self.path == NOTEBOOKS[0] else 2
        assert sum(isinstance(shown, Exercise) for shown in run.shown) >= wanted

    def test_stored_outputs_are_clean_stills(self, run):
        code = cells(self.path, "code")
        assert [cell["execution_count"] for cell in code] == list(range(1, len(code) + 1))
        outputs = [output for cell in code for output in cell["outputs"]]
        assert not [o for o in outputs if o["output_type"] == "error" or o.get("name") == "stderr"]
        assert not [kind for o in outputs for kind in o.get("data", {}) if "widget" in kind]
        assert sum("image/png" in o.get("data", {}) for o in outputs) >= len(run.explorers)

    def test_links_lead_somewhere(self):
        prose = "\n".join("".join(cell["source"]) for cell in cells(self.path, "markdown"))
        links = re.findall(r"\]\((?!https?:|#)([^)#\s]+)", prose)
        assert links
        assert not [link for link in links if not (self.path.parent / unquote(link)).exists()]


for notebook in NOTEBOOKS:
    title = "Test_" + re.sub(r"\W", "_", f"{notebook.parent.name}_{notebook.stem}")
    globals()[title] = type(title, (Chapter,), {"path": notebook})
