"""The pictures of `handbook.concrete`, which `plot()` finds by the name of their module."""
