"""The Scheme systems to time, and how to run a program on each."""

import os
import re
import shutil
import subprocess
import tempfile
import time
from dataclasses import dataclass, field
from pathlib import Path

from programs import Program

TIME_LIMIT_SECONDS = 60


@dataclass(frozen=True)
class System:
    """`family` names the preludes that a rival needs, here and in r7rs-benchmarks."""

    name: str
    command: list[str]
    family: str = ""
    environment: dict[str, str] = field(default_factory=dict)


@dataclass(frozen=True)
class Result:
    """One run that gave the right answer."""

    seconds: float
    megabytes: float


def installed_systems(switchboard: Path) -> list[System]:
    """Switchboard first, and then each rival that is on the path.

    Chez gets Petite's preludes, since the suite's own for it need libraries that it does not ship.
    """
    systems = [
        System("switchboard", [str(switchboard.resolve())]),
        System("guile", ["guile"], "Guile3", {"GUILE_JIT_THRESHOLD": "-1"}),
        System("petite", ["petite", "--program"], "Petite-Chez"),
        System("guile-jit", ["guile"], "Guile3"),
        System("chez", ["chezscheme", "--optimize-level", "2", "--program"], "Petite-Chez"),
    ]
    return [system for system in systems if shutil.which(system.command[0])]


def text_of(path: Path) -> str:
    """Not every system has a prelude and a postlude."""
    return path.read_text() if path.exists() else ""


def whole_source(system: System, program: Program) -> str:
    """The program between what this system needs before and after it."""
    is_chez = system.family.endswith("Chez")
    if not program.checkout:
        rival = text_of(Path(__file__).parent / "rivals.scm") if system.family else ""
        return ("(import (chezscheme))\n" if is_chez else "") + rival + program.source
    folder = program.checkout / "src"
    before = text_of(folder / f"{system.family}-prelude.scm")
    after = text_of(folder / f"{system.family}-postlude.scm")
    source = program.source
    if is_chez:
        source = re.sub(r"^\(import\s+(\(scheme [^()]*\)\s*)+\)", "", source, 1, re.MULTILINE)
    if not system.family:
        after = '(define (this-scheme-implementation-name) "switchboard")\n'
    return before + source + after + text_of(folder / "common-postlude.scm")


def prepare(system: System, program: Program, scratch: Path) -> list[str]:
    """Gives the command that runs the program. Guile's compiling is done here, and not timed."""
    path = scratch / f"{program.name}-{system.family}.scm"
    path.write_text(whole_source(system, program))
    if system.family != "Guile3":
        return [*system.command, str(path)]
    compiled = path.with_suffix(".go")
    if not compiled.exists():
        compile_it = f'(compile-file "{path}" #:output-file "{compiled}")'
        subprocess.run(["guile", "-c", compile_it], capture_output=True, check=False)
    return [*system.command, "-c", f'(load-compiled "{compiled}")']


def working_folder(program: Program, scratch: Path) -> Path:
    """The suite's programs read from inputs/ and write to outputs/."""
    if program.checkout and not (scratch / "inputs").exists():
        shutil.copytree(program.checkout / "inputs", scratch / "inputs")
        (scratch / "outputs").mkdir()
    return scratch


def measure(system: System, program: Program, scratch: Path) -> Result | None:
    """Runs a program once. None if it failed or gave a wrong answer."""
    command = prepare(system, program, scratch)
    folder = working_folder(program, scratch)
    with tempfile.NamedTemporaryFile("r") as memory:
        timed = ["/usr/bin/time", "-f", "%M", "-o", memory.name, "timeout", str(TIME_LIMIT_SECONDS)]
        start = time.perf_counter()
        run = subprocess.run(
            timed + command,
            input=program.standard_input.encode(),
            capture_output=True,
            cwd=folder,
            env=os.environ | system.environment,
            check=False,
        )
        seconds = time.perf_counter() - start
        kilobytes = int(memory.read().split()[-1])
    output = run.stdout.decode(errors="replace")
    if not program.checkout:
        return Result(seconds, kilobytes / 1024) if output == "right\n" else None
    reported = re.search(r"^\+!CSVLINE!\+.*,([0-9.e-]+)$", output, re.MULTILINE)
    return Result(float(reported[1]), kilobytes / 1024) if reported else None
