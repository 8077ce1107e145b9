import math

import pytest
from matplotlib.figure import Figure

from handbook.plots.solids import View


@pytest.mark.parametrize("along", [(0, 0, 2), (0, 0, -2)])
def test_a_solid_shows_just_the_faces_that_look_at_the_reader(along):
    ax = Figure().subplots()
    View(ax, (0, 0, -2), (1, 3, 2), turn=0.5, tilt=0.3).prism(
        [(0, 0, 0), (1, 0, 0), (1, 3, 0), (0, 3, 0)], along
    )
    faces = [path.vertices.T for path in ax.collections[0].get_paths()]
    areas = sorted((x[:-1] @ y[1:] - x[1:] @ y[:-1]) / 2 for x, y in faces)
    seen = [3 * math.sin(0.3), 2 * math.cos(0.5) * math.cos(0.3), 6 * math.sin(0.5) * math.cos(0.3)]
    assert areas == pytest.approx(sorted(seen))
