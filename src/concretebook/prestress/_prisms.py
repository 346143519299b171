"""The prisms with ducts that Hars (2006) collects, as far as they resemble a piece of web."""

from typing import Any, Unpack

from concretebook import data
from concretebook.authoring import Mark, marks

#: The kinds of duct in the table, by the kind that a code rule names.
KINDS = {"empty": ("empty",), "plastic": ("plastic_with_tendon",), "steel": ("steel_grout_only", "steel_with_tendon")}
LEGEND = {"empty": "", "plastic": "", "steel": "; × grout without a tendon"}


def prisms(*kinds: str) -> list[dict[str, Any]]:
    """Leaves out squat prisms, pilot tests, solid bars, cracked prisms and ducts of an unknown kind."""
    return [row for row in data.table("hars-prisms") if row["in_statistics"] and (not kinds or row["duct"] in kinds)]


def prism_marks(*kinds: str, **style: Unpack[marks.Style]) -> Mark:
    rows = prisms(*kinds)
    return marks.measured([row["delta"] for row in rows], [row["eta_D_test"] for row in rows], **style)


def prisms_by_filling(duct: str, **style: Unpack[marks.Style]) -> list[Mark]:
    """The tests for one kind of duct. Most steel ducts held grout alone, and are weaker than those with a tendon."""
    markers: dict[bool, marks.Style] = {True: {"marker": "cross", "colour": "grey"}, False: {}}
    return [prism_marks(kind, **(style | markers[kind == "steel_grout_only"])) for kind in KINDS[duct]]
