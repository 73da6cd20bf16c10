"""Times switchboard and its installed rivals side by side. docs/speed.md gives the method."""

import argparse
import statistics
import sys
import tempfile
from pathlib import Path

from programs import Program, own_programs, r7rs_programs
from systems import Result, System, installed_systems, measure

Row = list[Result | None]


def fastest(results: Row) -> Result | None:
    """None if any of the runs failed."""
    finished = [result for result in results if result]
    if len(finished) < len(results):
        return None
    return min(finished, key=lambda result: result.seconds)


def best_of(systems: list[System], program: Program, scratch: Path, runs: int) -> Row:
    """The systems take turns, so that a slow spell of the machine falls on them all."""
    rounds = [[measure(system, program, scratch) for system in systems] for _ in range(runs)]
    return [fastest(list(results)) for results in zip(*rounds)]


def cell(result: Result | None) -> str:
    """Seconds and peak memory."""
    return f"{result.seconds:8.3f} s {result.megabytes:5.0f} MB" if result else f"{'failed':>19}"


def print_ratios(systems: list[System], rows: dict[str, Row]) -> None:
    """Switchboard's time over each rival's, on the programs that both ran."""
    for column, rival in enumerate(systems[1:], 1):
        ratios = {
            name: ours.seconds / theirs.seconds
            for name, row in rows.items()
            if (ours := row[0]) and (theirs := row[column])
        }
        if ratios:
            worst = max(ratios, key=lambda name: ratios[name])
            print(
                f"switchboard / {rival.name}: {statistics.geometric_mean(ratios.values()):.2f} "
                f"(geometric mean of {len(ratios)}; at worst {ratios[worst]:.2f}, on {worst})"
            )


def run_suite(systems: list[System], programs: list[Program], runs: int) -> bool:
    """Prints a table, and says whether switchboard got every answer right."""
    print(f"\n{'':12}" + "".join(f"{system.name:>20}" for system in systems))
    rows = {}
    with tempfile.TemporaryDirectory() as scratch:
        for program in programs:
            row = rows[program.name] = best_of(systems, program, Path(scratch), runs)
            print(f"{program.name:12} " + " ".join(map(cell, row)), flush=True)
    print_ratios(systems, rows)
    return all(row[0] for row in rows.values())


def main() -> int:
    """Exits with 1 if switchboard failed a program."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("switchboard", type=Path)
    parser.add_argument("--r7rs", type=Path, help="a checkout of r7rs-benchmarks")
    parser.add_argument("--cut", type=int, default=10, help="divide its repeat counts by this")
    parser.add_argument("--runs", type=int, default=1, help="keep the best of this many")
    parser.add_argument("--rivals", nargs="*", help="only these rivals")
    parser.add_argument("--only", nargs="+", help="only these programs")
    options = parser.parse_args()
    ours, *rivals = installed_systems(options.switchboard)
    systems = [ours] + [r for r in rivals if options.rivals is None or r.name in options.rivals]
    suites = [own_programs()] + ([r7rs_programs(options.r7rs, options.cut)] if options.r7rs else [])
    chosen = [[p for p in suite if not options.only or p.name in options.only] for suite in suites]
    results = [run_suite(systems, programs, options.runs) for programs in chosen if programs]
    return 0 if all(results) else 1


if __name__ == "__main__":
    sys.exit(main())
