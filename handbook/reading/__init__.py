"""Read what people type and save: quantities, text and tables.

`text` decodes a file and `tables` splits it, for `surveys` and `class_lists`.
The latter asks `people` which columns name a student, `titles` which lines do not, and
`code_pages` about old encodings.
`quantities` reads a number with its unit.
"""

from handbook._discovery import on_demand

__all__ = ["class_lists", "surveys"]
__getattr__ = on_demand(__name__, __all__)
