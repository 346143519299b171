"""Where the book's sources are, and what its table of contents holds."""

import hashlib
import json
import re
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

from concretebook.publish import PublishError

PACKAGE = Path(__file__).resolve().parent.parent


def book_source() -> Path:
    """The folder with `_toc.yml`: inside the package when installed from a wheel, else the checkout."""
    for folder in (PACKAGE / "_book", PACKAGE.parent.parent):
        if (folder / "_toc.yml").is_file():
            return folder
    raise PublishError(f"the book's sources are missing from {PACKAGE}: install concretebook again")


@dataclass(frozen=True)
class Page:
    name: str  # the path from the source folder, without a suffix
    part: str


def contents(toc: Path) -> list[Page]:
    """The pages in reading order."""
    import yaml

    tree = yaml.safe_load(toc.read_text(encoding="utf-8"))
    parts = tree.get("parts", [])
    chapters = [Page(chapter["file"], part.get("caption", "")) for part in parts for chapter in part["chapters"]]
    return [Page(tree["root"], ""), *chapters]


def chapter_of(calculator_id: str, source: Path) -> Path | None:
    """The notebook that teaches a calculator: the one that shows its widget most often, or else names it most."""
    name = rf"""(?:\b{calculator_id.replace("-", "_")}\b|calculator\(["']{calculator_id}["']\))"""
    best, best_uses = None, (0, 0)
    for path in sorted(source.glob("notebooks/*/*.ipynb"), key=lambda path: path.name):
        cells = json.loads(path.read_text(encoding="utf-8"))["cells"]
        code = "\n".join("".join(cell["source"]) for cell in cells if cell["cell_type"] == "code")
        if calculator_id not in code.replace("_", "-"):
            continue
        aliases = re.findall(rf"{name} as (\w+)", code) + re.findall(rf"(?m)^(\w+) = [\w.]*{name}$", code)
        names = "|".join([name, *(rf"\b{alias}\b" for alias in aliases)])
        uses = len(re.findall(rf"(?:{names})\.widget\(", code)), len(re.findall(names, code))
        if uses > best_uses:
            best, best_uses = path, uses
    return best


def digest(*texts: str, files: Iterable[Path] = ()) -> str:
    """A short fingerprint of some texts and files."""
    total = hashlib.sha256("\0".join(texts).encode())
    for path in sorted(files):
        total.update(path.name.encode() + b"\0" + path.read_bytes())
    return total.hexdigest()[:16]


def package_digest(*, without: tuple[str, ...] = ()) -> str:
    """A fingerprint of the package and of the libraries that shape its results."""
    from importlib.metadata import version

    skipped = {"__pycache__", "_book", *without}
    files = [
        path for path in PACKAGE.rglob("*") if path.is_file() and skipped.isdisjoint(path.relative_to(PACKAGE).parts)
    ]
    return digest(*map(version, ("numpy", "sympy", "matplotlib")), files=files)
