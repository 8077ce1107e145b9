"""A reinforced section: plane strain, linear materials, no tension in the concrete."""

from handbook.concrete.section._makeup import Bars, Layers as Layers, Transformed
from handbook.concrete.section._section import Section
from handbook.concrete.section.interaction import Interaction
from handbook.concrete.section.stresses import Stresses

__all__ = ["Bars", "Interaction", "Section", "Stresses", "Transformed"]
