"""What the daemon holds over a long session, and with a whole class's files."""
import os
import pty
import re
import subprocess
import time
from pathlib import Path

from report import Report
from workbench import Daemon, Source, Workbench, medians, run, wait_until

EDITS = 10_000
WARM_UP_EDITS = 500
IDLE_SECONDS = 3
FILES = 2000
FILES_IN_A_FOLDER = 20


def memory(bench: Workbench, report: Report) -> None:
    """The daemon through 10,000 edits of 250 functions"""
    source = bench.source("session", 250)
    with Daemon(bench, source.path.parent) as daemon:
        run(bench.pasqal, "build", source.path)
        for _ in range(WARM_UP_EDITS):
            source.save_to_output()
        early = daemon.megabytes()
        for _ in range(EDITS):
            source.save_to_output()
        report.at_most("peak memory", daemon.megabytes("VmHWM"), 40, "MB")
        report.at_most("memory after the edits, against before", daemon.megabytes() / early, 1.05)
        time.sleep(1)
        busy = daemon.cpu_seconds()
        time.sleep(IDLE_SECONDS)
        report.at_most(f"CPU in {IDLE_SECONDS} idle seconds", daemon.cpu_seconds() - busy, 0, "s")


def shows_progress(bench: Workbench, folder: Path) -> bool:
    """Whether a build tells a terminal of some count short of all the files."""
    ours, theirs = pty.openpty()
    shown = b""
    with subprocess.Popen([bench.pasqal, "build", "--no-daemon", folder], stdout=theirs,
                          stderr=theirs, env={**os.environ, "TERM": "xterm"}):
        os.close(theirs)
        try:
            while chunk := os.read(ours, 65536):
                shown += chunk
        except OSError:
            pass  # How Linux reports that the other end has closed.
    os.close(ours)
    return any(int(done) < FILES for done in re.findall(rb"(\d+)(?:/| of )%d" % FILES, shown))


def classroom(bench: Workbench, report: Report) -> None:
    """2,000 files of 100 lines"""
    root, text = bench.folder("class"), bench.program(5)
    sources = []
    for number in range(FILES):
        student = root / f"student{number // FILES_IN_A_FOLDER}"
        student.mkdir(exist_ok=True)
        sources.append(Source(student / f"exercise{number}.p", text))
    single = bench.source("single", 5)

    start = time.perf_counter()
    with Daemon(bench, root) as crowded:
        for source in sources:
            wait_until(source.output.exists, "the first build", pause=0.01)
        seconds = time.perf_counter() - start
        report.time("first build", seconds)
        report.at_least("  cores kept busy", crowded.cpu_seconds() / seconds, 1.5, "cores")
        with Daemon(bench, single.path.parent):
            wait_until(single.output.exists, "the first build")
            among, alone = medians(101, sources[FILES // 2].save_to_output, single.save_to_output)
        report.time("one save among them", among)
        report.at_most("  against a folder of one file", among / alone, 1.25)
        report.at_most("peak memory", crowded.megabytes("VmHWM"), 200, "MB")

    for source in sources:
        source.output.unlink()
    shown = shows_progress(bench, root)
    report.verdict("progress on a terminal", "shown" if shown else "none", "shown", shown)
