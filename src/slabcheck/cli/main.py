"""The entry point. Python's own exit code for an error is 1, which here means that a check failed."""

import atexit
import gc
import logging
import os
import signal
import sys
import warnings
from contextlib import suppress
from typing import NoReturn

from ..model.text import Text
from .language import asked_in, language

_ERROR = 2
_OBJECTS_BETWEEN_COLLECTIONS = 50_000
_UNFORESEEN = Text(
    "error: slabcheck stopped unexpectedly, so this run has no verdict ({}). SLABCHECK_DEBUG=1 shows where.",
    "エラー: 予期しない理由で停止したため、判定はありません ({})。環境変数 SLABCHECK_DEBUG=1 で詳細を表示します。",
)


def _run() -> None:
    # Importing makes no garbage, and searching it for any is a tenth of a short run.
    gc.disable()
    # Else Pydantic reads the metadata of every installed package, in search of plugins.
    os.environ["PYDANTIC_DISABLE_PLUGINS"] = "1"
    from .app import build_app

    app = build_app("".join(sys.argv[1:2]))
    gc.freeze()
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    gc.enable()
    for stream in (sys.stdout, sys.stderr):
        if hasattr(stream, "reconfigure"):
            stream.reconfigure(errors="slabcheck")
    # Patterns are expanded later, where one that matches nothing can be reported.
    app(prog_name="slabcheck", windows_expand_args=False)


def _stop(number: int, _frame: object) -> None:
    """Unwind, as Ctrl+C does, so that no temporary file is left. The exit code is the shell's for that signal."""
    sys.exit(128 + number)


def _leave(code: int) -> NoReturn:
    """End the process without taking its modules apart, which is a twentieth of a short run.

    Output that cannot be written, as on a full disk, is an error.
    """
    atexit._run_exitfuncs()
    for stream in filter(None, (sys.stdout, sys.stderr)):
        try:
            stream.flush()
        except OSError:
            code = max(code, _ERROR)
    os._exit(code)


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
        _leave(exit.code if isinstance(exit.code, int) else _ERROR * bool(exit.code))
    except BaseException as error:  # A panic in a compiled library is no Exception.
        import traceback

        cause = " ".join(f"{type(error).__name__}: {error}".split()).removesuffix(":")[:200]
        with suppress(OSError):
            if debugging:
                traceback.print_exc()
            print(_UNFORESEEN.fill(cause)(language(asked_in(sys.argv))), file=sys.stderr)
        _leave(_ERROR)
