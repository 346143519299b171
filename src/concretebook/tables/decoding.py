"""From a file's bytes to its text."""

import codecs
import re
import sys
from pathlib import Path

from ..core.errors import InputError
from ..core.reading import quoted

LARGEST_FILE = 50_000_000  # bytes
MOST_LINES = 500_000

_BYTE_ORDER_MARKS = [
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
]
_OTHER_FORMATS = {
    b"PK\x03\x04": "a workbook or a ZIP archive",
    b"\xd0\xcf\x11\xe0": "an Excel workbook",
    b"%PDF": "a PDF",
    b"\x1f\x8b": "compressed",
}


def load(path: str) -> bytes:
    """The bytes of a file, or of standard input for "-". A file past the limit is refused unread."""
    too_large = InputError(f"The table is larger than the limit of {LARGEST_FILE // 10**6} MB. Split it.")
    try:
        if path == "-":
            data = sys.stdin.buffer.read(LARGEST_FILE + 1)
        elif Path(path).stat().st_size > LARGEST_FILE:
            raise too_large
        else:
            with open(path, "rb") as file:
                data = file.read(LARGEST_FILE + 1)
    except OSError as error:
        raise InputError(f"Cannot read {path}: {error.strerror}.") from None
    if len(data) > LARGEST_FILE:
        raise too_large
    return data


def decode(data: bytes, encoding: str | None = None) -> tuple[str, list[str]]:
    """The text, with its line ends made \\n, and a note if the encoding had to be assumed."""
    for signature, kind in _OTHER_FORMATS.items():
        if data.startswith(signature):
            raise InputError(f"The file is {kind}, not a CSV table. Save the sheet as CSV.")
    encoding = encoding or _marked_encoding(data)
    notes = []
    try:
        text = data.decode(encoding or "utf-8")
    except LookupError:
        raise InputError(f"Unknown encoding {quoted(encoding or '')}. Try utf-8, cp1252 or cp1250.") from None
    except UnicodeError:
        if encoding:
            raise InputError(f"The file is not valid {encoding}. Save it again as CSV UTF-8.") from None
        text = _as_windows(data)
        notes.append("The file is not UTF-8 and was read as Windows-1252. If letters look wrong, give --encoding.")
    text = text.replace("\ufeff", "").rstrip("\x1a\x00").replace("\r\r\n", "\n")
    text = text.replace("\r\n", "\n").replace("\r", "\n")
    if "\x00" in text:
        line = text.count("\n", 0, text.index("\x00")) + 1
        raise InputError(f"line {line} holds binary data (a zero byte), not text. Save the sheet as CSV.")
    if text.count("\n") > MOST_LINES:
        raise InputError(f"The table is longer than the limit of {MOST_LINES} lines. Split it.")
    return text, notes


def _as_windows(data: bytes) -> str:
    """Windows-1252; but a UTF-8 file with a stray byte or two keeps its other letters."""
    text = data.decode("utf-8", errors="surrogateescape")
    stray = re.compile("[\udc80-\udcff]")
    if 2 * len(stray.findall(text)) > len(re.findall("[^\x00-\x7f]", text)):
        return data.decode("cp1252", errors="replace")
    return stray.sub(lambda byte: bytes([ord(byte[0]) - 0xDC00]).decode("cp1252", errors="replace"), text)


def _marked_encoding(data: bytes) -> str | None:
    for mark, encoding in _BYTE_ORDER_MARKS:
        if data.startswith(mark):
            return encoding
    # UTF-16 with no mark: digits and Latin letters leave every second byte zero.
    head = data[:2000]
    for encoding, high_bytes in (("utf-16-le", head[1::2]), ("utf-16-be", head[::2])):
        if 2 * high_bytes.count(0) > len(high_bytes):
            return encoding
    return None
