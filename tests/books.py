"""Calculation books for the tests that read them. Figures are left out unless asked for, as they are slow."""

import pytest

import slabcheck
from slabcheck.output.report import html


def html_of(*sources, lang="en", full=False, strict=False, drawn=False, **options):
    with pytest.MonkeyPatch.context() as patch:
        if not drawn:
            patch.setattr(html, "inline_svg", lambda *_: "")
        return slabcheck.report(slabcheck.load(*sources, **options), lang=lang, full=full, strict=strict)
