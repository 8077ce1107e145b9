"""All that only one chapter uses, in a folder named as its notebook is, less the number.

Each holds `figures.py`, `exercises.py` and `ledger.py`, as far as the chapter has any. These
folders are not public API: the calculations that a reader calls are in the other packages.
"""
