"""An arch: an ordered family of joints, the blocks between them and what they can resist."""

from handbook.masonry.arch._arch import Arch as Arch, Voussoirs as Voussoirs
from handbook.masonry.arch._profiles import Thickness as Thickness
