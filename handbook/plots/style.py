"""One look for every figure, on the colour-blind-safe palette of Okabe and Ito.

Blue is compression and thrust, red is tension and failure, orange is applied load.
"""

from typing import Any

import matplotlib
from cycler import cycler

BLUE = "#0072B2"
RED = "#D55E00"
GREEN = "#009E73"
ORANGE = "#E69F00"
PURPLE = "#CC79A7"
SKY = "#56B4E9"
INK = "#222222"
GREY = "#777777"

STONE = "#E6DDCB"
CONCRETE = "#E2E2E2"
EARTH = "#F5F0E6"

DPI = 100

STYLE: dict[Any, Any] = {
    "figure.figsize": (9.0, 4.0),
    "figure.dpi": DPI,
    "figure.facecolor": "white",
    "figure.constrained_layout.use": True,
    "figure.constrained_layout.w_pad": 0.1,
    "figure.constrained_layout.h_pad": 0.06,
    "font.size": 10,
    "text.color": INK,
    "axes.prop_cycle": cycler(color=[BLUE, RED, GREEN, ORANGE, PURPLE, SKY, INK]),
    "axes.edgecolor": GREY,
    "axes.labelcolor": INK,
    "axes.titlesize": 11,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.axisbelow": True,
    "axes.grid": True,
    "grid.color": "#EBEBEB",
    "lines.linewidth": 1.8,
    "legend.frameon": False,
    "legend.fontsize": 9,
    "xtick.labelsize": 9,
    "ytick.labelsize": 9,
}


def use_style() -> None:
    """Give the figures that follow the handbook's look."""
    matplotlib.rcParams.update(STYLE)
