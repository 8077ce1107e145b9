"""An axle or a convoy driven across an arch or an assembly, to find its worst position."""

from handbook.masonry.traffic._crossing import Crossing, drive_across

__all__ = ["Crossing", "drive_across"]
