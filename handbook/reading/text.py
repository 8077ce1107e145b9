"""A user's file as bytes, then as text."""

import codecs
import os
import re
from pathlib import Path

from handbook import InputError

MOST_BYTES = 10_000_000
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


class TooLarge(InputError):
    pass


def read_bytes(path: str | os.PathLike[str], most: int = MOST_BYTES) -> bytes:
    try:
        with Path(path).expanduser().open("rb") as file:
            content = file.read(most + 1)
    except (OSError, ValueError) as error:
        raise InputError(f"{path} cannot be read: {getattr(error, 'strerror', error)}.") from error
    return within_limit(content, str(path), most)


def within_limit(content: bytes, name: str, most: int = MOST_BYTES) -> bytes:
    if len(content) > most:
        raise TooLarge(f"{name} is too large: expected at most {most // 10**6} MB.")
    return content


def decode(content: bytes, name: str) -> str:
    """UTF-8, UTF-16 or else Windows-1252, with every line ending as a newline."""
    marked = [encoding for mark, encoding in _MARKS if content.startswith(mark)][:1]
    if not marked and b"\0" in content[:2]:
        marked = ["utf-16-be" if content[0] == 0 else "utf-16-le"]
    for encoding in marked or ["utf-8-sig", "cp1252"]:
        try:
            text = content.decode(encoding)
        except UnicodeDecodeError as error:
            # Read as Windows-1252, a damaged UTF-8 file would turn each "é" into "Ã©".
            if encoding == "utf-8-sig" and re.search(b"\xc3[\xa0-\xbf]", content):
                line = content.count(b"\n", 0, error.start) + 1
                raise InputError(
                    f"{name}, line {line}: this mixes UTF-8 with another encoding. Save it again "
                    "as UTF-8."
                ) from error
            continue
        if "\0" not in text:
            return text.lstrip("\ufeff").replace("\r\n", "\n").replace("\r", "\n")
    raise InputError(f"{name} is not text: expected UTF-8, UTF-16 or Windows-1252.")
