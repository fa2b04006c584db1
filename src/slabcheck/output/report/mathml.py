"""Expressions as MathML. Browsers do not break a formula across lines, so a long one comes in several pieces."""

from markupsafe import Markup, escape

from ...engine.expression import Expr
from ..working.notation import ATOM, POWER, PRODUCT, SUM, Notation, Written

_UNBROKEN = 44
"""The widest part, in characters, that stays in one piece."""


def _row(written: Written) -> str:
    return f"<mrow>{''.join(written.pieces)}</mrow>"


class MathML(Notation):
    def __init__(self, digits: int | None = None) -> None:
        super().__init__(digits)
        self._raised = False

    def symbol(self, name: str) -> str:
        base, _, below = name.partition("_")
        letter = f"<mi>{escape(base.removesuffix('′'))}</mi>"
        if base.endswith("′"):
            letter = f'<mrow>{letter}<mo lspace="0" rspace="0">′</mo></mrow>'
        return f"<msub>{letter}<mtext>{escape(below)}</mtext></msub>" if below else letter

    def number(self, text: str) -> Written:
        mantissa, _, exponent = text.replace("-", "−").partition("e")
        markup = f"<mn>{mantissa}</mn>" + (f"<mo>×</mo><msup><mn>10</mn><mn>{exponent}</mn></msup>" if exponent else "")
        return Written(
            [markup], SUM if text[0] == "-" else PRODUCT if exponent else ATOM, len(text) + 3 * bool(exponent)
        )

    def sign(self, mark: str) -> str:
        return f'<mo form="infix" stretchy="false">{escape(mark)}</mo>'

    def bracketed(self, inner: Written, name: str = "") -> Written:
        function, width = f'<mi mathvariant="normal">{name}</mi>' if name else "", inner.width + len(name) + 2
        if inner.width <= _UNBROKEN:
            return Written([f"{function}<mrow><mo>(</mo>{_row(inner)}<mo>)</mo></mrow>"], ATOM, width)
        pieces = list(inner.pieces)
        pieces[0] = f'{function}<mo form="prefix" stretchy="false">(</mo>{pieces[0]}'
        pieces[-1] += '<mo form="postfix" stretchy="false">)</mo>'
        return Written(pieces, ATOM, width)

    def root(self, inner: Written) -> Written:
        return Written([f"<msqrt>{_row(inner)}</msqrt>"], ATOM, inner.width + 2)

    def power(self, base: Written, exponent: Expr) -> Written:
        before, self._raised = self._raised, True
        raised, self._raised = self.write(exponent), before
        return Written([f"<msup>{_row(base)}{_row(raised)}</msup>"], POWER, base.width + raised.width * 2 // 3)

    def fraction(self, above: Written, below: Written) -> Written:
        if self._raised or max(above.width, below.width) > _UNBROKEN:
            return super().fraction(above, below)
        return Written([f"<mfrac>{_row(above)}{_row(below)}</mfrac>"], POWER, max(above.width, below.width) + 1)


def _math(pieces: list[str]) -> Markup:
    return Markup("<wbr>".join(f'<math displaystyle="true">{piece}</math>' for piece in pieces))


def expression(expr: Expr, digits: int | None = None) -> Markup:
    return _math(MathML(digits).write(expr).pieces)


def symbol(name: str) -> Markup:
    return _math([MathML().symbol(name)] if name else [])


def number(text: str) -> Markup:
    return _math(MathML().number(text).pieces)
