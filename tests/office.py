"""LibreOffice, for the tests that open our files in another program.

Set SLABCHECK_OFFICE to a `soffice` that is not on PATH; then these tests cannot be skipped.
"""

import functools
import os
import shutil
import subprocess
import tempfile
from pathlib import Path

import pytest

_DEMANDED = os.environ.get("SLABCHECK_OFFICE")
OFFICE = _DEMANDED or shutil.which("soffice") or shutil.which("libreoffice")

needs_office = pytest.mark.skipif(not OFFICE, reason="no soffice on PATH, so this was not tested in LibreOffice")


@functools.cache
def _profile_folder():
    """A profile of our own keeps the work from a LibreOffice that is already open. Making one takes seconds."""
    return tempfile.TemporaryDirectory(prefix="office-profile-", ignore_cleanup_errors=True)


def converted(paths, to):
    """Each file as LibreOffice saves it in the format `to`, such as "pdf" or "xlsx", in a folder beside the first.

    A start takes seconds, so give it all the files at once. They need different stems.
    """
    paths = [Path(path).resolve() for path in paths]
    folder = Path(tempfile.mkdtemp(prefix="converted-", dir=paths[0].parent))
    profile = f"-env:UserInstallation={Path(_profile_folder().name).as_uri()}"
    command = [OFFICE, profile, "--headless", "--convert-to", to, "--outdir", folder, *paths]
    done = subprocess.run(command, capture_output=True, text=True, errors="replace", timeout=600, check=False)
    results = [folder / f"{path.stem}.{to.split(':')[0]}" for path in paths]
    if missing := [result.name for result in results if not result.exists()]:
        # soffice exits with 0 even where Calc or Writer is not installed.
        said = f"LibreOffice did not write {', '.join(missing)}: {(done.stdout + done.stderr).strip()}"
        if _DEMANDED or _has_programs():
            pytest.fail(said)
        pytest.skip(f"Calc or Writer is not installed. {said}")
    return results


def _has_programs():
    folder = Path(OFFICE).resolve().parent
    return all(any(folder.glob(f"{program}*")) for program in ("scalc", "swriter"))
