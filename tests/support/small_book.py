"""A book of three pages that builds in seconds, with the real configuration."""

import shutil
from pathlib import Path

import nbformat
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook

ROOT = Path(__file__).parents[2]
CHAPTER = "notebooks/axial/01-tie"

TOC = f"""format: jb-book
root: book/welcome
parts:
  - caption: I. Ties
    numbered: 1
    chapters: [file: {CHAPTER}]
  - caption: Reference
    chapters: [file: book/references]
"""
BIB = r"""@phdthesis{sigrist1995, author = {Sigrist, Viktor}, year = {1995}, school = {ETH Z{\"u}rich},
  title = {Zum Verformungsverm{\"o}gen von Stahlbetontr{\"a}gern}}"""
PROSE = r"""# A tie

A bar carries $N = \sigma_s A_s$ for $0 < \sigma_s$, after [Sigrist (1995)](../../book/references.md#sigrist1995).

## The force $N_r$

$$
N_r = a_1 + a_2 + a_3 + a_4 + a_5 + a_6 + a_7 + a_8 + a_9 + a_{10} + a_{11} + a_{12} + a_{13} + a_{14} + a_{15} + a_{16}
$$

| Symbol | Meaning | Reinforcement | Characteristic | Serviceability | Unit |
|---|---|---|---|---|---|
| $f_{ct}$ | tensile strength | none | yes | yes | MPa |
| $A_s$ | area | bars | no | yes | mm² |

:::{note}
Tension is positive.
:::

:::{admonition} Solution for $N$
:class: dropdown
Equilibrium settles it.
:::
"""


def write_chapter(source, prose=PROSE, setup="set_up_only = 6 * 7\nprint(set_up_only)"):
    cells = [
        new_markdown_cell(prose),
        new_code_cell(setup),
        new_code_cell("import sympy\nsympy.integrate(sympy.Symbol('x'))", metadata={"tags": ["derivation"]}),
        new_code_cell("never_run()", metadata={"tags": ["shown", "skip-execution"]}),
    ]
    path = source / f"{CHAPTER}.ipynb"
    path.parent.mkdir(parents=True, exist_ok=True)
    nbformat.write(new_notebook(cells=cells, metadata={"language_info": {"name": "python"}}), path)


def write_small_book(source):
    (source / "book/bibliography").mkdir(parents=True)
    shutil.copy(ROOT / "_config.yml", source)
    shutil.copy(ROOT / "book/references.md", source / "book")
    (source / "_toc.yml").write_text(TOC)
    (source / "book/welcome.md").write_text(f"# Welcome\n\nStart with [chapter 1](../{CHAPTER}.ipynb).\n")
    (source / "book/bibliography/axial.bib").write_text(BIB)
    write_chapter(source)
    return source
