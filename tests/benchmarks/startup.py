"""Whole commands against a process that only imports the libraries and defines one model."""

import sys

from timing import SLABCHECK, SPECIMENS, fastest, judge, process

FLOOR = "import typer, rich, pydantic, numpy\nclass Model(pydantic.BaseModel):\n    x: float"
COMMANDS = {
    "punching abe-static.toml": 1.3,
    "design kida-design.toml": 2,
    "design kida-design.toml --size": 2,
    "design bridge-deck.toml --size": 2,
    "impact minakuchi-moments.toml": 2,
}

jobs = {"floor": process(sys.executable, "-c", FLOOR)}
for line in COMMANDS:
    jobs[line] = process(*SLABCHECK, *(str(SPECIMENS / word) if "." in word else word for word in line.split()))
times = fastest(jobs, 50)
floor = times["floor"]
met = [
    judge(line, times[line] / floor, most, f"{times[line]:.3f} s / {floor:.3f} s") for line, most in COMMANDS.items()
]
sys.exit(not all(met))
