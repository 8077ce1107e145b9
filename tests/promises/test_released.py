"""A program or a notebook written against a release keeps working."""

import inspect
import json
import re

import pytest

from handbook import cases, cli, masonry
from tests.promises import record

# Defaults that were on the unsafe side. docs/upgrading.md tells users of each.
CORRECTED = {
    "handbook.structures.arch_bridges.design.shrinkage",
    "handbook.structures.dams.Dam.unit_weight",
    "handbook.structures.dams.least_base.unit_weight",
    "handbook.structures.girder_bridges.road_deck.road_weight",
    "handbook.structures.hoppers.hopper.fluid",
    "handbook.structures.pipes.pressure_pipe.steel_limit",
    "handbook.structures.water_towers.design.tensile_strength",
}


def parameters(text):
    """The signature that a recorded `(a,b=,*,c=)` stands for."""
    return inspect.signature(eval(f"lambda {text[1:-1].replace('=', '=0')}: 0")).parameters


def refused_calls(old_text, new_text):
    """Why a call that suited the old arguments might not suit the new."""
    if old_text in ("", new_text):
        return []
    if not new_text:
        return ["is no longer a function"]
    old, new = (parameters(text.replace("(self)", "()")) for text in (old_text, new_text))
    by_place = [
        [p.name for p in each.values() if p.kind <= p.VAR_POSITIONAL] for each in (old, new)
    ]
    faults = [] if by_place[1][: len(by_place[0])] == by_place[0] else ["changed its order"]
    faults += [f"lost {name}" for name in old if name not in new]
    for name, p in new.items():
        was_required = name in old and old[name].default is p.empty
        if p.default is p.empty and p.kind not in (p.VAR_POSITIONAL, p.VAR_KEYWORD):
            faults += [] if was_required else [f"now requires {name}"]
        if name in old and p.kind == p.POSITIONAL_ONLY != old[name].kind:
            faults.append(f"no longer takes {name} by name")
    return faults


def changed_default(line):
    owner, path, value = re.fullmatch(r"default (\S+?):(\S+): (.*)", line).groups()
    name, _, key = path.partition(".")
    if owner == "case":
        now = record.case_keys(name).get(key)
    else:
        now = record.defaults(owner, name).get(f"{owner}:{path}")
    old = json.loads(value)
    if isinstance(old, dict) and isinstance(now, dict):  # an object may gain fields
        now = {field: now.get(field) for field in old}
    return [] if now == old else [f"{owner}.{path}"]


def breaks(line):
    if line.startswith("default "):
        return []
    owner, name, call, listed = re.fullmatch(r"(\S+) ([\w-]+)(\(.*?\))?(?:: (.*))?", line).groups(
        ""
    )
    lists = {
        "command": lambda name: record.flags().get(name),
        "json": record.json_keys,
        "case": record.case_keys,
    }
    if owner in lists:
        now = lists[owner](name) or []
        offered = [set(word.split("|")) for word in now]
        lost = [w for w in listed.split() if not any(set(w.split("|")) <= o for o in offered)]
        return [f"{owner} {name} lost {word}" for word in lost]
    try:
        thing = record.resolve(owner, name)
    except (ImportError, AttributeError):
        return [f"{owner}.{name} is gone"]
    faults = refused_calls(call, record.arguments(thing))
    inside = record.members(thing) if inspect.isclass(thing) else {}
    for member, its_call in re.findall(r"(\w+)(\(.*?\))?", listed):
        found = refused_calls(its_call, inside[member]) if member in inside else ["is gone"]
        faults += [f"{member} {fault}" for fault in found]
    return [f"{owner}.{name} {fault}" for fault in faults]


def all_breaks(start=""):
    return [fault for line in record.recorded() if line.startswith(start) for fault in breaks(line)]


@pytest.mark.filterwarnings("error::DeprecationWarning:handbook")
def test_everything_released_still_works():
    assert len(record.recorded()) > 1098
    assert all_breaks() == []


def changed_defaults():
    lines = [line for line in record.recorded() if line.startswith("default ")]
    return {name for line in lines for name in changed_default(line)}


def test_a_default_changes_only_as_a_listed_correction():
    assert changed_defaults() == CORRECTED


def test_every_public_name_is_on_record():
    missing = record.promises() - {*record.recorded(), *record.recorded(record.SINCE)}
    assert not missing, "run: python -m tests.promises.record"


def test_a_new_name_or_a_changed_default_is_caught(monkeypatch):
    monkeypatch.setattr(masonry.Arch, "twisted", lambda self: self, raising=False)
    with pytest.raises(AssertionError, match="run: python"):
        test_every_public_name_is_on_record()
    assert changed_default("default handbook.display:rounded.digits: 4") == []
    assert changed_default("default handbook.display:rounded.digits: 3") == [
        "handbook.display.rounded.digits"
    ]


@pytest.mark.parametrize(
    ("old", "new", "faults"),
    [
        ("(a,b=)", "(a,b=,c=,*,d=)", []),
        ("(a,*,b)", "(a,b=)", []),
        ("(a,b)", "(b,a)", ["changed its order"]),
        ("(a,b=)", "(a,*,b=)", ["changed its order"]),
        ("(a,*,b=)", "(a)", ["lost b"]),
        ("(a,b=)", "(a,b)", ["now requires b"]),
        ("(a)", "(a,*,b)", ["now requires b"]),
        ("(a)", "(a,/)", ["no longer takes a by name"]),
        ("(self)", "", ["is no longer a function"]),
    ],
)
def test_arguments_may_only_grow(old, new, faults):
    assert refused_calls(old, new) == faults


def test_a_lost_name_member_flag_or_key_is_caught(monkeypatch):
    parser, to_dict = cli._parser(), cases.Assessment.to_dict
    parser._actions[-1].choices["mark"]._actions.pop()
    monkeypatch.setattr(cli, "_parser", lambda: parser)
    monkeypatch.setattr(cases.Assessment, "to_dict", lambda self: to_dict(self) | {"checks": []})
    assert "json assess lost checks.found" in all_breaks("json assess")
    monkeypatch.delattr(masonry.Arch, "pointed")
    monkeypatch.delattr(masonry, "HeightRange")
    assert all_breaks("handbook.masonry ") == [
        "handbook.masonry.Arch pointed is gone",
        "handbook.masonry.HeightRange is gone",
    ]
    assert all_breaks("command mark") == ["command mark lost --overwrite"]
