"""Which package may import which."""

import ast
import subprocess
import sys
from pathlib import Path

import pytest

import concretebook
from concretebook.catalogue import PARTS

ROOT = Path(concretebook.__file__).parent
GENERIC = {"core", "views", "authoring", "catalogue", "data", "__version__", "calculator", "calculators"}
ALLOWED = {
    "core": {"core"},
    "data": set(),
    "views": {"core", "views", "__version__"},
    "authoring": {"core", "views", "catalogue"},
    "catalogue": {"core", "authoring"},
    **{part: {"authoring", "catalogue", "core", "data", "InputError", *PARTS} for part in PARTS},
    "tables": GENERIC | {"tables"},
    "publish": GENERIC | {"publish"},
    "commands": GENERIC | {"commands", "tables", "publish"},
}
DISPLAY = {"matplotlib", "ipywidgets", "anywidget", "IPython", "sphinx"}


def imported(path):
    """Each dotted name that a file imports, also inside functions."""
    package = path.relative_to(ROOT.parent).parts[:-1]
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name.split(".") for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            start = package[: len(package) - node.level + 1] if node.level else ()
            yield from ([*start, *filter(None, (node.module or "").split(".")), alias.name] for alias in node.names)


@pytest.mark.parametrize("package", ALLOWED)
def test_layers(package):
    files = [*(ROOT / package).rglob("*.py"), *ROOT.glob(f"{package}.py")]
    assert files
    for path in files:
        for name in imported(path):
            if name[0] == "concretebook" and name[1:]:
                assert name[1] in ALLOWED[package], f"{path.name} imports {'.'.join(name)}"
            elif package in ("core", "data", *PARTS):
                assert name[0] not in DISPLAY | {"concretebook"}, f"{path.name} imports {name[0]}"


def test_every_package_has_a_rule():
    assert {path.parent.name for path in ROOT.glob("*/__init__.py")} <= set(ALLOWED)


def test_calculating_loads_no_display_library():
    script = (
        f"import sys, concretebook as cb; cb.calculator('tension-chord')(); assert not {DISPLAY} & set(sys.modules)"
    )
    subprocess.run([sys.executable, "-c", script], check=True)
