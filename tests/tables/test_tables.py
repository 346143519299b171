import io
import random
import sys

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support.terminal import run, run_table, tie

import concretebook as cb
from concretebook.core.reading import read_text
from concretebook.tables.cases import BLOCK
from concretebook.tables.cells import DecimalMark, cell_reader, column_factor
from concretebook.tables.decoding import LARGEST_FILE, MOST_LINES
from concretebook.tables.header import Column
from concretebook.tables.parsing import Table
from concretebook.tables.writing import as_text

CLEAN = "name,N [kN],A_c [cm²],load\nZürich,80.5,402.5,short\nBern,1.125,450,long\n"
GERMAN = CLEAN.replace(",", ";").replace(".", ",")


def test_a_clean_file(tmp_path):
    outcome = run_table(tmp_path, CLEAN)
    assert (outcome.status, outcome.err) == (0, "")
    assert outcome.out.splitlines() == [
        "name,N [kN],A_c [cm²],load,sigma [MPa],eps,reserve,warnings,error",
        "Zürich,80.5,402.5,short,2,6.66666666667e-05,0.894427191,,",
        "Bern,1.125,450,long,0.025,2.5e-06,0.998749217772,,",
    ]


SAVED = {
    **{name: CLEAN.encode(name) for name in ("utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252")},
    "semicolons and decimal commas": GERMAN,
    "semicolons and decimal points": CLEAN.replace(",", ";"),
    "Unicode text": GERMAN.replace(";", "\t").replace("\n", "\r\n").encode("utf-16"),
    "quoted decimal commas": "\n".join('"' + line.replace(";", '","') + '"' for line in GERMAN.splitlines()),
    "old Mac lines": CLEAN.replace("\n", "\r"),
    "separator line": "sep=;\n" + GERMAN,
    "title": 'Ties, by N and load,,,\n"12 March"\n\n' + CLEAN,
    "pasted from Markdown": f"```csv\n{CLEAN}```\n",
    "empty rows": CLEAN.replace("\n", "\n\n,,,\n"),
    "empty columns": CLEAN.replace("\n", ",,\n"),
    "stray spaces": CLEAN.replace(",", " \xa0, "),
    "letter case": CLEAN.replace("A_c", "a_C").replace("load", "LOAD").replace("long", "Long"),
    "other ways to give units": CLEAN.replace("N [kN]", "N in kN").replace("A_c [cm²]", "A c (cm²)"),
    "row of units": CLEAN.replace("N [kN],A_c [cm²],load", "N,A_c,load\n,[kN],cm²,-"),
    "units in cells": CLEAN.replace("80.5", "80500 N").replace("450", "0.045 m2"),
    "repeated header": CLEAN.replace("Bern", CLEAN.splitlines()[0] + "\nBern"),
}


@pytest.mark.parametrize("name", SAVED)
def test_as_spreadsheets_save_it(tmp_path, name):
    assert run_table(tmp_path, SAVED[name])[:2] == run_table(tmp_path, CLEAN)[:2]


def test_an_encoding_is_not_assumed_silently(tmp_path):
    czech = "name,N\nPlzeň,1\n".encode("cp1250")
    assert "--encoding" in run_table(tmp_path, czech).err
    assert run_table(tmp_path, czech, "--encoding", "cp1250").column("name") == ["Plzeň"]
    run_table(tmp_path, czech, "--encoding", "morse").assert_refused("Unknown encoding")


def test_a_stray_byte_spoils_no_other_letter(tmp_path):
    assert run_table(tmp_path, "name,N\nZürich Genève,1\n".encode() + b"D\xfcren,1").column("name") == [
        "Zürich Genève",
        "Düren",
    ]


def test_a_dash_is_no_unit(tmp_path):
    assert run_table(tmp_path, "N,A_c,n [-]\nkN,-,\n80,40000,2\n").column("sigma [MPa]") == ["1"]


def test_one_column_of_decimal_commas(tmp_path):
    assert run_table(tmp_path, "N [kN]\n0,4\n80,4\n").column("sigma [MPa]") == ["0.01", "2.01"]


@pytest.mark.parametrize(
    ("content", "point", "comma"),
    [("N;n\n1.200;1\n", "1.2", "1200"), ("N;n\n1.200;1\n0,5;1\n", "1.2", "1200"), ('N,n\n"1,200",1\n', "1200", "1.2")],
)
def test_a_doubtful_mark_is_not_guessed(tmp_path, content, point, comma):
    outcome = run_table(tmp_path, content)
    assert outcome.status == 2
    assert "can mean 1.200 or 1200" in outcome.err
    assert run_table(tmp_path, content, "--decimal", "point").column("N [N]")[0] == point
    assert run_table(tmp_path, content, "--decimal", "comma").column("N [N]")[0] == comma


def test_bad_rows_are_placed_and_the_rest_run(tmp_path):
    content = 'Title\n\nnote,N,E_c\n"two\nlines",abc,30000\nb,4e4,30\nc,4,5,30000\nTotal\nd,4e4,30000\ne,1 mm,x\n'
    outcome = run_table(tmp_path, content)
    assert outcome.status == 2
    assert outcome.column("sigma [MPa]") == ["", "", "", "", "1", ""]
    places = [
        "line 4, column 2 (N)",
        "line 6, column 3 (E_c)",
        "line 7, column 4",
        "line 8",
        "",
        "line 10, column 2 (N)",
    ]
    assert [error.partition(":")[0] for error in outcome.column("error")] == places
    assert "line 10, column 3 (E_c)" in outcome.err
    assert outcome.err.count("\n") == 5


def test_a_default_never_stands_in_silently(tmp_path):
    assert run_table(tmp_path, "N,n\n,1\n").column("warnings") == ["N is empty, so 100 kN was used."]
    outcome = run_table(tmp_path, "N,laod\n1,long\n")
    assert "Did you mean load?" in outcome.err
    assert "Did you mean load?" in outcome.column("warnings")[0]


def test_rows_may_give_different_inputs(tmp_path):
    outcome = run_table(tmp_path, "a,A_c\n200,\n,50000\n200,50000\n")
    assert outcome.column("sigma [MPa]") == ["2.5", "2", ""]
    assert outcome.column("warnings") == ["", "", ""]
    assert "line 4, column 1 (a)" in outcome.err


def test_warnings_and_steps_without_a_solution(tmp_path):
    outcome = run_table(tmp_path, "N\n800 kN\n")
    assert (outcome.status, outcome.column("reserve")) == (0, [""])
    assert "The tie has failed." in outcome.column("warnings")[0]


def test_the_command_line_and_a_preset_hold_for_every_row(tmp_path):
    assert run_table(tmp_path, "N\n4e4\n8e4\n", "n=2", "--preset", "thin").column("sigma [MPa]") == ["1", "2"]
    run_table(tmp_path, "N\n1\n", "N=2").assert_refused("both on the command line and in column 1")


def test_letter_case_tells_keys_apart(tmp_path):
    assert run_table(tmp_path, "n,N\n2,8e4\n").column("sigma [MPa]") == ["1"]


def test_other_columns_pass_through_as_text(tmp_path):
    outcome = run_table(tmp_path, "=id,N,σ,error\n007,4e4,-1.5,=1+1\n@x,4e4,9,ok\n")
    assert outcome.column("'=id") == ["007", "'@x"]
    assert outcome.column("given σ") == ["-1.5", "9"]
    assert outcome.column("given error") == ["'=1+1", "ok"]
    assert outcome.column("sigma [MPa]") == ["1", "1"]


def test_formulas_are_disarmed():
    for cell in ("=A1", "+A1", "-A1", "@A1", "-1+1", "\t=A1"):
        assert as_text(cell).startswith("'")
    assert as_text("a;=A1") == "a;'=A1"
    for cell in ("-", "-1,5", "a-b", "a; -5", "x = 1"):
        assert as_text(cell) == cell


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("", "empty"),
        ("N,n\n", "no rows"),
        ("1,2\n3,4\n", "No header"),
        ("sigma\n1\n", "names no input"),
        ("N,N [kN]\n1,2\n", "both give N"),
        ("N [mm]\n1\n", "line 1, column 1 (N [mm])"),
        ("N [tonnes]\n1\n", "not a known unit"),
        ('name,N\n"a,1\nb,2\n', "line 2: a quotation mark"),
        (b"PK\x03\x04", "Save the sheet as CSV"),
        (b"\x89PNG\r\n\x1a\n\x00\x00\x00\rIHDR", "binary"),
        ("N\n1\n".encode("utf-16")[:-1], "not valid utf-16"),
        pytest.param("N\n" + "1\n" * MOST_LINES, "limit of 500000 lines", id="long"),
    ],
)
def test_a_file_that_cannot_be_used(tmp_path, content, message):
    run_table(tmp_path, content).assert_refused(message)


def test_a_file_that_is_missing_or_too_large(tmp_path):
    run("calc", "tie", "--table", tmp_path / "none.csv").assert_refused("none.csv")
    run("calc", "tie", "--table", tmp_path).assert_refused("Cannot read")
    with (tmp_path / "large.csv").open("wb") as file:
        file.truncate(LARGEST_FILE + 1)
    run("calc", "tie", "--table", file.name).assert_refused("50 MB")


def test_standard_input(monkeypatch):
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(b"N\n4e4\n")))
    assert run("calc", "tie", "--table", "-").column("sigma [MPa]") == ["1"]


def test_the_output_file_is_new_and_reads_back(tmp_path):
    output = tmp_path / "out.csv"
    assert run_table(tmp_path, CLEAN, "-o", output, "--semicolons") == (0, "", "")
    assert output.read_bytes().startswith(b"\xef\xbb\xbfname;N [kN];")
    again = run("calc", "tie", "--table", output)
    assert again.column("sigma [MPa]") == ["2", "0.025"]
    assert again.column("given sigma [MPa]") == ["2", "0,025"]
    run_table(tmp_path, CLEAN, "-o", tmp_path / "cases.csv").assert_refused("exists already")


@settings(derandomize=True, deadline=None)
@given(st.from_regex(r"-?[0-9]{1,9}([.,][0-9]{1,9})?", fullmatch=True), st.sampled_from(["", "kN", "MN", "kip"]))
def test_a_cell_reads_as_the_same_text_typed(cell, unit):
    column, force = Column(0, "N", "N", unit), tie.inputs["N"]
    mark = DecimalMark(Table([], [], 1, ",", [], []), "," if "," in cell else ".")
    read = cell_reader(column, force, column_factor(column, force, 1), mark)
    assert read(cell) == read_text(f"{cell.replace(',', '.')} {unit}", "N", force.unit)


def test_a_long_table_equals_the_python_interface(tmp_path):
    draw = random.Random(1)
    stresses = [round(draw.uniform(0, 435), 2) for _ in range(BLOCK + 10)]
    outcome = run_table(tmp_path, "\n".join(map(str, ["sigma_sr", *stresses])), calculator="tension-chord")
    expected = cb.calculator("tension-chord")(sigma_sr=stresses)["w_r"]
    assert list(map(float, outcome.column("w_r [mm]"))) == pytest.approx(expected, rel=1e-11)


@settings(derandomize=True, deadline=None, max_examples=150)
@given(st.lists(st.sampled_from([*',;\t\n\r" []()1.-=é', "N", "n", "load", "a", "kN", "000", "long"]), max_size=25))
def test_no_file_gives_a_traceback(tmp_path_factory, pieces):
    outcome = run_table(tmp_path_factory.getbasetemp(), "N" + "".join(pieces))
    assert outcome.status == 0 or (outcome.status == 2 and outcome.err)
