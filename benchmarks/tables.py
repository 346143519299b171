"""Time `concretebook calc --table` from start to finish, on seeded tables of the tension chord."""

import random
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from concretebook.tables.decoding import LARGEST_FILE

ROWS = 10_000


def _write_table(path: Path, rows: int) -> Path:
    """As a German spreadsheet saves it, with few repeated cells."""
    draw = random.Random(rows).uniform
    lines = [
        f"case {row};{draw(1, 4):.5f};{draw(10, 30):.4f};{draw(28, 40):.4f};{draw(150, 430):.4f}" for row in range(rows)
    ]
    text = "\n".join(["name;rho [%];d_s [mm];E_c [GPa];sigma_sr", *lines])
    path.write_text(text.replace(".", ","), encoding="utf-8-sig")
    return path


def _seconds(table: Path, status: int, lines: int) -> float:
    command = [sys.executable, "-m", "concretebook", "calc", "tension-chord", "--table", str(table)]
    start = time.perf_counter()
    done = subprocess.run(command, capture_output=True, check=False)
    seconds = time.perf_counter() - start
    if (done.returncode, done.stdout.count(b"\n")) != (status, lines):
        raise RuntimeError(f"{table.name} gave status {done.returncode}: {done.stderr.decode(errors='replace')}")
    return seconds


def measure() -> list[tuple[str, str, str, str, bool]]:
    with tempfile.TemporaryDirectory() as folder:
        one, short, long = (
            _seconds(_write_table(Path(folder, f"{rows}.csv"), rows), 0, rows + 1) for rows in (1, ROWS, 10 * ROWS)
        )
        huge = Path(folder, "huge.csv")
        with huge.open("wb") as file:
            file.truncate(LARGEST_FILE + 1)
        refusal = _seconds(huge, 2, 0)
    one_row = f"{one:.2f} s for one row"
    return [
        ("A table of 10,000 rows", f"{short:.2f} s", one_row, "under 5 s", short < 5),
        (
            "A table of 100,000 rows",
            f"{long:.2f} s",
            f"{short:.2f} s for 10,000",
            "at most 12 times",
            long <= 12 * short,
        ),
        ("Refusing a table past the size limit", f"{refusal:.2f} s", one_row, "at most 2 times", refusal <= 2 * one),
    ]
