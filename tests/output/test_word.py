"""The Word book: its structure, and what LibreOffice makes of it. Word itself is not tried."""

import re
import shutil
import subprocess

import docx
import pytest
from books import html_of

from calculator import having, parse, text_of
from office import converted, needs_office
from support import cli, deck, specimen, write


def word_of(source, name="book.docx", *options):
    cli("report", source, "-o", name, *options)
    return docx.Document(name)


def squeezed(text):
    return re.sub(r"\s", "", text)


def read_pdf(path, how):
    return subprocess.run(
        ["pdftotext", how, "-enc", "UTF-8", path, "-"], capture_output=True, check=True
    ).stdout.decode()


def test_it_is_the_same_book_as_the_html():
    source = specimen("bridge-deck")
    word, page = word_of(source), parse(html_of(source))
    headings = [
        (f"h{int(p.style.name[-1]) + 1}", p.text) for p in word.paragraphs if p.style.name.startswith("Heading")
    ]
    assert headings == [(h.tag, text_of(h).partition(" ")[2]) for h in page.iter() if h.tag in ("h2", "h3")]
    # The first table is the boxes to sign.
    cells = [[squeezed(cell.text) for row in table.rows for cell in row.cells] for table in word.tables[1:]]
    assert cells == [[squeezed(text_of(c)) for c in t.iter() if c.tag in ("th", "td")] for t in having(page, "data")]
    in_word = "".join(word.element.xpath("//m:t/text()"))
    in_html = "".join(text_of(equation) for equation in having(page, "equation"))
    assert re.sub(r"\D", "", in_word) == re.sub(r"\D", "", in_html)
    assert len(word.inline_shapes) == len([*page.iter("figure")]) > 0


def test_headings_contents_page_numbers_and_equations_are_words_own():
    word = word_of(write("deck.toml", deck()))
    body = word.element
    fields = [field.strip() for field in body.xpath("//w:instrText/text()")]
    assert fields[0].startswith("TOC ")
    assert [field.split()[1] for field in fields[1:]] == body.xpath("//w:bookmarkStart/@w:name") != []
    marks = body.xpath("//w:fldChar/@w:fldCharType")
    assert marks.count("begin") == marks.count("separate") == marks.count("end")
    assert word.sections[0].footer._element.xpath("//w:instrText/text()") == [" PAGE "]
    assert word.styles["Heading 1"].element.xpath("w:pPr/w:numPr")
    assert all(body.xpath(f"//m:oMath//m:{part}") for part in ("f", "rad", "sSub", "sSup", "d"))
    assert body.xpath("//w:tr/w:trPr/w:tblHeader")
    assert (round(word.sections[0].page_width.mm), round(word.sections[0].page_height.mm)) == (210, 297)


def test_a_users_text_stays_text():
    text = '</w:t><w:fldSimple w:instr="INCLUDETEXT x"/>&amp; { DATE } =1+1 ' + "橋" * 120
    texts = dict.fromkeys(("name", "note", "project.title", "project.client"), text + "\x07\ufffe")
    word = word_of(write("deck.toml", deck(texts)))
    assert not word.element.xpath("//w:fldSimple")
    assert word.tables[1].rows[1].cells[0].text == text + "\\x07\\ufffe"
    assert sum(text in paragraph.text for paragraph in word.paragraphs) == 3


@needs_office
@pytest.mark.skipif(not shutil.which("pdftotext"), reason="no pdftotext on PATH, so the converted book was not read")
def test_libreoffice_prints_the_values():
    word_of(write("deck.toml", deck({"slab.support": "continuous"})), "slab.docx")
    word_of(specimen("girder-deck"), "deck.docx", "--lang", "ja")
    word_of(specimen("gao-pier"), "pier.docx")
    printed = converted(["slab.docx", "deck.docx", "pier.docx"], "pdf")
    slab, whole, pier = (read_pdf(path, "-layout") for path in printed)
    # By hand: d = 210 − 30 − 15.9/2, As = 198.6/0.11, M = 5.145 × 2²/10 + 0.8 × 31; and in a table, d − 15.9.
    assert all(value in slab for value in ("172.05", "1805.5", "26.858", "156.15", "−26.86", "4 Slab thickness"))
    # l = 1.2 − 0.4/4, and the parapet's moment is 5.5 × (1.1 − 0.125).
    assert all(squeezed(words) in squeezed(whole) for words in ("青葉橋", "6 張出し部", "5.3625", "平成29年版"))
    assert "Shear capacity" in pier
    # LibreOffice draws this sign in an equation that it cannot parse.
    assert "¿" not in slab + whole + pier
    assert re.search(r"\n\s+2\s*\f", slab)
    # Nothing runs into the right margin, which begins 195 mm across.
    for path in printed:
        assert max(map(float, re.findall(r'xMax="([\d.]+)"', read_pdf(path, "-bbox")))) < 197 / 25.4 * 72
    # No number in a table is broken over two lines.
    cells = (cell.text for table in docx.Document("deck.docx").tables for row in table.rows for cell in row.cells)
    assert {text for text in cells if re.fullmatch(r"−?[\d.]+", text)} <= set(whole.split())


def test_a_row_that_is_taller_than_a_page_may_split():
    axles = [{"load_kn": 20 + k, "per_day": 10} for k in range(120)]
    word = word_of(write("deck.toml", deck({"traffic.axles": axles, "traffic.design_life_years": 100})))
    rows = [row for table in word.tables[1:] for row in table.rows]
    splitting = [row for row in rows if not row._tr.xpath("w:trPr/w:cantSplit")]
    assert [("139" in row.cells[2].text, "20" in row.cells[2].text) for row in splitting] == [(True, True)]
