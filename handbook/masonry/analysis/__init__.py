"""Limit analysis of an arch.

limits      the rupture coefficient, the collapse load and the extreme thrusts
thickness   the thinnest ring, and `heights` the reach of a line at the crown
search      Delbecq's own route to the same answers
results     what they return, with the `mechanism`
programme   the cone programme under them all, with its `cones` and the test of `standing`
"""

from handbook.masonry.analysis.limits import (
    collapse_load as collapse_load,
    rupture_coefficient as rupture_coefficient,
    thrust_range as thrust_range,
)
