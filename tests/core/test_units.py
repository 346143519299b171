import pint
import pytest

from concretebook.core.errors import ModelError
from concretebook.core.units import base_name, unit


@pytest.mark.parametrize(
    ("name", "factor", "force", "length", "base", "latex"),
    [
        ("", 1, 0, 0, "", ""),
        ("%", 0.01, 0, 0, "", r"\%"),
        ("‰", 0.001, 0, 0, "", r"\text{‰}"),
        ("mrad", 0.001, 0, 0, "", r"\mathrm{mrad}"),
        ("°", 1, 0, 0, "°", r"^\circ"),
        ("mm²", 1, 0, 2, "mm²", r"\mathrm{mm^2}"),
        ("GPa", 1000, 1, -2, "MPa", r"\mathrm{GPa}"),
        ("kNm", 1e6, 1, 1, "Nmm", r"\mathrm{kNm}"),
        ("kNm²", 1e9, 1, 2, "N·mm²", r"\mathrm{kNm^2}"),
        ("kN/m", 1, 1, -1, "N/mm", r"\mathrm{kN/m}"),
        ("mm²/m", 0.001, 0, 1, "mm", r"\mathrm{mm^2/m}"),
        ("1/kN", 0.001, -1, 0, "1/N", r"\mathrm{1/kN}"),
        ("m⁻¹", 0.001, 0, -1, "1/mm", r"\mathrm{m^{-1}}"),
    ],
)
def test_display_units(name, factor, force, length, base, latex):
    found = unit(name)
    assert (found.factor, found.force, found.length, found.latex) == (factor, force, length, latex)
    assert found.angle == (name == "°")
    assert base_name(found) == base
    assert unit(base).dimension == found.dimension


def test_factors_agree_with_pint():
    registry = pint.UnitRegistry()
    for name in ["µm", "cm", "dm", "km", "inch", "ft", "MN", "GN", "kgf", "lbf", "kip", "Pa", "kPa", "psi", "ksi"]:
        ours = unit(name)
        theirs = registry.Quantity(1.0, name).to(f"N**{ours.force} * mm**{ours.length}").magnitude
        assert ours.factor == pytest.approx(theirs, rel=1e-14), name


def test_an_unknown_display_unit_is_the_authors_fault():
    with pytest.raises(ModelError, match="furlong"):
        unit("furlong")
