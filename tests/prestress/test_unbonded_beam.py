import numpy as np
import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st
from support.prose import Chapter
from support.samples import field, result_or_none

import concretebook as cb
from concretebook.data import table
from concretebook.prestress import unbonded_beam, unbonded_code_comparison, unbonded_section
from concretebook.prestress._evidence_tendons import unbonded_beams


def bisect(rising, low, high):
    for _ in range(32):
        middle = (low + high) / 2
        above = rising(middle) > 0
        low, high = np.where(above, low, middle), np.where(above, middle, high)
    return middle


def by_layers(sigma_p, *, b, h, L, lambda_m, lambda_0, delta_s, A_s, A_p, sigma_pe, f_c, f_ct, E_c, f_y, E_s, E_p, **_):
    """The peak moment under this tendon stress, and the stress that the beam's elongation then gives. No closed "
    "forms."""
    P, layers = A_p * sigma_p, (np.arange(60) + 0.5) / 60

    def section(top, d_p):
        strain = top[:, None] * (1 - layers)
        stress = E_c * (strain - E_c * strain**2 / (4 * f_c))
        push, turn = b * stress.mean(axis=1), b * (stress * layers).mean(axis=1)

        def bars(x):
            return A_s * np.minimum(f_y, E_s * top * (delta_s * h / x - 1))

        x = bisect(lambda x: push * x - P - bars(x), 0, 10 * h)
        return P * d_p + bars(x) * delta_s * h - turn * x**2, top * (d_p / x - 1)

    tops = np.linspace(1, 1.6, 601) * 2 * f_c / E_c
    moments, _ = section(tops, (0.5 + lambda_m) * h)
    s = (np.arange(500) + 0.5) / 1000 * L
    shape = 4 * s * (L - s) / L**2
    e, M, inertia = (lambda_0 + (lambda_m - lambda_0) * shape) * h, moments.max() * shape, b * h**3 / 12
    first_crack = s[-P / (b * h) + (M - P * e) * h / 2 / inertia > f_ct][0]
    top = bisect(lambda top: section(top, h / 2 + e)[0] - M, 0 * s, tops[moments.argmax()])
    strain = np.where(
        s > first_crack - h / 2, section(top, h / 2 + e)[1], (-P / (b * h) + (M - P * e) * e / inertia) / E_c
    )
    unloaded = -A_p * sigma_pe * (1 / (b * h) + e**2 / inertia) / E_c
    return moments.max(), sigma_pe + E_p * (strain - unloaded).mean()


@pytest.mark.parametrize(
    "beam",
    [{}, {"A_s": 0}, {"lambda_0": 0.16, "lambda_m": 0.16, "A_p": 1200}, {"A_s": 1500, "lambda_0": -0.1, "L": 6000}],
)
def test_agrees_with_an_analysis_in_thin_layers(beam):
    result = unbonded_beam(**beam)
    moment, stress = by_layers(result.sigma_pu, **result.inputs)
    assert result.M_u == pytest.approx(moment, rel=1e-4)
    assert result.dsigma_p == pytest.approx(stress - 1000, rel=1e-3)


@settings(max_examples=20)
@given(
    st.fixed_dictionaries({"A_p": st.floats(300, 2000), "A_s": st.floats(0, 2000), "lambda_m": st.floats(0.1, 0.42)})
)
def test_the_tendon_fits_the_concrete_and_midspan_is_at_its_peak(beam):
    result = result_or_none(unbonded_beam, **beam)
    assume(result)
    stretch = result.sigma_pu / 195000 - result.eps_p0
    assert stretch <= result.eps_cp_mean if result.tendon_yields else stretch == pytest.approx(result.eps_cp_mean)
    section = unbonded_section(A_s=beam["A_s"], lambda_m=beam["lambda_m"], P=result.P_u, eta=result.eta_u)
    assert (result.M_u, result.x_u, result.eps_cp_mid) == pytest.approx((section.M, section.x, section.eps_cp))


def test_the_drawn_strain_has_the_mean_that_is_reported():
    result = unbonded_beam(lambda_0=0.1)
    assert field(result, "strain", v=(np.arange(2000) + 0.5) / 2000).mean() == pytest.approx(
        result.eps_cp_mean, rel=1e-3
    )


def test_no_jump_where_the_tendon_starts_to_yield():
    elastic = unbonded_beam()
    result = unbonded_beam(f_py=elastic.sigma_pu + np.array([-1e-6, 1e-6]))
    assert list(result.tendon_yields) == [1, 0]
    assert result.M_u == pytest.approx(elastic.M_u)


def test_a_yield_stress_that_would_crush_the_whole_section_does_not_disturb_the_search():
    assert unbonded_beam(A_p=2000, f_py=4000).sigma_pu == pytest.approx(unbonded_beam(A_p=2000).sigma_pu)


@pytest.mark.parametrize(
    ("beam", "message"),
    [
        ({"L": 4000}, "L .*8 times"),
        ({"A_s": 0, "A_p": 300, "lambda_m": 0.1}, "fails as it cracks"),
        ({"A_p": 5000}, "A_p .*compress"),
        ({"lambda_0": 0.35}, "lambda_0"),
        ({"sigma_pe": 1600}, "sigma_pe"),
    ],
)
def test_refusals(beam, message):
    with pytest.raises(cb.InputError, match=message):
        unbonded_beam(**beam)


def test_warnings():
    assert not unbonded_beam().warnings
    assert "no longer linear" in unbonded_beam(A_p=1500).warnings[0]
    assert "cracks the top" in unbonded_beam(lambda_0=0.3).warnings[0]


says = Chapter("prestress/15-unbonded-tendons").says


def test_numbers_of_the_section_in_the_chapter():
    section, peak, doubled = unbonded_section(), unbonded_section(eta=3 - 3**0.5), unbonded_section(P=2e6)
    for text, value in {
        "2.5359": section.k_u,
        "1.8564": section.G_u,
        "1.268": section.eta_u,
        "523 kNm": section.M,
        "526 kNm": section.M_u,
        "500 kNm": unbonded_section(eta=2).M,
        "5.5 ‰": section.eps_cp,
        "8.0 ‰": peak.eps_cp,
        "853 kNm": doubled.M_u,
        "137 mm": section.x_u,
        "250 mm": doubled.x_u,
    }.items():
        says(text, value)


def test_numbers_of_the_beam_in_the_chapter():
    beam, long, bare = unbonded_beam(), unbonded_beam(L=24000), unbonded_beam(A_s=0)
    guesses = {1200.0: ("488 kNm", "9.8 mm", "20.4 mm"), 1400.0: ("544 kNm", "22.2 mm", "17.9 mm")}
    for guess, texts in guesses.items():
        for text, formula in zip(texts, ("M_u_hat", "delta_p_hat", "delta_1_hat + delta_2_hat"), strict=True):
            says(text, field(beam, formula, sigma_p=guess))
    for text, value in {
        "480 mm": beam.d_p,
        "552 mm": beam.d_s,
        "3.85 %": beam.zeta,
        "5.33 ‰": beam.eps_p0,
        "1342 MPa": beam.sigma_pu,
        "342 MPa": beam.dsigma_p,
        "1007 kN": beam.P_u,
        "200 kN": 400 * beam.sigma_s,
        "54.2 mm": beam.a_u,
        "426 mm": beam.d_p - beam.a_u,
        "498 mm": beam.d_s - beam.a_u,
        "528 kNm": beam.M_u,
        "29.3 kN/m": beam.q_u,
        "71 %": 1 - beam.beta,
        "19.0 mm": beam.delta_2,
        "0.4 mm": -beam.delta_1,
        "7.9 ‰": beam.eps_cp_mid,
        "1.55 ‰": beam.eps_cp_mean,
        "0.21 ‰": beam.eps_p0 - 1000 / 195000,
        "225 MPa": unbonded_beam(A_p=1500).dsigma_p,
        "373 MPa": bare.dsigma_p,
        "447 kNm": bare.M_u,
    }.items():
        says(text, value)
    says("342 MPa", long.dsigma_p)
    assert (long.q_u, long.delta_1 + long.delta_2) == pytest.approx(
        (beam.q_u / 4, 2 * (beam.delta_1 + beam.delta_2)), rel=1e-3
    )
    tighter = unbonded_beam(sigma_pe=1100)
    assert tighter.dsigma_p < beam.dsigma_p and tighter.M_u > beam.M_u


def test_numbers_of_the_codes_in_the_chapter():
    codes, short, tight = (unbonded_code_comparison(**changes) for changes in ({}, {"L": 6000}, {"sigma_pe": 1300}))
    rows = {
        "ec2": (100, 459),
        "aci": (147, 473),
        "aashto": (179, 482),
        "csa": (207, 490),
        "plaehn": (342, 528),
        "bonded": (600, 598),
    }
    for rule, (gain, moment) in rows.items():
        says(f"{gain} MPa", codes[f"dsigma_{rule}"])
        says(f"{moment} kNm", codes[f"M_u_{rule}"])
    says("15 %", codes.M_u_plaehn / codes.M_u_ec2 - 1)
    says("13 %", codes.M_u_bonded / codes.M_u_plaehn - 1)
    says("414 MPa", short.dsigma_csa)
    says("342 MPa", short.dsigma_aashto)
    says("300 MPa", tight.dsigma_plaehn)
    says("598 kNm", tight.M_u_plaehn)
    says("598 kNm", tight.M_u_bonded)
    says("0.79", codes.alpha_1)
    says("0.87", codes.beta_1)


def test_statistics_of_the_tests_in_the_chapter():
    ratios = sorted(1 / ratio for ratio in unbonded_beams().ratios)
    prestress = sorted(row["prestress_ratio"] for row in table("prestressed-unbonded-beam-tests"))
    for text, value in {
        "0.81": ratios[0],
        "0.96": ratios[1],
        "1.01": ratios[-1],
        "0.29": prestress[-1],
        "0.13": prestress[-2],
    }.items():
        says(text, value)
