"""Released module paths that now lead elsewhere. Our own code uses the new ones."""

import importlib
from collections.abc import Callable
from importlib.abc import Loader, MetaPathFinder
from importlib.machinery import ModuleSpec
from types import ModuleType
from typing import Any

# Each old module, and those that now hold what it held.
MOVED = {
    "cases.arch": ["cases.kinds.arch.model"],
    "cases.wall": ["cases.kinds.wall"],
    "cases.files": ["cases.case"],
    "cases.members": ["cases.kinds.section", "cases.kinds.beam", "cases.kinds.column"],
    "chapters.concrete.bridge_loads.figures": ["plots.statics.convoys"],
    "chapters.concrete.earth_pressure.figures": ["plots.structures.earth_pressure"],
    "chapters.concrete.estimates.figures": ["plots.concrete.site"],
    "chapters.concrete.systems.figures": ["plots.reference.systems"],
    "chapters.concrete.systems.sketches": ["plots.reference.sketches"],
    "concrete.interaction": ["concrete.section.interaction"],
    "concrete.stresses": ["concrete.section.stresses"],
    "ledger.recompute": ["ledger.recomputation"],
    "ledger.recompute.beams": ["chapters.concrete.tables.ledger"],
    "masonry.heights": ["masonry.analysis.heights"],
    "masonry.lining": ["masonry.arch.lining"],
    "masonry.mechanism": ["masonry.analysis.mechanism"],
    "masonry.results": ["masonry.analysis.results"],
    "masonry.search": ["masonry.analysis.search"],
    "masonry.thickness": ["masonry.analysis.thickness"],
    "plots.arch_bridges": [
        "chapters.concrete.elastic_arches.figures",
        "chapters.concrete.arch_bridge_design.figures",
    ],
    "plots.bending": ["chapters.concrete.slabs_and_rectangles.figures", "plots.members"],
    "plots.bridge_loads": ["plots.statics.convoys"],
    "plots.case_studies": ["chapters.masonry.tests_and_bridges.figures"],
    "plots.cement": ["chapters.concrete.cement_specification.figures"],
    "plots.chimneys": ["chapters.concrete.chimneys_and_other_works.figures"],
    "plots.columns": ["plots.members", "chapters.concrete.columns.figures"],
    "plots.combined_bending": ["chapters.concrete.combined_bending.figures"],
    "plots.conduits": ["chapters.concrete.dams_pipes_tunnels.figures"],
    "plots.criteria": [
        "chapters.masonry.the_problem.figures",
        "chapters.masonry.joint_criteria.figures",
    ],
    "plots.dams": ["chapters.concrete.dams_pipes_tunnels.figures"],
    "plots.domains": ["plots.line_sets", "chapters.masonry.properties.figures"],
    "plots.domes": ["chapters.concrete.roofs.figures"],
    "plots.elements": ["chapters.concrete.history_and_elements.figures"],
    "plots.estimates": ["plots.concrete.site"],
    "plots.floors": ["chapters.concrete.buildings.figures"],
    "plots.flotation": ["chapters.concrete.chimneys_and_other_works.figures"],
    "plots.formwork": ["chapters.concrete.formwork.figures"],
    "plots.foundations": ["chapters.concrete.foundations.figures"],
    "plots.general_tables": ["chapters.concrete.tables.figures"],
    "plots.girder_bridges": ["chapters.concrete.girder_bridges.figures"],
    "plots.historical": ["chapters.masonry.older_methods.figures"],
    "plots.instructions_1906": ["chapters.concrete.instructions_1906.figures"],
    "plots.internal_lines": ["plots.arches", "chapters.masonry.internal_lines.figures"],
    "plots.materials": ["chapters.concrete.materials.figures"],
    "plots.mixes": ["chapters.concrete.mortars_and_concretes.figures"],
    "plots.open_questions": ["chapters.masonry.open_questions.figures"],
    "plots.parapet_girders": ["chapters.concrete.parapet_girders.figures"],
    "plots.reservoirs": ["chapters.concrete.reservoirs.figures"],
    "plots.roofs": ["chapters.concrete.roofs.figures"],
    "plots.shear": ["chapters.concrete.shear_and_deflection.figures"],
    "plots.silos": ["chapters.concrete.silos.figures"],
    "plots.site_work": ["chapters.concrete.site_work.figures"],
    "plots.systems": ["plots.reference.systems"],
    "plots.thrust_lines": [
        "chapters.masonry.the_problem.figures",
        "chapters.masonry.thrust_lines.figures",
    ],
    "plots.walls": [
        "chapters.concrete.retaining_walls.figures",
        "chapters.concrete.earth_pressure.figures",
        "plots.stability",
    ],
    "statics.arch_influence": ["statics.arch.influence"],
    "statics.arch_response": ["statics.arch.response"],
    "statics.envelope": ["statics.beam.envelope"],
    "statics.influence": ["statics.beam.influence"],
    "statics.response": ["statics.beam.response"],
}


def moved_to(*homes: str) -> Callable[[str], Any]:
    """The `__getattr__` of a module that stays, but has lost some released names to `homes`."""

    def find(name: str) -> Any:
        for home in homes if name[0] != "_" else ():
            if hasattr(module := importlib.import_module(f"handbook.{home}"), name):
                return getattr(module, name)
        raise AttributeError(f"{name!r} is neither here nor in {', '.join(homes)}")

    vars(find)["homes"] = homes
    return find


def _homes(place: str) -> list[str]:
    """Where all that a module held now is. Its own drawings may have moved on again."""
    if place in MOVED:
        return [home for each in MOVED[place] for home in _homes(each)]
    finder = vars(importlib.import_module(f"handbook.{place}")).get("__getattr__")
    return [place, *getattr(finder, "homes", ())]


class OldPaths(MetaPathFinder, Loader):
    """Import an old path as a module that holds the public names of its new homes."""

    def find_spec(self, name: str, *_: object, **__: object) -> ModuleSpec | None:
        moved = name.startswith("handbook.") and name.removeprefix("handbook.") in MOVED
        return ModuleSpec(name, self, is_package=True) if moved else None

    def exec_module(self, module: ModuleType) -> None:
        own = []
        # The first home has the last word, where two use one name.
        for place in reversed(_homes(module.__name__.removeprefix("handbook."))):
            home = importlib.import_module(f"handbook.{place}")
            public = {name: value for name, value in vars(home).items() if name[0] != "_"}
            vars(module).update(public, __doc__=home.__doc__)
            own += [n for n in public if getattr(public[n], "__module__", "") == home.__name__]
        vars(module)["__all__"] = sorted(own)
