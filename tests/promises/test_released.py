"""A program or a notebook written against a release keeps working."""

import inspect
import re

import pytest

from handbook import cases, cli, masonry
from tests.promises import record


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


def breaks(line):
    owner, name, call, listed = re.fullmatch(r"(\S+) (\w+)(\(.*?\))?(?:: (.*))?", line).groups("")
    if owner in ("command", "json"):
        now = record.flags().get(name, []) if owner == "command" else record.json_keys(name)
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
    assert len(record.recorded()) > 812
    assert all_breaks() == []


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
