"""The programs to time: this folder's own, and those of an r7rs-benchmarks checkout."""

import re
from dataclasses import dataclass
from pathlib import Path

# These programs run once, so there is no count to cut. Each gets a smaller problem instead.
SMALLER_INPUTS = {
    "ack": "2 3 10 8189",
    "tak": "1 32 16 8 9",
    "cpstak": "1 32 16 8 9",
    "ctak": "5 18 12 6 7",
    "fibc": "1 25 75025",
    "takl": "1 {} {} {} 9".format(*("(" + "1 " * n + ")" for n in (32, 16, 8))),
    "ntakl": "1 {} {} {} 9".format(*("(" + "1 " * n + ")" for n in (32, 16, 8))),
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
        source = (checkout / "src" / f"{name}.scm").read_text()
        text = given.read_text()
        if divisor > 1:
            text = SMALLER_INPUTS.get(name, cut_count(text, divisor))
        programs.append(Program(name, source + common, text, checkout))
    return programs
