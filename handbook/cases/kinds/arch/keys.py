"""What an arch case may say."""

import math
from collections.abc import Callable
from typing import Any

from handbook import InputError, _inputs
from handbook.cases.keys import Count, Friction, Group, Key, Many, Quantity, Word
from handbook.masonry.survey import Survey
from handbook.reading.surveys._table import read_stored
from handbook.statics import Convoy
from handbook.structures import bridge_loads

# For each shape, the dimensions that it needs and those that it may have.
SHAPES = {
    "circular": (("radius", "half_angle"), ()),
    "segmental": (("span", "rise"), ()),
    "pointed": (("span", "rise"), ("radius",)),
    "three-centred": (("span", "rise"), ("crown_angle", "half_angle")),
    "elliptical": (("span", "rise"), ()),
    "parabolic": (("span", "rise"), ()),
}
DIMENSIONS = ("span", "rise", "radius", "half_angle", "crown_angle")
GEOMETRY = ("shape", "springing_thickness", *DIMENSIONS)

# Those of the circular of 1891, each as a function of the length to be covered.
VEHICLES: dict[str, Callable[[float], Convoy]] = {
    "carts": bridge_loads.carts,
    "heavy-cart": bridge_loads.heavy_cart,
    "wagons": bridge_loads.wagons,
    "train": bridge_loads.train,
    "railway-axle": lambda _: bridge_loads.single_axle(),
}


class _Points(Key):
    """A survey, kept in the case as CSV so that the file stands alone."""

    def read(self, name: str, written: Any) -> Survey:
        return read_stored(_inputs.instance(name, written, str), name)

    def check(self, name: str, value: Any) -> Survey:
        return _inputs.instance(name, value, Survey)

    def write(self, value: Survey) -> str:
        depths = {} if value.thickness is None else dict(value.thickness.tolist())
        lines = [
            f"intrados,{x:.12g},{y:.12g},{depths.get(x, '')}" for x, y in value.intrados.tolist()
        ]
        if set(depths) - set(value.intrados[:, 0].tolist()):
            raise InputError(
                "survey has a thickness at an x with no intrados point: cannot save it."
            )
        if value.extrados is not None:
            lines += [f"extrados,{x:.12g},{y:.12g}," for x, y in value.extrados.tolist()]
        return "\n".join(["face,x (m),y (m),thickness (m)", *lines, ""])


_SPAN = Group(
    {
        "shape": Word(tuple(SHAPES), default=None),
        **dict.fromkeys(("span", "rise", "radius"), Quantity("m", default=None)),
        **dict.fromkeys(("half_angle", "crown_angle"), Quantity("°", default=None)),
        **dict.fromkeys(("thickness", "springing_thickness"), Quantity("cm", default=None)),
        "voussoirs": Count(default=None),
        "pier_height": Quantity("m", default=None),
        "pier_thickness": Quantity("cm", default=None),
    }
)
_DEFECT = Group(
    {
        "start": Quantity("m", signed=True),
        "end": Quantity("m", signed=True),
        "mortar_loss": Quantity("cm", default=None),
        "strength": Quantity("MPa", default=None),
    }
)
KEYS = Group(
    {
        "shape": Word(tuple(SHAPES), default=None),
        "span": Quantity("m", default=None),
        "rise": Quantity("m", default=None),
        "radius": Quantity("m", default=None),
        "half_angle": Quantity("°", default=None),
        "crown_angle": Quantity("°", default=None),
        "thickness": Quantity("cm", 1, default=None),
        "springing_thickness": Quantity("cm", 1, default=None),
        "voussoirs": Count(default=60),
        "rings": Count(default=1),
        "pier_height": Quantity("m", 0.25, default=None),
        "pier_thickness": Quantity("cm", 5, default=None),
        "backing": Quantity("cm", 5, default=None),
        "width": Quantity("m", default=1.0),
        "unit_weight": Quantity("kN/m³", 0.5),
        "strength": Quantity("MPa", 0.5, default=math.inf),
        "friction": Friction(step=0.02, default=None),
        "cover": Quantity("cm", 5, default=None),
        "fill_weight": Quantity("kN/m³", 0.5, default=None),
        "axle": Quantity("kN", 5, default=None),
        "axles": Many(Quantity("kN"), default=None),
        "axle_spacings": Many(Quantity("m"), default=None),
        "vehicle": Word(tuple(VEHICLES), default=None),
        "vehicle_share": Quantity("", 0.02, default=None),
        "axle_x": Quantity("m", 0.1, signed=True, default=None),
        "dispersion": Quantity("°", 1, default=None),
        "dispersion_rule": Word(("boussinesq", "uniform"), default="boussinesq"),
        "passive_coefficient": Quantity("", 0.1, default=None),
        "required_factor": Quantity("", default=1.0),
        "required_live_factor": Quantity("", default=None),
        "required_rupture_factor": Quantity("", default=None),
        "spans": Many(_SPAN, default=None),
        "defects": Many(_DEFECT, default=()),
        "survey": _Points(default=None),
    }
)
