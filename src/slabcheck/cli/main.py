"""The entry point. Python's own exit code for an error is 1, which here means that a check failed."""

import gc
import logging
import os
import sys
import warnings

from ..model.text import Text
from .language import asked_in, language

_UNFORESEEN = Text(
    "error: slabcheck stopped unexpectedly, so this run has no verdict ({}). SLABCHECK_DEBUG=1 shows where.",
    "エラー: 予期しない理由で停止したため、判定はありません ({})。環境変数 SLABCHECK_DEBUG=1 で詳細を表示します。",
)


def _run() -> None:
    # Importing makes no garbage, and searching it for any is a tenth of a short run.
    gc.disable()
    from .app import app, keep_only

    gc.freeze()
    gc.enable()
    if sys.argv[1:]:
        keep_only(sys.argv[1])
    for stream in (sys.stdout, sys.stderr):
        if hasattr(stream, "reconfigure"):
            stream.reconfigure(errors="slabcheck")
    # Patterns are expanded later, where one that matches nothing can be reported.
    try:
        app(prog_name="slabcheck", windows_expand_args=False)
    finally:
        # Python would search for garbage once more on its way out.
        gc.freeze()


def main() -> None:
    debugging = bool(os.environ.get("SLABCHECK_DEBUG"))
    if not (debugging or sys.warnoptions):
        # A library's warnings are for its programmers.
        warnings.simplefilter("ignore")
        logging.disable()
    try:
        _run()
    except (SystemExit, KeyboardInterrupt):
        raise
    except BaseException as error:  # A panic in a compiled library is no Exception.
        import traceback

        if debugging:
            traceback.print_exc()
        cause = " ".join(f"{type(error).__name__}: {error}".split()).removesuffix(":")[:200]
        print(_UNFORESEEN.fill(cause)(language(asked_in(sys.argv))), file=sys.stderr)
        sys.exit(2)
