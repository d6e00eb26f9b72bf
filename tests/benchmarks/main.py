"""Runs sections of the benchmarks, and exits with 1 if a target is missed.

A section is a function of a workbench and a report; its docstring is its heading.
"""
import contextlib
import os
import sys
import tempfile
from pathlib import Path

from checking import errors, growth
from compile_speed import floor, scaling, speed
from daemon_load import classroom, memory
from generated_code import code, simulator
from interpreting import interpreter
from report import Report
from workbench import Workbench

SECTIONS = {each.__name__: each
            for each in (speed, floor, scaling, growth, errors, memory, classroom, code, simulator,
                         interpreter)}


def main(build: str, *names: str) -> int:
    if not set(names) <= SECTIONS.keys():
        print("usage: ./dev bench [SECTION...]", file=sys.stderr)
        for name, section in SECTIONS.items():
            print(f"  {name:<12}{section.__doc__}", file=sys.stderr)
        return 2
    report = Report()
    build_folder = Path(build).resolve()
    for name in names or SECTIONS:
        print(f"{name}: {SECTIONS[name].__doc__}", flush=True)
        with tempfile.TemporaryDirectory(prefix="pasqal-bench-") as scratch:
            os.environ["XDG_RUNTIME_DIR"] = scratch  # Apart from the user's own daemons.
            with contextlib.chdir(scratch):  # Free Pascal leaves its link scripts where it runs.
                SECTIONS[name](Workbench(build_folder, Path(scratch).resolve()), report)
    print(f"targets missed: {report.misses}")
    return 1 if report.misses else 0


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
