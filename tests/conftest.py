import gc

import pytest
from hypothesis import HealthCheck, Phase, settings
from hypothesis.internal.conjecture import providers

from office import needs_office

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=30,
    suppress_health_check=list(HealthCheck),
    phases=[Phase.explicit, Phase.generate],  # Shrinking a list of slabs takes minutes.
)
settings.load_profile("seeded")
# Hypothesis also draws the numbers that it finds in whichever modules are loaded, so its examples would depend on
# which tests ran before. Left with none, it gives the same examples in every run.
providers._get_local_constants = lambda: providers._local_constants


def pytest_collection_modifyitems(items):
    for item in items:
        if needs_office.mark in item.iter_markers():
            item.add_marker(pytest.mark.slow)


def pytest_collection_finish():
    # As the command does. Otherwise the collector goes through every declaration again and again.
    gc.freeze()
    gc.set_threshold(100_000)


@pytest.fixture(autouse=True)
def _empty_folder_in_english(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("LC_ALL", "C.UTF-8")
    for name in ("COLUMNS", "FORCE_COLOR", "TTY_COMPATIBLE", "PYTHONIOENCODING"):
        monkeypatch.delenv(name, raising=False)
    # Otherwise each process that a test starts would compile the whole source again.
    monkeypatch.delenv("PYTHONDONTWRITEBYTECODE", raising=False)
