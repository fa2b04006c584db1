"""Expressions as MathML."""

from markupsafe import Markup, escape

from ...engine.expression import Expr
from .document import Number, Symbol
from .typeset import Typeset


class MathML(Typeset):
    BRACKETS = "<mrow><mo>(</mo><mrow>{}</mrow><mo>)</mo></mrow>"
    ROOT = "<msqrt><mrow>{}</mrow></msqrt>"
    RAISED = "<msup><mrow>{}</mrow><mrow>{}</mrow></msup>"
    FRACTION = "<mfrac><mrow>{}</mrow><mrow>{}</mrow></mfrac>"

    def symbol(self, name: str) -> str:
        base, below = Symbol(name).parts
        letter = f"<mi>{escape(base.removesuffix('′'))}</mi>"
        if base.endswith("′"):
            letter = f'<mrow>{letter}<mo lspace="0" rspace="0">′</mo></mrow>'
        return f"<msub>{letter}<mtext>{escape(below)}</mtext></msub>" if below else letter

    def sign(self, mark: str) -> str:
        return f'<mo form="infix" stretchy="false">{escape(mark)}</mo>'

    def figures(self, text: str) -> str:
        return f"<mn>{text}</mn>"

    def function(self, name: str) -> str:
        return f'<mi mathvariant="normal">{name}</mi>'

    def loose_bracket(self, mark: str) -> str:
        return f'<mo form="{"prefix" if mark == "(" else "postfix"}" stretchy="false">{mark}</mo>'


def mathml(item: Expr | Symbol | Number, digits: int | None = None) -> Markup:
    notation = MathML(digits)
    if isinstance(item, Symbol):
        pieces = [notation.symbol(item.name)]
    else:
        pieces = (notation.number(item.text) if isinstance(item, Number) else notation.write(item)).pieces
    return Markup("<wbr>".join(f'<math displaystyle="true">{piece}</math>' for piece in pieces))
