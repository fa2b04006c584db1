"""The entry point."""

import gc
import sys


def main() -> None:
    # Importing makes no garbage, and searching it for any is a tenth of a short run.
    gc.disable()
    from .app import app

    gc.freeze()
    gc.enable()
    for stream in (sys.stdout, sys.stderr):
        if hasattr(stream, "reconfigure"):
            stream.reconfigure(errors="slabcheck")
    try:
        # Patterns are expanded later, where one that matches nothing can be reported.
        app(prog_name="slabcheck", windows_expand_args=False)
    except OSError as error:
        # Python's own exit code for this would be 1, which means that a check failed.
        print(f"error: {error}", file=sys.stderr)
        sys.exit(2)
