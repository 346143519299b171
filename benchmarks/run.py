"""Run the benchmarks, all or those named, and print a Markdown table. Exits with 1 if a bar is missed."""

import argparse
import sys
from importlib import import_module
from pathlib import Path

from concretebook.publish.build import build

BENCHMARKS = ("library", "tables", "checker", "sliders", "pages", "book_build")
IN_THE_BROWSER = {"sliders", "pages"}


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("names", nargs="*", metavar="NAME", help=", ".join(BENCHMARKS))
    parser.add_argument("--site", type=Path, default=Path(__file__).parents[1] / "_build/site")
    arguments = parser.parse_args()
    names = arguments.names or BENCHMARKS
    if unknown := set(names) - set(BENCHMARKS):
        parser.error(f"there is no benchmark {unknown.pop()}")
    if IN_THE_BROWSER.intersection(names):
        build(arguments.site)
    rows = []
    for name in names:
        print(f"Measuring {name}", flush=True)
        measure = import_module(name).measure
        rows += measure(arguments.site.resolve()) if name in IN_THE_BROWSER else measure()
    print("\n| What | Measured | Baseline | Bar | |\n|---|---|---|---|---|")
    for *texts, met in rows:
        print("|", " | ".join(texts), "| met |" if met else "| MISSED |")
    return 0 if all(row[-1] for row in rows) else 1


if __name__ == "__main__":
    sys.exit(main())
