"""Expressions as Office Math, which Word edits as its own equations."""

import re
from collections.abc import Iterator
from xml.sax.saxutils import escape

from rich.cells import cell_len

from .document import Equation, Symbol
from .typeset import Typeset

_LINE = 68
"""The characters of an equation that fit across the page in LibreOffice, which sets them all at 12 pt."""


def _run(text: str, properties: str = '<m:sty m:val="p"/>') -> str:
    font = '<w:rPr><w:rFonts w:ascii="Cambria Math" w:hAnsi="Cambria Math"/></w:rPr>'
    return f'<m:r><m:rPr>{properties}</m:rPr>{font}<m:t xml:space="preserve">{escape(text)}</m:t></m:r>'


def _text(text: str) -> str:
    return _run(text, "<m:nor/>")


class OfficeMath(Typeset):
    BRACKETS = "<m:d><m:e>{}</m:e></m:d>"
    ROOT = '<m:rad><m:radPr><m:degHide m:val="1"/></m:radPr><m:deg/><m:e>{}</m:e></m:rad>'
    RAISED = "<m:sSup><m:e>{}</m:e><m:sup>{}</m:sup></m:sSup>"
    FRACTION = "<m:f><m:num>{}</m:num><m:den>{}</m:den></m:f>"

    def symbol(self, name: str) -> str:
        base, below = Symbol(name).parts
        letter = _run(base, "")
        return f"<m:sSub><m:e>{letter}</m:e><m:sub>{_text(below)}</m:sub></m:sSub>" if below else letter

    def sign(self, mark: str) -> str:
        return _text(", ") if mark == "," else _run(mark)

    def figures(self, text: str) -> str:
        return _run(text)

    def function(self, name: str) -> str:
        return _text(name)

    def loose_bracket(self, mark: str) -> str:
        return _text(mark)


def markup_width(markup: str) -> float:
    """An equation's width in characters. A fraction is as wide as its wider part."""
    innermost = re.compile(r"<m:f><m:num>((?:(?!<m:f>).)*?)</m:num><m:den>((?:(?!<m:f>).)*?)</m:den></m:f>")
    while "<m:f>" in markup:
        markup = innermost.sub(lambda found: max(found.groups(), key=markup_width), markup)
    text = re.sub("<[^>]*>", "", markup)
    return cell_len(text) + len(re.findall("[=+−×]", text)) + 2 * len(re.findall("<m:d>|<m:rad>", markup))


def _pieces(equation: Equation) -> Iterator[list[str]]:
    """The pieces of each side of an equation."""
    equals = OfficeMath().sign("=")
    yield [OfficeMath().symbol(equation.symbol.name)]
    for digits in dict.fromkeys((None, equation.digits)):
        if equation.formula is not None:
            first, *others = OfficeMath(digits).write(equation.formula).pieces
            yield [equals + first, *others]
    if equation.rounded_from:
        yield [equals + OfficeMath().number(equation.rounded_from[0].text).pieces[0]]
    sign, unit = _text(" → ") if equation.rounded_from else equals, _text(f" {equation.unit}") * bool(equation.unit)
    yield [sign + OfficeMath().number(equation.value.text).pieces[0] + unit]
    notes = ["".join(OfficeMath().write(condition).pieces) for condition in equation.conditions]
    for note in notes + [_text(equation.note)] * bool(equation.note):
        yield [_text("  (") + note + _text(")")]


def lines_of(equation: Equation) -> list[str]:
    """Broken here, as LibreOffice breaks no formula: between sides if it can be, else before a sign."""
    lines = [""]
    for number, side in enumerate(_pieces(equation)):
        whole = "".join(side)
        for piece in [whole] if markup_width(whole) <= _LINE and number > 1 else side:
            if markup_width(lines[-1] + piece) > _LINE:
                # The space also gives a leading sign something to follow, without which LibreOffice shows an error.
                lines.append(_text("\u2003\u2003"))
            lines[-1] += piece
    return lines
