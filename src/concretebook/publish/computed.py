"""All that a build has to compute: notebook outputs, calculators and the verification page."""

import os
from collections.abc import Callable, Iterable
from concurrent.futures import ThreadPoolExecutor, as_completed
from functools import partial
from pathlib import Path

from concretebook.publish import calculator_pages, notebooks
from concretebook.publish.cache import Entry
from concretebook.publish.sources import digest, package_digest

CALCULATORS_PER_PROCESS = 6  # few enough to share the work evenly, enough to pay for starting Python
MOST_WORKERS = 8


class Computed:
    """Computes in parallel what the cache lacks."""

    def __init__(self, cache: Path, chapters: dict[str, Path], calculator_ids: Iterable[str]) -> None:
        package = package_digest(without=("publish", "static", "commands", "cli.py"))
        self._code = {name: notebooks.code_of(path.read_text(encoding="utf-8")) for name, path in chapters.items()}
        self.outputs = {name: Entry(cache / name, digest(package, *code)) for name, code in self._code.items()}
        self.calculators = {name: Entry(cache / "calculators" / name, package) for name in calculator_ids}
        self.verification = Entry(cache / "verification", package_digest(without=("static", "theme")))

    def refresh(self, report: Callable[[str], None]) -> None:
        jobs: dict[str, Callable[[], None]] = {
            f"ran {name}": partial(self._run, name) for name, entry in self.outputs.items() if not entry.exists()
        }
        missing = [(name, entry) for name, entry in self.calculators.items() if not entry.exists()]
        for start in range(0, len(missing), CALCULATORS_PER_PROCESS):
            batch = dict(missing[start : start + CALCULATORS_PER_PROCESS])
            jobs[f"drew {', '.join(batch)}"] = partial(calculator_pages.draw, batch)
        pool = ThreadPoolExecutor(min(_cores(), MOST_WORKERS))
        try:
            labels = {pool.submit(job): label for label, job in jobs.items()}
            for count, future in enumerate(as_completed(labels), 1):
                future.result()
                report(f"[{count}/{len(jobs)}] {labels[future]}")
        finally:
            pool.shutdown(cancel_futures=True)

    def _run(self, name: str) -> None:
        self.outputs[name].write(notebooks.run(name, self._code[name]))

    def verification_text(self) -> str:
        """The verification page as MyST. Its plots are in `verification.folder`."""
        if not self.verification.exists():
            from concretebook.publish.verification import verification_page

            self.verification.folder.mkdir(parents=True, exist_ok=True)
            self.verification.write(verification_page(self.verification.folder))
        return self.verification.read()


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
