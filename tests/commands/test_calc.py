import json
import os
import subprocess
import sys

import pytest
from support.terminal import run

import concretebook as cb
from concretebook.commands.console import in_ascii


def as_json(*words):
    outcome = run("calc", *words, "--json")
    assert (outcome.status, outcome.err) == (0, "")
    return json.loads(outcome.out)


def test_list_names_every_calculator():
    assert [line.split()[0] for line in run("list").out.splitlines()] == cb.calculators()


def test_json_is_in_base_units():
    assert as_json("tie", "N=80 kN", "E_c=32,0GPa") == {
        "inputs": {"N": 80e3, "A_c": 40e3, "E_c": 32e3, "n": 1, "load": "short"},
        "outputs": {"sigma": 2, "eps": pytest.approx(2 / 32e3), "reserve": pytest.approx(0.8**0.5)},
        "warnings": [],
    }


def test_no_solution_is_null_with_a_warning():
    found = as_json("tie", "N=800kN")
    assert found["outputs"]["reserve"] is None
    assert found["warnings"] == ["The tie cracks: σ = 20 MPa.", "reserve has no solution. The tie has failed."]


@pytest.mark.parametrize("words", ["N=80 kN n=2", "N = 80 kN n = 2", "N= 80000 n =2", "N=80kN --preset thick n=2"])
def test_words_as_the_shell_cuts_them(words):
    inputs = as_json("tie", *words.split())["inputs"]
    assert (inputs["N"], inputs["n"]) == (80e3, 2)


def test_a_preset_gives_way():
    assert as_json("tie", "--preset", "thin-tie")["outputs"]["sigma"] == 2.5
    assert as_json("tie", "--preset", "Thin tie", "N=20kN")["outputs"]["sigma"] == 1
    assert as_json("tie", "--preset", "Thin tie", "a=100")["outputs"]["sigma"] == 5


@pytest.mark.parametrize(
    ("words", "message"),
    [
        ("calc", "Name a calculator"),
        ("calc N=1", "Name a calculator"),
        ("clac", "calc"),
        ("calc tension-cord", "Did you mean tension-chord?"),
        ("calc tie Ec=1", "Did you mean E_c?"),
        ("calc tie sigma=1", "concretebook check"),
        ("calc tie E_c=33,600", "33.600 or 33600"),
        ("calc tie E_c=33.6", "Did you mean 33.6 GPa?"),
        ("calc tie E_c=3kN", "is a force, but E_c is a stress"),
        ("calc tie N=nan", "not a finite number"),
        ("calc tie N=", "N is empty"),
        ("calc tie N=1 200", "not key=value"),
        ("calc tie N=1 N=2", "twice"),
        ("calc tie =1", "not key=value"),
        ("calc tie load=never", "short, long"),
        ("calc tie a=100 A_c=5", "both set A_c"),
        ("calc tie --preset tie", "can mean"),
        ("calc tie --preset zzz", "Thin tie, Thick tie"),
        ("calc tie --jsn", "--jsn"),
        ("calc tie --json --latex", "not allowed"),
        ("calc tie --semicolons", "only with --table"),
        ("calc tie -o no/such/folder/sheet.txt", "sheet.txt"),
        ("list all", "all"),
        ("build", "DIR"),
        ("serve --port 70000", "65535"),
    ],
)
def test_bad_input_is_one_line_and_status_2(words, message):
    run(*words.split()).assert_refused(message)


def test_help_shows_inputs_units_and_ranges():
    text = " ".join(run("calc", "tie", "--help").out.split())
    assert "E_c modulus [MPa]; default 30 GPa; at least 1 GPa and at most 100 GPa" in text
    for part in ("one of short, long", "in place of A_c: a side [mm]", "sigma stress [MPa]", "Thin tie", "--table"):
        assert part in text
    assert "key=value" in run("check", "--help").out


def test_output_never_overwrites(tmp_path):
    path = tmp_path / "Blatt ü.txt"
    assert run("calc", "tie", "-o", path) == (0, "", "")
    run("calc", "tie", "N=1", "-o", path).assert_refused("exists already")
    assert path.read_text(encoding="utf-8") == run("calc", "tie").out


def test_signs_are_spelt_out_in_ascii():
    assert in_ascii("σ_sr ≤ −1\u202f200·10⁻³ mm², Δε = 2 ‰, Plähn") == (
        "sigma_sr <= -1 200*10^-3 mm^2, Deltaepsilon = 2 permille, Plahn"
    )


def python(*words, **environment):
    return subprocess.run([sys.executable, *words], capture_output=True, env=os.environ | environment, check=True)


def test_a_windows_code_page_gets_readable_text():
    words = ("-m", "concretebook", "calc", "tension-chord", "sigma_sr=400")
    text = python(*words, PYTHONIOENCODING="cp850").stdout.decode("cp850")
    assert "permille" in text
    assert "?" not in text


def test_calc_imports_no_graphics():
    script = (
        "import sys, concretebook.cli as c; c.main(['calc', 'tension-chord']); print(*sys.modules, file=sys.stderr)"
    )
    loaded = set(python("-c", script).stderr.decode().split())
    assert "sympy" in loaded
    assert not {"matplotlib", "ipywidgets", "IPython", "sphinx"} & loaded
