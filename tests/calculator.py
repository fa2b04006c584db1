"""A second engineer's calculator: it reads the book's MathML, and knows nothing of the code that wrote it."""

import math
from html.parser import HTMLParser
from xml.etree.ElementTree import TreeBuilder

_SIGNS = {"×": "*", "·": "*", "−": "-", "≤": "<=", "≥": ">="}
_NAMES = {
    "min": min,
    "max": max,
    "log": math.log10,
    "sqrt": math.sqrt,
    "round": lambda value: math.floor(value + 0.5 + 1e-9),
    "π": math.pi,
}
_FORMS = {"mfrac": "(({})/({}))", "msup": "(({})**({}))", "msqrt": "sqrt({})"}


class _Page(HTMLParser):
    def __init__(self):
        super().__init__()
        self.tree = TreeBuilder()

    def handle_starttag(self, tag, attrs):
        self.tree.start(tag, dict(attrs))
        if tag in ("meta", "br", "wbr"):
            self.tree.end(tag)

    def handle_endtag(self, tag):
        self.tree.end(tag)

    def handle_data(self, data):
        self.tree.data(data)


def parse(html):
    page = _Page()
    page.feed(html)
    return page.tree.close()


def having(element, name):
    return [found for found in element.iter() if name in found.get("class", "").split()]


def _python(element):
    if element.tag == "mn":
        return element.text.replace("−", "-")
    if element.tag in ("mi", "mo"):
        return f" {_SIGNS.get(element.text, element.text)} "
    parts = [_python(child) for child in element]
    return _FORMS[element.tag].format(*parts) if element.tag in _FORMS else "".join(parts)


def evaluate(element):
    """A symbol that was left in raises."""
    return eval(_python(element).strip(), {"__builtins__": {}}, _NAMES)


def misses(equation):
    """By how many units of the fifth figure the numbers put in miss the printed result; None if there are none."""
    printed, worked = evaluate(having(equation, "value")[0]), having(equation, "substituted")
    if not worked or having(equation, "abridged"):
        return None
    unit = 10 ** (math.floor(math.log10(abs(printed))) - 4) if printed else 1e-12
    return abs(evaluate(worked[0]) - printed) / unit
