import pytest
from matplotlib.figure import Figure

from handbook import InputError
from handbook.plots.reference.systems import draw_system
from handbook.reference import systems
from handbook.units import cm, kgf

ALL = systems.catalogue()


def test_there_are_eighteen_and_every_form_belongs_to_one():
    assert len({each.name for each in ALL}) == 18
    for feature, forms in systems.features().items():
        assert all(systems.identify(**{feature: form}).best for form in forms)
    assert not [each.name for each in ALL if each.only.keys() & each.partly.keys()]


@pytest.mark.parametrize("system", ALL, ids=lambda each: each.name)
def test_a_system_is_found_from_its_own_description(system):
    seen = {feature: forms[0] for feature, forms in {**system.only, **system.partly}.items()}
    assert system.name in systems.identify(**seen).best


@pytest.mark.parametrize("system", ALL, ids=lambda each: each.name)
def test_silence_or_a_hedge_never_rules_out(system):
    for feature in systems.features().keys() - system.only.keys():
        for form in systems.features()[feature]:
            assert system.name in systems.identify(**{feature: form}).candidates


def test_a_conflict_rules_out_whatever_else_agrees():
    seen = {"main_steel": "round bars", "link_metal": "flat strip", "bent_bars": "yes"}
    assert systems.identify(**seen).best == ("Hennebique",)
    assert "Hennebique" not in systems.identify(**seen, column_ties="flat strip").candidates


def test_nothing_seen_supports_nothing_and_excludes_nothing():
    found = systems.identify(floor=None)
    assert (found.best, len(found.candidates)) == ((), 18)


def test_a_column_by_the_firms_stresses():
    load = systems.system("hennebique").column_load(concrete_area=0.09, steel_area=10 * cm**2)
    assert load / kgf == pytest.approx(22_500 + 12_000)
    assert systems.system("CONSIDERE").name == "Considère"


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda: systems.system("Henebique"), "Hennebique"),
        (lambda: systems.identify(link_metl=None), "link_metal"),
        (lambda: systems.identify(bent_bars=True), "'yes', 'no'"),
        (lambda: systems.system("Monier").column_load(concrete_area=1, steel_area=0), "no column"),
        (
            lambda: systems.system("Coignet").column_load(concrete_area=1, steel_area=9),
            "steel_area",
        ),
    ],
)
def test_refusals(call, cause):
    with pytest.raises(InputError, match=cause):
        call()


def test_every_system_has_a_sketch_that_says_it_is_schematic():
    ax = Figure().subplots()
    for each in ALL:
        draw_system(ax, each.name)
    assert sum(text.get_text().startswith("Schematic") for text in ax.texts) == 18
