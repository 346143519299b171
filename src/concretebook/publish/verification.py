"""The verification page: what each calculator has been checked against, computed afresh for each build."""

import pkgutil
import tomllib
from collections.abc import Iterator
from importlib import import_module
from pathlib import Path
from typing import Any

from matplotlib.figure import Figure

import concretebook as cb
from concretebook import data
from concretebook.catalogue import PARTS
from concretebook.core.numbers import number_text
from concretebook.core.units import unit
from concretebook.data import Comparison
from concretebook.publish import PublishError
from concretebook.views.plot import COLOURS, svg

INTRODUCTION = """
A calculator is **verified** when it agrees with theory, with a source or with another program. It is **validated**
only where it agrees with laboratory tests. Every figure in the tables and plots below is computed when the book is
built, and a published value that we miss stops the build.

Every calculator also passes the same automatic tests. The browser agrees with Python, dimensions agree except in
formulas marked as empirical, and each printed line of the working gives its printed result. The book was written by
language models from scanned sources, and no engineer has certified it. It is for learning and checking, and replaces
no design code.
"""
OVERVIEW = """
*Published* counts the values printed in a source. *Computed* counts reference values from a second implementation of
the same formulas, also written by a model: they can catch a slip in coding, but not a wrong formula, and they are not
published results. *Other program* is software by other people.
"""


def comparisons() -> list[Comparison]:
    """Each part keeps its comparisons with tests in modules named `_evidence_*`."""
    found = []
    for part in PARTS:
        for module in pkgutil.iter_modules(import_module(f"concretebook.{part}").__path__):
            if module.name.startswith("_evidence"):
                found += import_module(f"concretebook.{part}.{module.name}").comparisons()
    return found


def records() -> dict[str, list[dict[str, Any]]]:
    return tomllib.loads((Path(data.__file__).parent / "verification.toml").read_text(encoding="utf-8"))


def _table(heading: list[str], rows: list[list[str]]) -> str:
    return "\n".join("| " + " | ".join(row) + " |" for row in [heading, ["---"] * len(heading), *rows])


def _count(id: str, origin: str) -> int:
    return sum(len(case["expect"]) for case in data.cases(id) if case["origin"] == origin)


def _title(id: str) -> str:
    return cb.calculator(id).title


def _published(id: str) -> str:
    calculator, rows = cb.calculator(id), []
    for case in (case for case in data.cases(id) if case["origin"] == "printed"):
        result, source = calculator(**case["inputs"]), case["source"]
        for key, printed in case["expect"].items():
            step, ours = calculator.outputs[key], result[key]
            if abs(ours - printed) > case.get("atol", 0) + case["rtol"] * abs(printed):
                raise PublishError(f"{id} gives {key} = {ours:g}, but {case['source']} prints {printed:g}")
            difference = f"{100 * (ours / printed - 1):+.1f} %".replace("-", "−") if printed else ""
            difference = "0.0 %" if difference[1:] == "0.0 %" else difference
            rows.append([source, f"${step.symbol}$", step.text(printed, 5), step.text(ours), difference])
            source = "the same"
    table = _table(["Source and case", "Quantity", "Published", "Ours", "Difference"], rows)
    return f":::{{admonition}} {calculator.title} ({len(rows)})\n:class: dropdown\n{table}\n:::"


def _plot(series: list[Comparison], path: Path) -> None:
    """Test over calculation for each specimen, a row for each model."""
    height = 0.75 + 0.5 * len(series)
    figure = Figure(figsize=(5.6, height), facecolor="white")
    axes = figure.add_axes((0.04, 0.55 / height, 0.92, 1 - 0.6 / height))
    axes.axvline(1, zorder=0, color=COLOURS["grey"], linestyle="--", linewidth=1)
    for row, item in enumerate(series):
        axes.plot(
            item.ratios, [row] * len(item.ratios), "o", color=COLOURS["blue"], markerfacecolor="none", markersize=5
        )
        axes.plot(item.mean, row, "|", color=COLOURS["red"], markersize=14, markeredgewidth=2)
        place = {"xycoords": ("axes fraction", "data"), "va": "center", "bbox": {"color": "white", "pad": 0}}
        axes.annotate(f"{item.model}: {item.quantity}", (0, row - 0.42), fontsize=8, **place)  # type: ignore[arg-type]
    ratios = [ratio for item in series for ratio in item.ratios]
    axes.set(
        ylim=(len(series) - 0.6, -0.8), yticks=[], xlim=(min(0.6, min(ratios) - 0.05), max(1.4, max(ratios) + 0.05))
    )
    axes.set_xlabel("Test / calculation (rings: specimens; bar: mean)", fontsize=9)
    axes.tick_params(labelsize=8)
    axes.spines[["top", "right", "left"]].set_visible(False)
    path.write_text(svg(figure), encoding="utf-8")


def _laboratory(tests: list[Comparison], directory: Path) -> Iterator[str]:
    for number, name in enumerate(dict.fromkeys(item.tests for item in tests), 1):
        series = [item for item in tests if item.tests == name]
        remarks = list(dict.fromkeys(item.remark for item in series if item.remark))
        rows = [
            [
                item.model + (f" ({remarks.index(item.remark) + 1})" if item.remark and len(remarks) > 1 else ""),
                item.quantity,
                str(len(item.ratios)),
                f"{item.mean:.2f}",
                f"{number_text(item.scatter / unit('%').factor, 2)} %" if len(item.ratios) > 1 else "",
                "prediction" if item.is_prediction else "recalculation",
            ]
            for item in series
        ]
        _plot(series, directory / f"tests-{number}.svg")
        yield f"**{name}**"
        yield _table(["Model", "Quantity", "Tests", "Mean", "Scatter", "Kind"], rows)
        yield (
            "\n".join(f"{index}. {text}" for index, text in enumerate(remarks, 1))
            if len(remarks) > 1
            else "".join(remarks)
        )
        yield f"![Test over calculation for each specimen, by model. The table has the means.](tests-{number}.svg)"


def verification_page(directory: Path) -> str:
    """The page as MyST. Its plots are written to `directory`."""
    ids, tests, record = cb.calculators(), comparisons(), records()
    outside = {check["calculator"] for check in record["check"] if check.get("outside")}
    tested = {item.calculator for item in tests}
    overview = [
        [
            _title(id),
            str(_count(id, "printed")),
            str(_count(id, "computed")),
            "yes" * (id in outside),
            "yes" * (id in tested),
        ]
        for id in ids
    ]
    unchecked = [_title(id) for id in ids if not _count(id, "printed") and id not in outside | tested]
    checks = [[_title(check["calculator"]), check["against"], check["agreement"]] for check in record["check"]]
    sections = [
        INTRODUCTION,
        "## At a glance",
        OVERVIEW,
        _table(["Calculator", "Published", "Computed", "Other program", "Laboratory"], overview),
        "## Checked against nothing outside",
        "These have no published value, no other program and no laboratory test behind them. They rest on their "
        "derivations, on limit cases and on our own second implementation.",
        "\n".join(f"- {title}" for title in unchecked),
        "In the other calculators too, only the quantities listed below were checked from outside. No rule of a design "
        "code was checked against the code's own text.",
        "## Published values",
        "Sources round their results, often to two digits. Where a source leaves inputs out, we had to "
        "assume or fit them.",
        *(_published(id) for id in ids if _count(id, "printed")),
        "## Other programs and methods",
        "These run with the package's tests. The last column is the tolerance that they enforce.",
        _table(["Calculator", "Checked against", "Agreement"], checks),
        "## Laboratory tests",
        "Each table gives the ratio of test to calculation: above 1, the model is on the safe side. The scatter is the "
        "coefficient of variation. A *recalculation* uses measured or fitted inputs, so it says less than "
        "a prediction. "
        "The data belong to the experimenters named, and were transcribed from the sources by a model.",
        *_laboratory(tests, directory),
        "## Misprints in the sources",
        "We read scans. We list only what a fault of scanning could not have caused.",
        _table(["Where", "What we found"], [[item["where"], item["what"]] for item in record["misprint"]]),
    ]
    return "\n\n".join(section.strip() for section in sections) + "\n"
