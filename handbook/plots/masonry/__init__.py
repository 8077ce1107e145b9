"""The pictures of `handbook.masonry`, which `plot()` finds by the name of their module."""
