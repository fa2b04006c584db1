"""The book as one HTML page, which needs nothing else."""

from itertools import count

from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup, escape

from ..figures.canvas import inline_svg
from ..files.stream import inert
from .document import BETWEEN_WORDS, ROOM, Book, Number, Results, Span, Symbol, Words
from .mathml import mathml


def _span(span: Span) -> Markup:
    if isinstance(span, Symbol):
        base, below = span.parts
        return Markup("<var>{}<sub>{}</sub></var>" if below else "<var>{}</var>").format(base, below)
    if isinstance(span, Number):
        level, exponent = span.parts
        return Markup("{}<sup>{}</sup>" if exponent else "{}").format(level, exponent)
    return escape(inert(span))


def _spans(words: Words) -> Markup:
    return Markup().join(map(_span, words))


def _label(text: Markup | str) -> Markup:
    return Markup(BETWEEN_WORDS.sub("<wbr>", escape(text)))


def _results(results: Results) -> Markup:
    listed = " ".join(f"{number}:{id}" for number, id in results)
    return Markup(' data-results="{}"').format(listed) if listed else Markup()


def _finished(value: object) -> object:
    """Markup is left alone. The template escapes the rest."""
    return inert(value) if type(value) is str else value


def as_html(book: Book) -> str:
    environment = Environment(
        loader=PackageLoader(__package__, "."),
        autoescape=True,
        undefined=StrictUndefined,
        finalize=_finished,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    figures = count(1)
    environment.filters |= {
        "kind": lambda block: type(block).__name__,
        "label": _label,
        "math": mathml,
        "results": _results,
        "spans": _spans,
        "svg": lambda picture: Markup(inline_svg(picture, f"f{next(figures)}")),
    }
    return environment.get_template("book.html").render(book=book, room=ROOM)
