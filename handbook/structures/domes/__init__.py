"""Spherical domes by membrane theory (Magny 1914, part V, ch. III, and part VIII, ch. I).

An `angle` is measured at the sphere's centre from the crown, and equals the slope of the shell.
Forces in the shell are in N for each metre of cut, positive in compression. The loads are the same
all round. Bending near the rings and wind are not calculated.
"""

from handbook.structures.domes._membrane import Dome, DomeForces
from handbook.structures.domes._shell import DomeDesign, Shell, check, design

__all__ = ["Dome", "DomeDesign", "DomeForces", "Shell", "check", "design"]
