"""The pictures of `handbook.structures`, which `plot()` finds by the name of their module."""
