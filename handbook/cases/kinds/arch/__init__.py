"""An arch's `keys`, the `structure` and `traffic` that they give, `doubts`, the `model`."""
