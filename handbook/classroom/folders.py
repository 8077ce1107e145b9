"""The files that were handed in: loose, in folders, or in a zip that is never unpacked on disk."""

import io
import re
import zipfile
import zlib
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path, PurePosixPath

from handbook import InputError
from handbook.reading.text import MOST_BYTES, TooLarge, read_bytes, within_limit

MOST_ZIP_BYTES = 200_000_000
MOST_UNPACKED = 500_000_000
MOST_FILES = 5000
_RECEIPT = re.compile(r".*_attempt_[\d-]{19}\.txt")  # Blackboard adds one to each submission


@dataclass(frozen=True)
class File:
    """`parts` are its folders and its name, below what the teacher gave."""

    origin: str
    parts: tuple[str, ...]
    content: bytes


def files(root: Path, *, alone: bool) -> Iterator[File | InputError]:
    """Each file at `root`, or why it cannot be read. One too large is refused if it is `alone`."""
    if not root.exists():
        raise InputError(f"{root} does not exist: expected a file or folder of answers.")
    for file in sorted(root.rglob("*")) if root.is_dir() else [root]:
        parts = file.relative_to(root).parts
        if parts and (not file.is_file() or _passed_over(parts)):
            continue
        try:
            if _is_zip(file.name):
                whole = File(str(file), parts, read_bytes(file, MOST_ZIP_BYTES))
                yield from _Unpacker().unpack(whole)
            else:
                yield File(str(file), parts or (file.name,), read_bytes(file))
        except InputError as error:
            if isinstance(error, TooLarge) and alone and not parts:
                raise
            yield error


class _Unpacker:
    """One allowance for a zip and the zips that students put in it."""

    def __init__(self) -> None:
        self.count = self.size = 0

    def unpack(self, file: File, *, inner: bool = False) -> Iterator[File | InputError]:
        archive = self._open(file)
        entries = [(entry, _parts(entry)) for entry in archive.infolist() if not entry.is_dir()]
        wanted = [(entry, parts) for entry, parts in entries if not _passed_over(parts)]
        if not wanted:
            raise InputError(f"{file.origin} is empty: expected notebooks or tables in it.")
        for entry, parts in wanted:
            origin = "/".join((file.origin, *parts))
            try:
                member = File(origin, file.parts + parts, _read(archive, entry, origin))
                if _is_zip(origin) and not inner:
                    yield from self.unpack(member, inner=True)
                else:
                    yield member
            except InputError as error:
                yield error

    def _open(self, file: File) -> zipfile.ZipFile:
        # Counted by their signature, because merely listing a million entries takes a gigabyte.
        count = self.count + file.content.count(b"PK\1\2")
        if count <= MOST_FILES:
            try:
                archive = zipfile.ZipFile(io.BytesIO(file.content))
            except (zipfile.BadZipFile, ValueError, NotImplementedError) as error:
                raise InputError(f"{file.origin} is not a whole zip: download it again.") from error
            size = self.size + sum(min(e.file_size, MOST_BYTES) for e in archive.infolist())
            if size <= MOST_UNPACKED:
                self.count, self.size = self.count + len(archive.infolist()), size
                return archive
        raise TooLarge(
            f"{file.origin} is too large: expected at most {MOST_FILES:,} files, and "
            f"{MOST_UNPACKED // 10**6} MB unpacked."
        )


def _read(archive: zipfile.ZipFile, entry: zipfile.ZipInfo, origin: str) -> bytes:
    # Other methods expand a whole block, however little of it is asked for.
    if entry.flag_bits & 1 or entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        raise InputError(f"{origin} has a password or a rare compression: unpack the zip first.")
    try:
        with archive.open(entry) as member:
            content = member.read(min(entry.file_size, MOST_BYTES) + 1)
    except (zipfile.BadZipFile, zlib.error, EOFError, ValueError, NotImplementedError) as error:
        raise InputError(f"{origin} is damaged: download the zip again.") from error
    return within_limit(content, origin)


def _parts(entry: zipfile.ZipInfo) -> tuple[str, ...]:
    try:  # many programs write UTF-8 without saying so
        name = entry.filename.encode("cp437").decode()
    except UnicodeError:
        name = entry.filename
    parts = PurePosixPath(name.replace("\\", "/")).parts
    return tuple(part for part in parts if part not in ("/", "..")) or ("unnamed",)


def _is_zip(name: str) -> bool:
    return name.lower().endswith(".zip")


def _passed_over(parts: tuple[str, ...]) -> bool:
    """A key among the answers must not earn marks for those who handed in nothing."""
    is_ours = parts[-1] in ("key.json", "key.csv") or bool(_RECEIPT.fullmatch(parts[-1]))
    return is_ours or any(part.startswith((".", "~$", "__MACOSX")) for part in parts)
