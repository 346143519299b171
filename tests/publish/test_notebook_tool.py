import subprocess
import sys
from pathlib import Path

import nbformat

TOOL = Path(__file__).parents[2] / "tools/notebook.py"
DRAFT = """# A chapter

```{code-cell}
import ipywidgets
ipywidgets.IntSlider()
```

```{code-cell}
:tags: [derivation]
from IPython.display import Math
Math("x^2")
```
"""


def test_a_notebook_keeps_only_text_and_survives_the_way_back(tmp_path):
    def run(*arguments):
        subprocess.run([sys.executable, TOOL, *arguments], cwd=tmp_path, check=True)

    (tmp_path / "draft.md").write_text(DRAFT)
    run("draft", "draft.md", "first.ipynb")
    _, widget, derivation = nbformat.read(tmp_path / "first.ipynb", 4).cells
    assert widget.outputs == [] and widget.metadata.jupyter.source_hidden
    assert "x^2" in derivation.outputs[0].data["text/latex"] and "jupyter" not in derivation.metadata

    run("text", "first.ipynb", "again.md")
    run("draft", "again.md", "second.ipynb")
    assert (tmp_path / "second.ipynb").read_text() == (tmp_path / "first.ipynb").read_text()
