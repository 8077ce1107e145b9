"""Call a calculation at many points, and keep only its numbers and its reasons for refusing."""

import math
import numbers
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any

import numpy as np
from tqdm import tqdm

from handbook import _inputs
from handbook._shell import running_shell
from handbook.checks import Verdict
from handbook.errors import InputError, SolverError

Calculation = Callable[..., Any]

# What a calculation raises for inputs that it cannot take. Anything else is a bug, and stops.
_REFUSALS = (ValueError, ArithmeticError, SolverError)


def followed(calculation: Calculation, follow: str) -> Calculation:
    """`calculation`, giving the utilisation of the checks of strength or of detailing alone."""
    calculation = getattr(calculation, "assess", calculation)  # a case stands for its assessment
    if _inputs.choice("follow", follow, ("all", "strength", "detailing")) == "all":
        return calculation

    def part(**inputs: Any) -> Any:
        result = calculation(**inputs)
        if not isinstance(result, Verdict):
            raise TypeError(f"follow = {follow!r} needs a verdict, not a {type(result).__name__}.")
        return {"utilisation": getattr(result, f"{follow}_utilisation")}

    return part


def run(
    calculation: Calculation,
    names: Sequence[str],
    points: Iterable[Any],
    total: int,
    progress: bool,
) -> tuple[dict[str, np.ndarray], np.ndarray]:
    """Each output at each point, with NaN for a gap, and the reason for each gap."""
    outputs: dict[str, np.ndarray] = {}
    reasons = np.full(total, "", dtype=object)
    quiet = not progress or _unattended()
    for row, point in enumerate(tqdm(points, total=total, delay=3, disable=quiet)):
        found, reasons[row] = attempt(calculation, dict(zip(names, point, strict=True)))
        for name, number in found.items():
            if name not in outputs:
                if name in names or name == "reason":
                    raise InputError(f"The calculation returns {name!r}: expected another name.")
                outputs[name] = np.full(total, np.nan)
            outputs[name][row] = number
    return outputs, reasons


def framed(frame: Any, outputs: Mapping[str, np.ndarray], reasons: np.ndarray) -> Any:
    """The `frame` of inputs, with a column for each output, in which a gap is missing."""
    import pandas

    for name, column in outputs.items():
        frame[name] = pandas.arrays.FloatingArray(
            np.nan_to_num(column, posinf=np.inf, neginf=-np.inf), np.isnan(column)
        )
    frame["reason"] = reasons
    return frame


def _unattended() -> bool:
    """Whether a program is running this notebook to store it: such a run takes no typing."""
    shell = running_shell()
    return getattr(shell, "parent_header", {}).get("content", {}).get("allow_stdin") is False


def attempt(calculation: Calculation, inputs: Mapping[str, Any]) -> tuple[dict[str, float], str]:
    try:
        result = calculation(**inputs)
    except _REFUSALS as error:
        return {}, str(error) or type(error).__name__
    for name in ("factor", "utilisation")[:: 1 if isinstance(result, Verdict) else -1]:
        if isinstance(getattr(result, name, None), numbers.Real):
            result = {name: getattr(result, name)}
    found = result if isinstance(result, Mapping) else {"result": result}
    if not found or not all(
        isinstance(number, numbers.Real | np.bool_) for number in found.values()
    ):
        raise InputError(
            f"The calculation returns a {type(result).__name__}: expected a number, a dict of "
            "numbers, or a result with a utilisation or a factor."
        )
    known = {name: float(number) for name, number in found.items() if not math.isnan(number)}
    return known, "" if len(known) == len(found) else "The calculation gave no number."


def single(calculation: Calculation, inputs: Mapping[str, Any]) -> float:
    found, reason = attempt(calculation, inputs)
    if reason:
        raise InputError(f"No result for {inputs}: {reason}")
    return next(iter(found.values()))
