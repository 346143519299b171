import re
import tomllib
from pathlib import Path

import nbformat
import pytest
import yaml
from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

from concretebook.publish.sources import contents

ROOT = Path(__file__).parents[2]
PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]
NOTEBOOKS = sorted(ROOT.glob("notebooks/*/*.ipynb"))


def test_the_conda_environment_lists_what_the_project_needs():
    *conda, pip = yaml.safe_load((ROOT / "environment.yml").read_text())["dependencies"]
    assert conda == [f"python{PROJECT['requires-python']}", *PROJECT["dependencies"], "pip"]
    assert pip["pip"] == [*PROJECT["optional-dependencies"]["book"], "."]


def test_every_requirement_has_a_pin_that_satisfies_it():
    lines = (ROOT / "requirements.txt").read_text().splitlines()
    pins = [Requirement(line) for line in lines if not line.startswith("#")]
    versions = {canonicalize_name(pin.name): str(pin.specifier).removeprefix("==") for pin in pins}
    extras = PROJECT["optional-dependencies"]
    for wanted in map(Requirement, PROJECT["dependencies"] + extras["book"] + extras["dev"]):
        assert versions[canonicalize_name(wanted.name)] in wanted.specifier, wanted


@pytest.mark.parametrize("name", ["requirements.txt", "package-lock.json"])
def test_pins_name_no_registry(name):
    assert not re.search(r'index-url|"resolved"| @ ', (ROOT / name).read_text())


def test_the_contents_list_every_page_and_number_the_chapters_as_their_files_do():
    names = [page.name for page in contents(ROOT / "_toc.yml")]
    files = [*NOTEBOOKS, *ROOT.glob("book/*.md")]
    assert sorted(names) == sorted(path.relative_to(ROOT).with_suffix("").as_posix() for path in files)
    numbers = [int(Path(name).name[:2]) for name in names if name.startswith("notebooks/")]
    assert numbers == list(range(1, len(numbers) + 1))


def test_stored_notebooks_hold_no_images_errors_or_widget_state():
    assert NOTEBOOKS
    for path in NOTEBOOKS:
        notebook = nbformat.read(path, 4)
        assert "widgets" not in notebook.metadata, path
        for output in (output for cell in notebook.cells for output in cell.get("outputs", [])):
            assert output.output_type != "error", path
            assert all(kind.startswith("text/") for kind in output.get("data", {})), path
