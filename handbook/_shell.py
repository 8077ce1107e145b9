"""Find IPython's shell without importing IPython, which is slow."""

import sys
from typing import Any


def running_shell() -> Any:
    """None in a plain Python program."""
    return sys.modules["IPython"].get_ipython() if "IPython" in sys.modules else None
