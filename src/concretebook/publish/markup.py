"""Turn markup that reads well in JupyterLab into what the book needs: citations, folds and formulas."""

import re
from collections.abc import Callable, Collection

from docutils import nodes
from sphinx import addnodes
from sphinx.util.math import get_node_equation_number
from sphinx.util.osutil import relative_uri
from sphinx.writers.html5 import HTML5Translator

REFERENCES = "book/references"
QUANTITY = re.compile(r"(\d[\d.]* (?:[kM]Nm?|[MG]Pa|mm²?|[mK%‰])(?![\w/]))")


def link_citations(doctree: nodes.document, page: str, keys: Collection[str], warn: Callable[[str], None]) -> None:
    """Point each `references.md#key` at its entry, and report a key that no BibTeX file has."""
    for link in list(doctree.findall(addnodes.pending_xref)):
        key = link.get("reftargetid")
        if link.get("reftarget") == REFERENCES and key:
            if key not in keys:
                warn(f"the citation {key} is in no BibTeX file under book/")
            address = f"{relative_uri(page, REFERENCES)}.html#{key}"
            link.replace_self(nodes.reference("", "", *link.children, refuri=address, internal=True))


def fold_dropdowns(doctree: nodes.document) -> None:
    """Make each admonition of class `dropdown` a <details>, which needs no script and shifts nothing."""
    for box in reversed(list(doctree.findall(nodes.Element))):
        if isinstance(box, nodes.Admonition) and "dropdown" in box["classes"]:
            body = list(box.children)
            title = body.pop(0).children if isinstance(body[0], nodes.title) else [nodes.Text(box.tagname.title())]
            summary = nodes.inline("", "", *title)
            parts = [_html('<details class="fold"><summary>'), summary, _html("</summary>"), *body, _html("</details>")]
            box.parent.replace(box, nodes.container("", *parts, ids=box["ids"]))


def keep_units_with_numbers(doctree: nodes.document) -> None:
    """No line breaks between a number and its unit. The space stays an ordinary one, so that searches find it."""
    for text in list(doctree.findall(nodes.Text)):
        pieces = QUANTITY.split(str(text))
        if len(pieces) > 1 and isinstance(text.parent, nodes.paragraph | nodes.strong | nodes.inline):
            joined = [
                nodes.inline("", piece, classes=["quantity"]) if index % 2 else nodes.Text(piece)
                for index, piece in enumerate(pieces)
            ]
            text.parent.replace(text, joined)


def _html(text: str) -> nodes.raw:
    return nodes.raw("", text, format="html")


def visit_math(translator: HTML5Translator, node: nodes.math) -> None:
    translator.body.append(rf'<span class="math">\({translator.encode(node.astext())}\)</span>')
    raise nodes.SkipNode


def visit_display_math(translator: HTML5Translator, node: nodes.math_block) -> None:
    number = f'<span class="eqno">({get_node_equation_number(translator, node)})</span>' if node.get("number") else ""
    start = translator.starttag(node, "div", "", CLASS="math")
    translator.body.append(rf"{start}{number}\[{translator.encode(node.astext())}\]</div>")
    raise nodes.SkipNode
