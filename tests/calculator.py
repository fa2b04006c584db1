"""A second engineer's calculator: it reads the book's MathML, and knows nothing of the code that wrote it."""

import math
import re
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


def text_of(element):
    return "".join(element.itertext()).replace("\xa0", " ").strip()


def _python(element, numbers):
    if element.tag == "mn":
        return element.text.replace("−", "-")
    if element.tag == "mo" or (element.tag == "mi" and element.text in _NAMES):
        return f" {_SIGNS.get(element.text, element.text)} "
    if element.tag in ("mi", "msub") or [child.text for child in element][1:] == ["′"]:
        return f"({numbers[_symbol(element)]!r})"
    parts = [_python(child, numbers) for child in element]
    return _FORMS[element.tag].format(*parts) if element.tag in _FORMS else "".join(parts)


def _symbol(element):
    """The same for MathML and for a table's heading: the letter, and its subscript after an underscore."""
    below = element.find(".//mtext") if element.find(".//sub") is None else element.find(".//sub")
    text = text_of(element)
    return text if below is None else f"{text.removesuffix(below.text)}_{below.text}"


def evaluate(element, numbers=None):
    """A symbol that has no number raises."""
    return eval(_python(element, numbers or {}).strip(), {"__builtins__": {}}, _NAMES)


def number_in(cell):
    """Of a table, where a power of ten is a superscript."""
    return float(text_of(cell).replace("−", "-").replace("×10", "e"))


def _miss(again, printed):
    """In units of the fifth figure."""
    return abs(again - printed) / (10 ** (math.floor(math.log10(abs(printed))) - 4) if printed else 1e-12)


def _as_told(equation, value):
    """Rounded, where the equation says so."""
    step = float(equation.get("data-step", 0))
    return step * math.floor(value / step + 0.5 + 1e-9) if step else value


def misses(equation):
    """By how much the numbers put in miss the printed result; None if there are none."""
    printed, worked = evaluate(having(equation, "value")[0]), having(equation, "substituted")
    if exact := having(equation, "exact"):
        assert _as_told(equation, evaluate(exact[0])) == printed
        printed = evaluate(exact[0])
    return _miss(evaluate(worked[0]), printed) if worked and not having(equation, "abridged") else None


def listed(text):
    """The numbers in a list such as (1, 3–5)."""
    runs = re.findall(r"(\d+)(?:–(\d+))?", text)
    return [number for first, last in runs for number in range(int(first), int(last or first) + 1)]


def rows_of(table):
    """Each row's cells by their headings."""
    headings = [text_of(heading) for heading in table.iter("th")]
    return [dict(zip(headings, map(text_of, row), strict=True)) for row in table.find("tbody")]


def _worked_again(calculation, numbers):
    """An equation's symbol and result, with a row's numbers in its formula. Its conditions must hold for them."""
    numbers = dict(numbers)
    for equation in having(calculation, "equation"):
        symbol = _symbol(having(equation, "symbol")[0])
        formula = [*having(equation, "formula"), *having(equation, "value")][0]
        assert all(evaluate(condition, numbers) for condition in having(equation, "condition"))
        numbers[symbol] = _as_told(equation, evaluate(formula, numbers))
    return symbol, numbers[symbol]


def misses_in_rows(page):
    """For each equation that a row names, by how much it misses the row's own result."""
    tags = ((having(calculation, "tag"), calculation) for calculation in having(page, "calculation"))
    numbered = {listed(tag[0].text)[0]: calculation for tag, calculation in tags if tag}
    for table in having(page, "uses"):
        shared = {_symbol(item.find("var")): number_in(having(item, "value")[0]) for item in having(table, "shared")}
        symbols = [heading.find("var") for heading in table.iter("th")]
        for row in table.find("tbody") if symbols[-1] is None else ():
            cells = ((symbol, cell) for symbol, cell in zip(symbols, row, strict=True) if symbol is not None)
            numbers = shared | {_symbol(symbol): number_in(cell) for symbol, cell in cells if text_of(cell) != "-"}
            for number in listed(text_of(row[-1])):
                symbol, again = _worked_again(numbered[number], numbers)
                yield _miss(again, float(f"{numbers[symbol]:.5g}"))


def visible(page):
    """The words of a page."""
    return " ".join(page.find("body").itertext())
