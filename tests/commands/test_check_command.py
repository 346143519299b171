import json

import pytest
from support.terminal import run, run_table


def verdicts(*words):
    outcome = run("check", *words, "--json")
    return outcome.status, {key: found["verdict"] for key, found in json.loads(outcome.out).items()}


def test_inputs_set_the_case_and_results_are_answers():
    outcome = run("check", "tie", "N=80kN", "eps=0,067‰", "--json")
    found = json.loads(outcome.out)["eps"]
    assert (outcome.status, found["verdict"], found["expected"]) == (0, "correct", pytest.approx(2 / 30e3))
    assert found["reason"]


def test_wrong_and_follows_give_status_1():
    assert verdicts("tie", "N=80kN", "sigma=2.7", "eps=0.09‰") == (1, {"sigma": "wrong", "eps": "follows"})
    outcome = run("check", "tie", "sigma=7")
    assert outcome.status == 1
    assert "wrong" in outcome.out.lower()


def test_shortcuts_give_status_0():
    found = verdicts("tension-chord", "sigma_sr=435", "s_r0=245", "sigma_sr0=109", "w_r=0.46")
    assert found == (0, dict.fromkeys(["s_r0", "sigma_sr0", "w_r"], "shortcut"))


def test_warnings_are_not_lost():
    assert "The tie cracks" in run("check", "tie", "N=200kN", "sigma=5").err


@pytest.mark.parametrize(
    ("words", "message"),
    [("N=1", "Nothing to check"), ("sigam=1", "Did you mean sigma?"), ("sigma=2mm", "a length"), ("sigma=x", "number")],
)
def test_bad_input(words, message):
    run("check", "tie", words).assert_refused(message)


CLASS = "name;N [kN];sigma;eps [‰]\nA;80;2;0,067\nB;80;2,7;0,09\nC;40;1;\n"


def test_a_class_of_answers(tmp_path):
    outcome = run_table(tmp_path, CLASS, command="check")
    assert outcome.status == 1
    assert outcome.column("sigma verdict") == ["correct", "wrong", "correct"]
    assert outcome.column("eps verdict") == ["correct", "follows", ""]
    assert float(outcome.column("eps expected [‰]")[0]) == pytest.approx(2 / 30)
    assert outcome.column("passed") == ["yes", "no", "yes"]


def test_a_table_with_answers_only(tmp_path):
    outcome = run_table(tmp_path, "name,sigma\nA,2\nB,2.01\n", "N=80kN", command="check")
    assert (outcome.status, outcome.column("sigma verdict")) == (0, ["correct", "correct"])


def test_bad_rows_do_not_stop_the_others(tmp_path):
    outcome = run_table(tmp_path, CLASS + "D;80;two;\nE;-1;2;\nF;80;;\nG;80;2;\n", command="check")
    assert outcome.status == 2
    assert outcome.column("passed") == ["yes", "no", "yes", "", "", "", "yes"]
    places = [error.partition(":")[0] for error in outcome.column("error") if error]
    assert places == ["line 5, column 3 (sigma)", "line 6, column 2 (N [kN])", "line 7, column 3 (sigma)"]


def test_a_table_needs_answers(tmp_path):
    run_table(tmp_path, "N\n1\n", command="check").assert_refused("names no answer")
    run_table(tmp_path, CLASS, "sigma=1", command="check").assert_refused("belong in the table")


def test_what_follows_from_a_section_is_an_answer():
    found = verdicts("tension-chord", "n_bars=8", "A_s=1062", "rho=0.664%", "s_r0=973")
    assert found == (1, {"A_s": "wrong", "rho": "follows", "s_r0": "follows"})
    assert verdicts("tension-chord", "concrete=C30/37", "f_ctm=2.9") == (0, {"f_ctm": "correct"})
    assert "the radius was used" in run("check", "tension-chord", "n_bars=8", "rho=0.664%").out
    run("check", "tension-chord", "A_s=4247").assert_refused("A_s is worked out from a, b, n_bars")


def test_each_row_enters_its_tie_in_its_own_way(tmp_path):
    table = "n_bars;spacing;rho [%];A_s;s_r0\n8;;0,664;1062;\n;;2;;318\n;150;2,36;;269\n400;;1;;\n"
    outcome = run_table(tmp_path, table, command="check", calculator="tension-chord")
    assert outcome.column("A_s verdict") == ["wrong", "", "", ""]
    assert outcome.column("rho verdict") == ["follows", "", "correct", ""]
    assert outcome.column("s_r0 verdict") == ["", "correct", "correct", ""]
    assert "do not fit" in outcome.column("error")[3]


def test_without_a_section_its_steps_pass_through(tmp_path):
    outcome = run_table(tmp_path, "rho,A_s,s_r0\n2%,x,318\n", command="check", calculator="tension-chord")
    assert (outcome.status, outcome.column("A_s")) == (0, ["x"])
