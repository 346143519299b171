"""Results that are slow to make, kept between builds."""

import os
from dataclasses import dataclass
from pathlib import Path


@dataclass(frozen=True)
class Entry:
    """One cached text. Its key is a fingerprint of all that the text depends on."""

    folder: Path
    key: str

    @property
    def path(self) -> Path:
        return self.folder / f"{self.key}.txt"

    def exists(self) -> bool:
        return self.path.is_file()

    def read(self) -> str:
        return self.path.read_text(encoding="utf-8")

    def write(self, text: str) -> None:
        """Replace the older versions, leaving no half-written file if the build is interrupted."""
        self.folder.mkdir(parents=True, exist_ok=True)
        for older in self.folder.glob("*.txt"):
            older.unlink(missing_ok=True)
        draft = self.path.with_suffix(f".{os.getpid()}")
        draft.write_text(text, encoding="utf-8")
        draft.replace(self.path)
