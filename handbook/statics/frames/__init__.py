"""Elastic plane frames and trusses, solved by the stiffness method.

x runs to the right and y upward. Displacements are small, and members have no shear strain.
"""

from handbook.statics.frames._forces import MemberForces
from handbook.statics.frames._frame import Frame, FrameResponse
from handbook.statics.frames._parts import Member, MemberLoad, NodeLoad

__all__ = ["Frame", "FrameResponse", "Member", "MemberForces", "MemberLoad", "NodeLoad"]
