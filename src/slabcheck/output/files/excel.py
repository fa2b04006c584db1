"""What the results workbook and the live workbook share: the font, the formats, and text that stays text."""

from collections.abc import Mapping
from typing import Any

import xlsxwriter

from ...model.text import Lang, Text
from .stream import inert

Style = Mapping[str, Any]
A4 = 9
_FONTS = Text("Calibri", "Yu Gothic")
_CHARACTERS = 32_767
"""The most that a cell holds."""


class ExcelBook:
    """An XlsxWriter workbook in one language. `options` are that library's, and `look` is that of every cell."""

    def __init__(self, target: Any, lang: Lang, options: Style, look: Style) -> None:
        # With a theme's scheme, Excel would use the theme's font in place of the one that is named.
        default = {"font_name": _FONTS(lang), "font_scheme": "", **look}
        self.workbook, self.lang = xlsxwriter.Workbook(target, {**options, "default_format_properties": default}), lang
        self._formats: dict[tuple[tuple[str, Any], ...], Any] = {}

    def format(self, *styles: Style) -> Any:
        """The one format that has all of these styles."""
        pairs = tuple(sorted({name: value for style in styles for name, value in style.items()}.items()))
        if pairs not in self._formats:
            self._formats[pairs] = self.workbook.add_format(dict(pairs))
        return self._formats[pairs]


def cell_text(text: str) -> str:
    """Text as `write_string` can take it. `write` is never used, as it takes text for a formula or a link."""
    text = text if text.isprintable() else inert(text)
    return text if len(text) <= _CHARACTERS else f"{text[: _CHARACTERS - 1]}…"
