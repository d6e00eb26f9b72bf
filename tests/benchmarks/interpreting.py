"""The speed of the quadruple interpreter."""
import platform
import sys
from functools import partial
from pathlib import Path

from report import Report
from workbench import Workbench, medians, run, timed

PROGRAM = Path(__file__).resolve().parent / "loops_and_calls.ysl"


def interpreter(bench: Workbench, report: Report) -> None:
    """The quadruple interpreter and CPython on one program of loops and calls, whole process"""
    ours = (bench.pasqal, "run", PROGRAM)
    python = (sys.executable, PROGRAM.with_suffix(".py"))
    if run(*ours).stdout != run(*python).stdout:
        raise RuntimeError(f"{PROGRAM} and its twin print different results")
    our_seconds, python_seconds = medians(5, partial(timed, *ours), partial(timed, *python))
    report.time("Yisiel", our_seconds)
    report.time(f"CPython {platform.python_version()}", python_seconds)
    report.at_least("  ours is faster", python_seconds / our_seconds, 1)
