import base64
from contextlib import closing

import nbformat
import pytest
from nbformat.v4 import new_code_cell, new_notebook

from concretebook.publish import references, slim
from concretebook.publish.maths import Typesetter
from concretebook.publish.sources import chapter_of


@pytest.fixture(scope="module")
def typesetter():
    with closing(Typesetter()) as running:
        yield running


def test_formulas_are_typeset_in_noscript_but_never_in_script(typesetter):
    formula = r'<span class="math">\(\left(a &lt; b\right)\)</span>'
    script = f"<script>'{formula}'</script>"
    page = typesetter.typeset(
        rf'{script}<noscript>{formula}<div class="math">\[a \\[2pt] b\]</div></noscript>', pytest.fail
    )
    assert page.startswith(script)
    assert page.count('class="katex"') == 2
    assert page.count('class="katex-display"') == 1


def test_only_the_first_copy_of_a_model_stays():
    a, b = (f'<script type="application/json" data-model="{name}">{{}}</script>' for name in "ab")
    mount = "<script>mount()</script>"
    assert slim.drop_repeated_models(a + mount + b + a + mount) == a + mount + b + mount


def test_a_fallback_figure_moves_to_a_file(tmp_path):
    page = f'<noscript><img src="data:image/svg+xml;base64,{base64.b64encode(b"<svg/>").decode()}"></noscript>'
    moved = slim.move_images_out(page, tmp_path, "../")
    (image,) = (tmp_path / "_images").iterdir()
    assert image.read_text() == "<svg/>"
    assert moved == f'<noscript><img src="../_images/{image.name}"></noscript>'


def test_a_calculator_belongs_to_the_chapter_that_shows_it(tmp_path):
    chapters = {
        "axial/02-early": "from concretebook.plasticity import modified_coulomb, direct_strut",
        "axial/03-bond": "cb.calculator('bond-slip').widget()",
        "plasticity/07-late": "from concretebook.plasticity import modified_coulomb as rock\nrock.widget()",
    }
    for name, code in chapters.items():
        path = tmp_path / f"notebooks/{name}.ipynb"
        path.parent.mkdir(parents=True, exist_ok=True)
        nbformat.write(new_notebook(cells=[new_code_cell(code)]), path)
    assert chapter_of("modified-coulomb", tmp_path).stem == "07-late"
    assert chapter_of("direct-strut", tmp_path).stem == "02-early"
    assert chapter_of("bond-slip", tmp_path).stem == "03-bond"
    assert chapter_of("strut", tmp_path) is None


def test_references_are_sorted_and_a_key_names_one_work(tmp_path):
    book = tmp_path / "book"
    (book / "more").mkdir(parents=True)
    article = r"""@article{z, author={van Zyl, Jan-Piet and others}, title={Steel \& 5% more}, year=1990,
        journal={J}, volume=3, number=2, pages={1--9}, doi={10.1/a_b}}"""
    (book / "references.bib").write_text(article + "@misc{a, author={{CEN}}, title={Code}, year=2004}")
    (book / "more/part.bib").write_text(article + "@misc{a, title={Another code}}")
    entries, faults = references.read_entries(tmp_path)
    assert faults == ["part.bib: the key a is already used for another title"]
    first, second = references.listing(entries).split("\n\n")
    assert "**CEN (2004)** *Code*." in first
    assert second.endswith(
        "**van Zyl, J.-P.; et al. (1990)** *Steel & 5% more*. J, 3(2), pp. 1–9. <https://doi.org/10.1/a_b>"
    )
