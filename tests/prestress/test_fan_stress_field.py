import math
from unittest.mock import patch

import pytest

import concretebook as cb
from concretebook.prestress import compatible_web, fan_stress_field
from concretebook.prestress._fan_solver import Field, at_failure
from concretebook.prestress.fan_stress_field import span_for
from concretebook.views.spec import solved

DEFAULTS = {key: float(item.default) for key, item in fan_stress_field.inputs.items()}


@pytest.fixture(scope="module", params=[{}, {"s": 300, "b_Q": 500}, {"rho_w": 0.025, "f_c": 30}])
def failed(request):
    return at_failure(span_for(DEFAULTS | request.param))[0]


def test_every_crack_is_in_equilibrium(failed):
    """The piece on the support's side of each crack, with the stirrups that it cuts summed anew."""
    span, V = failed.span, failed.V
    for crack in (strut.far for strut in failed.struts):
        pieces = [(max(s.near.u, crack.t), min(s.far.u, crack.u), s.hanging) for s in failed.struts]
        cut = [(hanging * (end - start), (start + end) / 2) for start, end, hanging in pieces if end > start]
        on_plate = max(span.b_Q - crack.t, 0)
        assert sum(force for force, _ in cut) + V * on_plate / span.b_Q == pytest.approx(V)
        relief = sum(force * (place - crack.t) for force, place in cut) + V * on_plate**2 / (2 * span.b_Q)
        assert crack.chord * span.d_v + relief == pytest.approx(V * (span.length - crack.t))


def test_every_strut_is_compatible_at_its_foot(failed):
    span, laws = failed.span, failed.span.laws
    for strut in failed.struts:
        bare = (strut.near.chord + strut.far.chord) / (2 * span.A_s * span.E_s)
        eps_x = max(bare - 0.75 * span.f_ct / (span.rho_x * span.E_s), bare / 2)
        eps_z, eps_3 = laws.stirrup_strain(strut.hanging / (span.rho_w * span.b_w)), laws.strut_strain(strut.sigma_foot)
        assert math.sqrt((eps_z - eps_3) / (eps_x - eps_3)) == pytest.approx(strut.k)


def test_the_fan_ends_at_the_edge_of_the_plate_and_a_little_more_load_fails(failed):
    assert [strut.far.t for strut in failed.struts if strut.direct][-1] == pytest.approx(failed.span.b_Q)
    assert Field(failed.span, failed.V * (1 + 1e-7)).build() is not None


def test_far_from_the_load_a_uniform_chord_strain_gives_the_parallel_field():
    """A long span has nearly the same chord strain in neighbouring struts."""
    span = span_for(DEFAULTS | {"a": 30000.0, "A_s": 60000.0})
    field = Field(span, 400e3)
    field.build()
    strut = field.struts[len(field.struts) // 2]
    assert strut.hanging * span.d_v * strut.k == pytest.approx(field.V, rel=0.02)
    assert strut.sigma_foot == pytest.approx(field.V / (span.b_w * span.d_v) * (strut.k + 1 / strut.k), rel=0.02)


def test_the_peak_beside_the_fan_costs_resistance():
    assert fan_stress_field().V_R < compatible_web().V_R


def test_a_short_span_is_outside_the_model():
    result = fan_stress_field(a=1400)
    assert result.mode == 3 and "direct-strut" in result.warnings[0]
    with pytest.raises(cb.InputError, match="overlap"):
        fan_stress_field(a=200)
    with pytest.raises(cb.InputError, match="no strut to check"):
        fan_stress_field(a=1000)


def test_the_widget_asks_the_kernel_again():
    widget = fan_stress_field.widget()
    widget.f_c = 50
    assert widget._solved["values"]["V_R"] == fan_stress_field(f_c=50).V_R


def test_the_book_steps_through_the_default_and_stays_within_the_model():
    grid = fan_stress_field.procedure.grid
    assert all(DEFAULTS[key] in stops for key, stops in grid.items())
    for rho_w, f_c in ((0, -1), (-1, 0)):
        assert not fan_stress_field(rho_w=grid["rho_w"][rho_w], f_c=grid["f_c"][f_c]).warnings


def test_the_widget_solves_once_when_many_inputs_change_together():
    widget, answers = fan_stress_field.widget(), []
    widget.observe(lambda change: answers.append(change["new"]), "_solved")
    with patch("concretebook.views.widget.solved", wraps=solved) as solve:
        widget.set_state({"f_c": 50.0, "rho_w": 0.01, "a": 2800.0})
    assert (solve.call_count, answers[-1]["inputs"]) == (1, widget.inputs)
