"""A file that is not Unicode does not say what its letters are: tell when to ask."""

import codecs
import re

from handbook import InputError

_LIKELY = {
    "cp1252": "Western",
    "cp1250": "Central European",
    "cp850": "DOS",
    "cp852": "Central European DOS",
    "mac-roman": "Macintosh",
    "cp1254": "Turkish",
    "cp1251": "Cyrillic",
}
# French, German, Spanish, Portuguese, Italian and Catalan, Nordic, and what Windows-1250 shares.
_ALPHABETS = (
    "àâçéèêëîïôöùûüÿæœ", "äöüßé", "áéíóúüñ", "áàâãçéêíóôõú", "àèéìíòóùúïç", "åäöæøé", "šžáéíóú",
)  # fmt: skip
# No Western name has these, but other code pages, read as Windows-1252, are full of them.
_FOREIGN = re.compile(r"ñ(?![aeiouáéíóú])|[ìòù][a-z]|è[aou]|[^\x00-\x7f]{3}|[aeiou]æ$")
# Inside a word, a dash, an apostrophe or a hard space is another code page's letter.
_BETWEEN_WORDS = re.compile(
    r"[\x00-@\[-`{-\x7f«»ªº]|[\xa0–](?![a-z])|(?<!\w{3})[’´]|[’´](?![a-gi-z])"
)


def is_unmarked(content: bytes) -> bool:
    """Whether `text.decode` can only assume Windows-1252."""
    if b"\0" in content or content.startswith(codecs.BOM_UTF8):
        return False
    try:
        content.decode()
    except UnicodeDecodeError:
        return not re.search(b"\xc3[\xa0-\xbf]", content)
    return False


def decode_as(encoding: str, content: bytes, name: str) -> str:
    try:
        return content.decode(encoding)
    except LookupError:
        raise InputError(
            f"encoding = {encoding!r}: expected a name such as {', '.join(_LIKELY)}."
        ) from None
    except UnicodeError as error:
        line = content.count(b"\n", 0, getattr(error, "start", 0)) + 1
        raise InputError(f"{name}, line {line} is not in {encoding}: try another.") from error


def looks_western(name: str) -> bool:
    """Whether each word could be spelled so in one language of western Europe."""
    for word in _BETWEEN_WORDS.split(name):
        accented = {letter for letter in word.lower() if not letter.isascii()}
        if accented and (
            not any(accented <= set(alphabet) for alphabet in _ALPHABETS)
            or _FOREIGN.search(word.lower())
            or re.search("[a-z][À-ÞŠŽŒŸ]|[A-Z][À-ÞŠŽŒŸ][a-z]", word)
        ):
            return False
    return True


def readings(written: bytes) -> dict[str, str]:
    """What these bytes say in each likely code page that has them all."""
    every = {page: written.decode(page, "replace") for page in _LIKELY}
    return {page: text for page, text in every.items() if "\ufffd" not in text}


def unknown(content: bytes, name: str, line: int) -> InputError:
    """A refusal that shows the line in each code page, for the reader to pick the right one."""
    written = content.splitlines()[line - 1]
    words = b" ".join(word for word in re.split(rb"[;,\t|]", written) if not word.isascii())
    choices = "".join(
        f"\n  --encoding {page:10} {text} ({_LIKELY[page]})"
        for page, text in readings(words[:40]).items()
    )
    return InputError(
        f"{name}, line {line}: this file is not UTF-8, and its encoding cannot be told. Save it "
        f"as xlsx or CSV UTF-8, or give the code page that spells it right:{choices}"
    )
