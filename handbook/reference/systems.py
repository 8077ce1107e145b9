"""The 18 proprietary systems, and a key to them (Magny 1914, part III, ch. II).

The features in `data/systems.toml` are model-labelled. What the text does not say is unknown, and
never rules a system out.
"""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from types import MappingProxyType
from typing import Annotated, Any

from handbook import InputError, _inputs, _paths, quantities as q
from handbook.display import Result, Row
from handbook.printed import _toml
from handbook.reference._lookup import spelling_of
from handbook.units import cm, kgf

__all__ = ["Identification", "System", "catalogue", "features", "identify", "system"]

Forms = Mapping[str, tuple[str, ...]]
_PATH = _paths.DATA / "systems.toml"

Feature = Annotated[str, "one of `features`"]


@dataclass(frozen=True, eq=False)
class System(Result):
    """What Magny says of one system."""

    name: Annotated[str, "of the inventor or the firm"]
    family: Annotated[str, "of like systems"]
    summary: Annotated[str, "in our words"]
    only: Annotated[Forms, "the features whose forms he lists in full"]
    partly: Annotated[Forms, "those where he hedges"]
    mix: Annotated[str, "empty where he gives none"]
    column_stresses: Annotated[
        tuple[q.Stress, q.Stress] | None, "the firm's, for concrete and bars"
    ]

    def verdict(self, feature: Feature, seen: Annotated[object, "one of its forms"]) -> str:
        """Whether the description "agrees" with what was `seen`, "conflicts", or is "unknown"."""
        _inputs.choice(feature, seen, features()[_inputs.choice("feature", feature, features())])
        if seen in self.only.get(feature, ()) + self.partly.get(feature, ()):
            return "agrees"
        return "conflicts" if feature in self.only else "unknown"

    def described(self, feature: Feature) -> str:
        """The forms of a `feature` in words, ending in "…" if there may be others, or "?"."""
        if _inputs.choice("feature", feature, features()) in self.only:
            return " / ".join(self.only[feature])
        return " / ".join((*self.partly[feature], "…")) if feature in self.partly else "?"

    def column_load(
        self,
        *,
        concrete_area: Annotated[q.Area, "of the column"],
        steel_area: Annotated[q.Area, q.ZERO_OR_MORE, "of its bars"],
    ) -> q.Force:
        """The load on a short column, each material being at the firm's working stress.

        Adding the two is our reading: the text gives the stresses, and no formula.
        """
        if self.column_stresses is None:
            known = ", ".join(each.name for each in catalogue() if each.column_stresses)
            raise InputError(f"Magny gives no column stresses for {self.name}, only for {known}.")
        _inputs.between("steel_area", steel_area, 0, concrete_area, "the concrete_area, in m²")
        return self.column_stresses[0] * concrete_area + self.column_stresses[1] * steel_area

    def _headline(self) -> str:
        return f"{self.name}. {self.summary}"

    def _rows(self) -> list[Row]:
        return [(feature, self.described(feature), "") for feature in features()]


@dataclass(frozen=True, eq=False)
class Identification(Result):
    """`verdicts[name][feature]`, for every system and each feature that was `seen`."""

    seen: Annotated[Mapping[str, str], "the form of each feature"]
    verdicts: Annotated[Mapping[str, Mapping[str, str]], "by system, then by feature"]

    @property
    def candidates(self) -> tuple[str, ...]:
        """The systems with no conflict, those with most agreements first."""
        left = [name for name, row in self.verdicts.items() if "conflicts" not in row.values()]
        return tuple(sorted(left, key=self._agreements, reverse=True))

    @property
    def best(self) -> tuple[str, ...]:
        """The candidates that tie for most agreements; none if nothing agrees."""
        most = max(map(self._agreements, self.candidates), default=0)
        return tuple(name for name in self.candidates if self._agreements(name) == most > 0)

    @property
    def description(self) -> str:
        """The outcome in a sentence or two."""
        if not self.seen:
            return f"Nothing seen yet: all {len(self.verdicts)} systems are possible."
        others = ", ".join(name for name in self.candidates if name not in self.best)
        lead = "No description supports what was seen."
        if self.best:
            score = f"{self._agreements(self.best[0])} of {len(self.seen)}"
            lead = f"Best supported, agreeing on {score}: {', '.join(self.best)}."
        return f"{lead} Not ruled out: {others}." if others else lead

    def _agreements(self, name: str) -> int:
        return list(self.verdicts[name].values()).count("agrees")

    def _headline(self) -> str:
        return self.description

    def _rows(self) -> list[Row]:
        return [(feature, form, "") for feature, form in self.seen.items()]


@cache
def features() -> Forms:
    """What can be looked for, with the forms that each may take.

    `main_steel`, the links and `bent_bars` are those of a beam, and `top_steel` is at its mid-span.
    """
    listed = _toml.read(_PATH)["features"]
    return MappingProxyType({feature: tuple(forms) for feature, forms in listed.items()})


@cache
def catalogue() -> tuple[System, ...]:
    """Every system, in the book's order."""
    return tuple(map(_read, _toml.read(_PATH)["system"]))


@q.calculation
def system(name: Annotated[str, "of the inventor or the firm"]) -> System:
    """One system by `name`, in any case, with or without accents."""
    by_name = {each.name: each for each in catalogue()}
    spelt = {spelling_of(known): known for known in by_name}.get(spelling_of(name), name)
    return by_name[_inputs.choice("name", spelt, by_name)]


def identify(**seen: str | None) -> Identification:
    """Test each system against the `features` seen, as in `identify(link_metal="flat strip")`.

    Leave out, or give as None, whatever could not be seen.

    >>> from handbook import reference
    >>> "Hennebique" in reference.systems.identify(link_metal="flat strip").best
    True
    >>> reference.systems.system("hennebique").name
    'Hennebique'
    """
    for feature in seen:
        _inputs.choice("feature", feature, features())
    found = {feature: form for feature, form in seen.items() if form is not None}
    verdicts = {
        each.name: {feature: each.verdict(feature, form) for feature, form in found.items()}
        for each in catalogue()
    }
    return Identification(found, verdicts)


def _read(entry: dict[str, Any]) -> System:
    required = ("name", "family", "summary", "only")
    _toml.check_keys(_PATH, entry, required, ("partly", "mix", "column_stresses"))
    stresses = [stress * kgf / cm**2 for stress in entry.get("column_stresses", ())]
    return System(
        name=entry["name"],
        family=entry["family"],
        summary=entry["summary"],
        only=_forms(entry, "only"),
        partly=_forms(entry, "partly"),
        mix=entry.get("mix", ""),
        column_stresses=(stresses[0], stresses[1]) if stresses else None,
    )


def _forms(entry: dict[str, Any], key: str) -> Forms:
    where, checked = f"{_PATH.name}: {entry['name']}", {}
    for feature, forms in entry.get(key, {}).items():
        known = features()[_inputs.choice(where, feature, features())]
        checked[feature] = tuple(_inputs.choice(where, form, known) for form in forms)
    return MappingProxyType(checked)
