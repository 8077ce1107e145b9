"""The arch kind: its `keys`, the `structure` and `traffic` that they give, `doubts`, the `model`."""
