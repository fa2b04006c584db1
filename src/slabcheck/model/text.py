"""Words in both languages. They stand beside the rule that they describe, so that neither is forgotten."""

from collections.abc import Iterable
from typing import Literal, NamedTuple

Lang = Literal["en", "ja"]


class Text(NamedTuple):
    en: str
    ja: str

    def __call__(self, lang: Lang) -> str:
        return self.ja if lang == "ja" else self.en

    def fill(self, *values: object) -> "Text":
        """Format both languages. A value that is itself a `Text` goes in by language."""
        en = self.en.format(*(value.en if isinstance(value, Text) else value for value in values))
        ja = self.ja.format(*(value.ja if isinstance(value, Text) else value for value in values))
        return Text(en, ja)


def plain(words: str) -> Text:
    """Words that are the same in both languages."""
    return Text(words, words)


def joined(texts: Iterable[Text], between: Text = Text(" ", "")) -> Text:
    parts = list(texts)
    return Text(between.en.join(part.en for part in parts), between.ja.join(part.ja for part in parts))
