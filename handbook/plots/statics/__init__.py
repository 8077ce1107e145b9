"""The pictures of `handbook.statics`, which `plot()` finds by the name of their module."""
