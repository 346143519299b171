import pytest

from concretebook.core.errors import ModelError
from concretebook.core.text import fill, html, placeholders, plain


@pytest.mark.parametrize("symbol", [r"$\sigma_{\mathrm{ab}}$", r"$\sigma_\mathrm{ab}$"])
def test_an_upright_index(symbol):
    assert (plain(symbol), html(symbol)) == ("σ_ab", "<i>σ</i><sub>ab</sub>")


def test_prose_is_escaped():
    assert html("<b> & $a < 1$") == "&lt;b&gt; &amp; <i>a</i> &lt; 1"


def test_braces_in_mathematics_are_no_placeholders():
    assert placeholders("$f_{sy}$ = {f_sy}") == ["f_sy"]
    assert fill("$f_{sy}$ = {f_sy}", str.upper) == "$f_{sy}$ = F_SY"


def test_what_needs_a_typesetter_is_refused():
    with pytest.raises(ModelError, match="frac"):
        plain(r"$\frac{a}{b}$")
