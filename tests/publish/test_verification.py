from pathlib import Path

import pytest

import concretebook as cb
from concretebook import data
from concretebook.publish import PublishError, verification

TESTS = Path(__file__).parents[1]


@pytest.mark.parametrize("check", verification.records()["check"], ids=lambda check: check["calculator"])
def test_each_listed_check_is_a_test_of_that_calculator(check):
    (path,) = TESTS.glob(f"*/test_{check['calculator'].replace('-', '_')}.py")
    assert f"def {check['test']}(" in path.read_text(encoding="utf-8")


def test_only_printed_values_are_shown_as_published(tmp_path):
    page = verification.verification_page(tmp_path)
    published = page.partition("## Published values")[2].partition("## Other programs")[0]
    printed = [case for id in cb.calculators() for case in data.cases(id) if case["origin"] == "printed"]
    assert published.count(" | $") == sum(len(case["expect"]) for case in printed)
    assert "| 124 MPa | 124 MPa |" in published
    assert f"- {cb.calculator('chord-ductility').title}" in page.partition("## Checked against nothing outside")[2]
    assert len(list(tmp_path.glob("*.svg"))) == len({item.tests for item in verification.comparisons()})


def test_a_missed_published_value_stops_the_build(monkeypatch, tmp_path):
    wrong = [{"origin": "printed", "source": "A source", "inputs": {}, "expect": {"s_r0": 250}, "rtol": 0.01}]
    monkeypatch.setattr(data, "cases", lambda id: wrong if id == "tension-chord" else [])
    monkeypatch.setattr(verification, "comparisons", list)
    with pytest.raises(PublishError, match="s_r0"):
        verification.verification_page(tmp_path)
