"""The size and length of run of generated code, and the simulator's speed."""
import csv
import os
import shutil
import subprocess
import time
from functools import partial
from pathlib import Path
from statistics import geometric_mean

from report import Report
from workbench import Workbench, medians, run, timed

HERE = Path(__file__).resolve().parent
CASES = HERE.parent / "cases"


def statistics_of(bench: Workbench, path: Path, *flags: str) -> dict[str, int]:
    lines = run(bench.pasqal, "run", "--stats", *flags, path).stderr.splitlines()
    pairs = (line.partition(": ") for line in lines)
    return {name: int(value) for name, _, value in pairs if name in ("words", "steps")}


def code(bench: Workbench, report: Report) -> None:
    """Generated code, as words / steps, against a public student compiler"""
    lines = [line for line in (HERE / "baseline.tsv").read_text().splitlines() if line[:1] != "#"]
    baseline = {row["file"]: row for row in csv.DictReader(lines, delimiter="\t")}
    gains: dict[str, list[float]] = {"words": [], "steps": []}
    for path in sorted([*CASES.glob("pasqal/bench_*.p"), *CASES.glob("tuning/*.p")]):
        plain, ours = statistics_of(bench, path, "-O0"), statistics_of(bench, path)
        report.figure(f"{path.name}, -O0", "{words} / {steps}".format(**plain))
        report.figure("  -O1", "{words} / {steps}".format(**ours))
        if path.name in baseline:
            report.figure("  baseline", "{words} / {steps}".format(**baseline[path.name]))
            for measure, ratios in gains.items():
                ratios.append(int(baseline[path.name][measure]) / ours[measure])
    report.at_least("fewer steps, geometric mean", geometric_mean(gains["steps"]), 4)
    report.at_least("fewer words, geometric mean", geometric_mean(gains["words"]), 3)


def run_on_real_simulator(binary: str, program: Path) -> float:
    """From its start until it reports the HALT. Its console would then wait for more commands."""
    start = time.perf_counter()
    with subprocess.Popen([binary, program.name], cwd=program.parent, bufsize=0,
                          stdin=subprocess.PIPE, stdout=subprocess.PIPE) as console:
        assert console.stdin is not None and console.stdout is not None
        console.stdin.write(b"e\n")
        shown = b""
        while shown.count(b"ENS2001>") < 2 and (chunk := console.stdout.read(4096)):
            shown += chunk
        seconds = time.perf_counter() - start
        console.kill()
    if b"HALT" not in shown:
        raise RuntimeError(f"{binary} did not run the loop: {shown!r}")
    return seconds


def simulator(bench: Workbench, report: Report) -> None:
    """The simulator on one long loop, whole process"""
    loop = Path(shutil.copy(HERE / "long_loop.ens", bench.scratch))
    millions = statistics_of(bench, loop)["steps"] / 1e6
    trials = [partial(timed, bench.pasqal, "run", loop)]
    if real := shutil.which(os.environ.get("ENS2001", "")):
        trials.append(partial(run_on_real_simulator, os.path.abspath(real), loop))
    seconds = medians(3, *trials)
    report.figure("ours, millions of steps a second", f"{millions / seconds[0]:.1f}")
    if not real:
        report.figure("the real one: set ENS2001 to its binary", "not run")
        return
    report.figure("the real one", f"{millions / seconds[1]:.1f}")
    report.at_least("  ours is faster", seconds[1] / seconds[0], 40)
