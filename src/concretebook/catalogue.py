"""Find the calculators. Each public module of a part holds one, under the module's own name."""

import pkgutil
import sys
from functools import cache
from importlib import import_module
from pathlib import Path
from types import ModuleType
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from concretebook.authoring import Calculator

PARTS = ("axial", "plasticity", "shear", "prestress")


def _modules(part: str) -> list[str]:
    found = pkgutil.iter_modules([str(Path(__file__).parent / part)])
    return [module.name for module in found if not module.name.startswith("_")]


@cache
def parts_by_id() -> dict[str, str]:
    return {name.replace("_", "-"): part for part in PARTS for name in _modules(part)}


def calculators() -> list[str]:
    """The ids of all calculators, part by part."""
    return list(parts_by_id())


def calculator(id: str) -> "Calculator":
    """The calculator with this id."""
    part = parts_by_id().get(id) if isinstance(id, str) else None
    if part is None:
        from concretebook.core.reading import unknown_key

        raise unknown_key(str(id), calculators(), "calculator")
    name = id.replace("-", "_")
    return getattr(import_module(f"concretebook.{part}.{name}"), name)


class _Part(ModuleType):
    """A package whose attributes are its calculators, imported on first use, instead of their modules."""

    def __getattr__(self, name: str) -> Any:
        if name not in self.__dir__():
            raise AttributeError(f"{self.__name__} has no calculator {name!r}")
        return calculator(name.replace("_", "-"))

    def __setattr__(self, name: str, value: Any) -> None:
        super().__setattr__(name, getattr(value, name, value) if isinstance(value, ModuleType) else value)

    def __dir__(self) -> list[str]:
        return _modules(self.__name__.rpartition(".")[2])


def expose_calculators(package: str) -> None:
    sys.modules[package].__class__ = _Part
