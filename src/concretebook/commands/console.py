"""Writing to the terminal and to new files."""

import io
import re
import sys
import unicodedata
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import count
from pathlib import Path
from typing import TextIO

from concretebook.core.errors import InputError

FINE, WRONG, BAD_INPUT = 0, 1, 2

_ASCII = {
    **{"−": "-", "–": "-", "—": "-", "·": "*", "×": "x", "≤": "<=", "≥": ">=", "≠": "!=", "≈": "~", "±": "+/-"},
    **{"‰": "permille", "°": " deg", "√": "sqrt ", "∞": "infinity", "→": "->", "Ø": "dia", "ß": "ss", "…": "..."},
    **{"′": "'", "‘": "'", "’": "'", "“": '"', "”": '"', "§": "section ", "λ": "lambda", "Λ": "Lambda", "⁄": "/"},
}


def _ascii_sign(match: re.Match[str]) -> str:
    sign = match[0]
    if sign in _ASCII:
        return _ASCII[sign]
    name = unicodedata.name(sign, "")
    if name.startswith("GREEK"):
        return name.split()[-1].title() if sign.isupper() else name.split()[-1].lower()
    return "" if unicodedata.combining(sign) else "?"


def in_ascii(text: str) -> str:
    """σ becomes sigma, mm² becomes mm^2, and so on."""
    text = re.sub("[⁰¹²³⁴⁵⁶⁷⁸⁹⁻]+", r"^\g<0>", text).replace("≠", "!=")
    return re.sub(r"[^\x00-\x7f]", _ascii_sign, unicodedata.normalize("NFKD", text))


def say(text: str, stream: TextIO | None = None) -> None:
    """Print for a reader. Where the stream's code page lacks a sign, the whole text is spelt in ASCII."""
    stream = stream or sys.stdout
    try:
        text.encode(stream.encoding or "utf-8")
    except UnicodeError:
        text = in_ascii(text)
    print(text, file=stream)


def complain(message: str) -> None:
    """One line on standard error."""
    say("concretebook: " + re.sub(r"[\x00-\x1f\x7f-\x9f\u2028\u2029]+", " ", message), sys.stderr)


def expect_new(path: Path | None) -> None:
    """Refuse before any work is done."""
    if path is not None and (path.exists() or path.is_symlink()):
        raise InputError(f"{path} exists already, and is never overwritten. Choose another name.")


@contextmanager
def document(path: Path | None, encoding: str = "utf-8") -> Iterator[TextIO]:
    """A new file, or standard output as UTF-8. A file that could not be finished is removed."""
    if path is None:
        if isinstance(sys.stdout, io.TextIOWrapper) and not sys.stdout.isatty():
            sys.stdout.reconfigure(encoding="utf-8")
        elif isinstance(sys.stdout, io.TextIOWrapper):
            sys.stdout.reconfigure(errors="replace")
        yield sys.stdout
        return
    file = path.open("x", encoding=encoding)
    try:
        with file:
            yield file
    except BaseException:
        path.unlink()
        raise


def deliver(text: str, path: Path | None) -> None:
    """Plain text, to the terminal or to a new file."""
    if path is None:
        say(text)
    else:
        with document(path) as file:
            print(text, file=file)


def save_under_free_name(folder: Path, stem: str, suffix: str, content: bytes) -> Path:
    """Save as stem.suffix, stem-2.suffix and so on. A file that already holds this content is used again."""
    numbers = count(2)
    path = folder / f"{stem}{suffix}"
    while True:
        try:
            with path.open("xb") as file:
                file.write(content)
            return path
        except FileExistsError:
            if path.is_file() and path.stat().st_size == len(content) and path.read_bytes() == content:
                return path
        path = folder / f"{stem}-{next(numbers)}{suffix}"
