"""What compression does to a slender frame: it buckles it, and long before that it adds moment."""

from dataclasses import replace

from handbook.checks import Check, Checks

# Rankine's rule of article 12 keeps a very slender column at a third or a quarter of Euler's load.
MARGIN = 3.0


def check_margin(factor: float, name: str = "Buckling") -> Check:
    """The multiple of the loads that buckles the perfect, uncracked structure."""
    return Check(name, factor, MARGIN, article="Euler, with our margin", at_least=True)


def growth(factor: float) -> float:
    """1 / (1 - 1/factor), by which deflection multiplies moments; as at `MARGIN` if that fails."""
    return 1 / (1 - 1 / max(factor, MARGIN))


def deflected(checks: Checks) -> list[Check]:
    """The same checks, named as made with that growth."""
    return [replace(check, name=f"{check.name}, deflected") for check in checks]


def of_part(part: str, checks: list[Check]) -> list[Check]:
    return [replace(check, name=f"{part}: {check.name.lower()}") for check in checks]
