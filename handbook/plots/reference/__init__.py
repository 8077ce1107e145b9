"""The pictures of `handbook.reference`."""
