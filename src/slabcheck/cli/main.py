"""The entry point. Python's own exit code for an error is 1, which here means that a check failed."""

import gc
import logging
import os
import signal
import sys
import warnings
from contextlib import suppress

from ..model.text import Text
from .language import asked_in, language

_ERROR = 2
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


def _stop(number: int, _frame: object) -> None:
    """Unwind, as Ctrl+C does, so that no temporary file is left. The exit code is the shell's for that signal."""
    sys.exit(128 + number)


def _flush_or_fail(code: object) -> object:
    """Output that cannot be written, as on a full disk, is an error. Left to Python, its exit code would be 120."""
    for stream in filter(None, (sys.stdout, sys.stderr)):
        try:
            stream.flush()
        except OSError:
            os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())
            code = code if isinstance(code, int) and code >= _ERROR else _ERROR
    return code


def main() -> None:
    for name in ("SIGTERM", "SIGHUP", "SIGBREAK"):
        # One that is ignored, as SIGHUP is under nohup, stays so.
        if hasattr(signal, name) and signal.getsignal(getattr(signal, name)) == signal.SIG_DFL:
            signal.signal(getattr(signal, name), _stop)
    debugging = bool(os.environ.get("SLABCHECK_DEBUG"))
    if not (debugging or sys.warnoptions):
        # A library's warnings are for its programmers.
        warnings.simplefilter("ignore")
        logging.disable()
    try:
        _run()
    except KeyboardInterrupt:
        raise
    except SystemExit as exit:
        raise SystemExit(_flush_or_fail(exit.code)) from None
    except BaseException as error:  # A panic in a compiled library is no Exception.
        import traceback

        cause = " ".join(f"{type(error).__name__}: {error}".split()).removesuffix(":")[:200]
        with suppress(OSError):
            if debugging:
                traceback.print_exc()
            print(_UNFORESEEN.fill(cause)(language(asked_in(sys.argv))), file=sys.stderr)
        raise SystemExit(_flush_or_fail(_ERROR)) from None
