"""The kinds of laboratory test, and how each ended."""

from ..engine.conditions import chose, has
from ..engine.remarks import remark
from .materials import SPECIMEN, TESTED

STEPPED = has("test.steps", "test.programme")
"""A wheel-running fatigue test."""
RUN_OUT = chose("test.outcome", "unbroken")
"""The specimen survived, so its test gives only a lower bound. It enters no mean and no ratio to the test."""
FAILED_IN_STEPS = has("test.steps") & chose("test.outcome", "failed")
"""The steps end at the failure, so their passes are a life."""
SURVIVED_STEPS = STEPPED & RUN_OUT
WHEEL_TESTED = FAILED_IN_STEPS | SURVIVED_STEPS
"""The steps were run, and are not just planned."""
STRENGTH_MEASURED = TESTED & ~RUN_OUT
RUN_OUT_NOTE = remark(
    "run_out",
    RUN_OUT,
    "A run-out enters no mean, and has no ratio to its test.",
    "未破壊の供試体は平均に含めず、実験値との比も求めない。",
)

TEST_AMPLITUDE = "impact.amplitude_percent"
VIBRATED = SPECIMEN & has(TEST_AMPLITUDE)
"""The load of the test's wheel swung about its mean, as a sine wave."""
