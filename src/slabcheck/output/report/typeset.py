"""Expressions as mathematics is set, in any markup. A long one comes in pieces, as few programs can break a formula."""

from abc import ABC, abstractmethod

from ...engine.expression import Expr
from ..working.notation import ATOM, POWER, PRODUCT, SUM, Notation, Written
from .document import Number

_UNBROKEN = 44
"""The widest part, in characters, that stays in one piece."""


class Typeset(Notation, ABC):
    """A subclass gives the markup: `symbol`, `sign`, and these."""

    BRACKETS: str
    ROOT: str
    RAISED: str
    FRACTION: str

    @abstractmethod
    def figures(self, text: str) -> str: ...

    @abstractmethod
    def function(self, name: str) -> str: ...

    @abstractmethod
    def loose_bracket(self, mark: str) -> str:
        """A bracket that may stand on another line than its mate."""

    def __init__(self, digits: int | None = None) -> None:
        super().__init__(digits)
        self._raised = False

    def number(self, text: str) -> Written:
        level, exponent = Number(text).parts
        markup = self.figures(level.removesuffix("×10"))
        if exponent:
            markup += self.sign("×") + self.RAISED.format(self.figures("10"), self.figures(exponent))
        binding = SUM if text[0] == "-" else PRODUCT if exponent else ATOM
        return Written([markup], binding, len(text) + 3 * bool(exponent))

    def bracketed(self, inner: Written, name: str = "") -> Written:
        function, width = self.function(name) if name else "", inner.width + len(name) + 2
        if inner.width <= _UNBROKEN:
            return Written([function + self.BRACKETS.format("".join(inner.pieces))], ATOM, width)
        pieces = list(inner.pieces)
        pieces[0] = function + self.loose_bracket("(") + pieces[0]
        pieces[-1] += self.loose_bracket(")")
        return Written(pieces, ATOM, width)

    def root(self, inner: Written) -> Written:
        return Written([self.ROOT.format("".join(inner.pieces))], ATOM, inner.width + 2)

    def power(self, base: Written, exponent: Expr) -> Written:
        before, self._raised = self._raised, True
        raised, self._raised = self.write(exponent), before
        markup = self.RAISED.format("".join(base.pieces), "".join(raised.pieces))
        return Written([markup], POWER, base.width + raised.width * 2 // 3)

    def fraction(self, above: Written, below: Written) -> Written:
        if self._raised or max(above.width, below.width) > _UNBROKEN:
            return super().fraction(above, below)
        markup = self.FRACTION.format("".join(above.pieces), "".join(below.pieces))
        return Written([markup], POWER, max(above.width, below.width) + 1)
