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
    print("\n| What | Measured | Baseline | Bar | |\n|---|---|---|---|---|")
    all_met = True
    for name in names:
        measure = import_module(name).measure
        for *texts, met in measure(arguments.site.resolve()) if name in IN_THE_BROWSER else measure():
            print("|", " | ".join(texts), "| met |" if met else "| MISSED |", flush=True)
            all_met &= met
    return 0 if all_met else 1


if __name__ == "__main__":
    sys.exit(main())
