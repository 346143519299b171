import ipywidgets
import pytest
from matplotlib.figure import Figure

import concretebook as cb
from concretebook.axial import tension_chord


def test_inputs_are_traits_that_link_and_observe():
    widget, slider, seen = tension_chord.widget(rho="2 %"), ipywidgets.FloatSlider(300, max=435), []
    ipywidgets.VBox([widget, slider])
    ipywidgets.link((slider, "value"), (widget, "sigma_sr"))
    widget.observe(lambda change: seen.append(change.new), "sigma_sr")
    slider.value = 400
    assert seen == [400]
    assert widget.result.w_r == tension_chord(rho=0.02, sigma_sr=400).w_r


def test_a_trait_reads_units_and_refuses_what_is_out_of_range():
    widget = tension_chord.widget()
    widget.E_c = "30 GPa"
    assert widget.E_c == 30000
    for value in (30, [30000, 31000]):
        with pytest.raises(cb.InputError, match="E_c"):
            widget.E_c = value


def test_the_book_gets_plain_html(monkeypatch):
    monkeypatch.setenv("CONCRETEBOOK_STATIC", "1")
    assert 'data-calculator="tension-chord"' in tension_chord.widget()._repr_html_()


def test_figures_by_name():
    assert isinstance(tension_chord.figure(sigma_sr=200), Figure)
    assert len(tension_chord.figure("width").axes) == 2
    with pytest.raises(cb.InputError, match="width"):
        tension_chord.figure("widht")


def test_a_refusal_on_the_page_names_symbols_not_keys(engine):
    message = engine.on_outcome(tension_chord, {"sigma_sr": 500})["refusal"]["html"]
    assert "at most <i>f</i><sub><i>sy</i></sub> = 435 MPa" in message
