"""The programs to time: this folder's own, and those of an r7rs-benchmarks checkout."""

import re
from dataclasses import dataclass
from pathlib import Path

# The suite's own script leaves this out too: it expects the syntax of R6RS, and no reader passes.
UNFINISHED = {"read0"}

TAKL_INPUT = "100 {} {} {} 7".format(*(f"({' '.join(map(str, range(n, 0, -1)))})" for n in (18, 12, 6)))

# One run of these programs takes too long already. Each gets a smaller problem instead.
SMALLER_INPUTS = {
    "ack": "1 3 10 8189",
    "tak": "1 32 16 8 9",
    "cpstak": "100 18 12 6 7",
    "ctak": "5 18 12 6 7",
    "fibc": "1 25 75025",
    "takl": TAKL_INPUT,
    "ntakl": TAKL_INPUT,
    "earley": "1 13 208012",
    "fib": "1 35 9227465",
    "graphs": "1 6 10275",
    "nboyer": "1 4 16445406",
    "sboyer": "1 4 16445406",
    "nqueens": "1 12 14200",
}


@dataclass(frozen=True)
class Program:
    """Source text, with what it reads and the folder that it expects to run in."""

    name: str
    source: str
    standard_input: str = ""
    checkout: Path | None = None


def own_programs() -> list[Program]:
    """Each file defines `(benchmark)` and `expected`; harness.scm compares the two."""
    folder = Path(__file__).parent
    harness = (folder / "harness.scm").read_text()
    return [
        Program(path.stem, path.read_text() + harness)
        for path in sorted((folder / "programs").glob("*.scm"))
    ]


def cut_count(text: str, divisor: int) -> str:
    """An input file starts with the number of times to repeat."""
    return re.sub(
        r"^\s*(\d+)", lambda count: str(max(1, int(count[1]) // divisor)), text, 1, re.MULTILINE
    )


def r7rs_programs(checkout: Path, divisor: int) -> list[Program]:
    """The programs as the suite's own script assembles them, with fewer repeats."""
    common = (checkout / "src" / "common.scm").read_text()
    programs = []
    for given in sorted((checkout / "inputs").glob("*.input")):
        name = given.stem
        if name in UNFINISHED:
            continue
        source = (checkout / "src" / f"{name}.scm").read_text()
        text = given.read_text()
        if divisor > 1:
            text = SMALLER_INPUTS.get(name, cut_count(text, divisor))
        programs.append(Program(name, source + common, text, checkout))
    return programs
