"""The row under a live case that saves it and writes its report, and says what came of that."""

import base64
import html
import re
import warnings
from collections.abc import Callable
from pathlib import Path
from typing import Any

import ipywidgets

from handbook import InputError, SolverError
from handbook.cases.assessment import Assessment
from handbook.cases.description import Description


def case_file(name: str) -> Path:
    """ "mill" and "beam 4.8m" name mill.toml and beam 4.8m.toml."""
    path = Path(name.strip()).expanduser()
    if not path.name or path.name.startswith("."):
        raise InputError(
            f'The name "{name}" is blank or would hide the file: type one such as "mill".'
        )
    return path if path.suffix.lower() == ".toml" else path.with_name(f"{path.name}.toml")


def saved_cases() -> list[str]:
    """The case files in the notebook's folder."""

    def is_a_case(path: Path) -> bool:
        try:
            return bool(re.search(rb"(?im)^\s*kind\s*=", path.read_bytes()))
        except OSError:
            return False

    return sorted(path.name for path in Path().glob("[!.]*.toml") if is_a_case(path))


class Desk:
    """`present()` gives the case as it now is. `status` is the last word on a file."""

    def __init__(self, present: Callable[[], Description], name: str) -> None:
        self._present, self.status, self._link = present, "", ""
        self.name = ipywidgets.Text(name, description="File")
        self.line = ipywidgets.HTML()
        self.line.add_class("handbook-status")
        self._replace = self.button(
            "Replace it", lambda: self.save(self.name.value, overwrite=True)
        )
        self._offer_to_replace(False)
        self.name.observe(lambda _: self._offer_to_replace(False), "value")
        self.widgets = [
            self.name,
            self.button("Save", lambda: self.save(self.name.value)),
            self._replace,
            self.button("Report", lambda: self.report(self.name.value)),
        ]

    def save(self, name: str, *, overwrite: bool = False) -> str:
        case, path = self._present(), case_file(name)
        self._offer_to_replace(clashes := path.is_file() and not overwrite)
        if clashes:
            raise InputError(f"{path} already exists: type another name, or replace it.")
        case.save(path, overwrite=overwrite)
        self.status = f"Saved {path.resolve()}."
        return self.status

    def report(self, name: str) -> str:
        path = case_file(name).with_suffix(".html")
        Assessment.of(self._present()).write_report(path)
        address = f"data:text/html;base64,{base64.b64encode(path.read_bytes()).decode()}"
        self._link = (
            f' <a download="{html.escape(path.name)}" href="{address}"><u>Download it</u></a>.'
        )
        self.status = f"Wrote the report {path.resolve()}."
        return self.status

    def button(self, title: str, action: Callable[[], str]) -> Any:
        button = ipywidgets.Button(description=title, layout={"width": "auto", "min_width": "80px"})
        button.on_click(lambda _: self.attempt(action))
        return button

    def attempt(self, action: Callable[[], str]) -> None:
        """Show what `action` says, or why it failed, and any warning, which Lab would only log."""
        self.line.value, self._link = "Working…", ""
        try:
            with warnings.catch_warnings(record=True) as remarks:
                warnings.simplefilter("always", UserWarning)
                outcome = action()
        except (InputError, SolverError, OSError) as error:
            self.status = f"Not done. {error}"
        else:
            said = [str(each.message) for each in remarks if issubclass(each.category, UserWarning)]
            self.status = " ".join(dict.fromkeys([outcome, *said]))
        self.line.value = html.escape(self.status) + self._link

    def _offer_to_replace(self, offered: bool) -> None:
        self._replace.layout.display = None if offered else "none"
