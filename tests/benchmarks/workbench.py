"""The programs under measurement, and the ways to time them."""
import json
import os
import re
import statistics
import subprocess
import time
from dataclasses import dataclass
from pathlib import Path
from typing import Callable, Union

Argument = Union[str, Path]
Trial = Callable[[], float]  # Does something once, and gives the seconds that count.

TIMEOUT = 120.0


def run(*command: Argument) -> "subprocess.CompletedProcess[str]":
    done = subprocess.run(command, capture_output=True, text=True, timeout=TIMEOUT)
    if done.returncode != 0:
        raise RuntimeError(f"{command} ended with {done.returncode}:\n{done.stdout}{done.stderr}")
    return done


def timed(*command: Argument, exit_code: int = 0) -> float:
    """The whole process, started as cheaply as Python can, with its output thrown away."""
    quiet = [(os.POSIX_SPAWN_OPEN, stream, os.devnull, os.O_WRONLY, 0) for stream in (1, 2)]
    start = time.perf_counter()
    _, status = os.waitpid(os.posix_spawnp(command[0], command, os.environ, file_actions=quiet), 0)
    seconds = time.perf_counter() - start
    if os.waitstatus_to_exitcode(status) != exit_code:
        raise RuntimeError(f"{command} ended with {os.waitstatus_to_exitcode(status)}")
    return seconds


def medians(rounds: int, *trials: Trial) -> list[float]:
    """The trials take turns, so that a busy spell slows them alike. A first round warms up."""
    samples = [[trial() for trial in trials] for _ in range(rounds + 1)]
    return [statistics.median(column) for column in zip(*samples[1:])]


def wait_until(condition: Callable[[], bool], what: str, pause: float = 0.00002) -> None:
    deadline = time.monotonic() + TIMEOUT
    while not condition():
        if time.monotonic() > deadline:
            raise RuntimeError(f"gave up waiting for {what}")
        time.sleep(pause)


class Source:
    """A benchmark program on disk, whose middle function can be edited."""

    def __init__(self, path: Path, text: str) -> None:
        self.path = path
        self.output = path.with_suffix(".ens")
        starts = list(re.finditer(r"s := (\d+);", text))
        begin, end = starts[len(starts) // 2].span(1)
        self.before, self.after = text[:begin], text[end:]
        self.edits = 0
        path.write_text(text)

    def edit(self) -> None:
        self.edits += 1
        self.path.write_text(f"{self.before}{10000 + self.edits % 20000}{self.after}")

    def save_to_output(self) -> float:
        """Until the output is another file. The save counts, since the daemon may overlap it."""
        old = self.output.stat().st_ino
        start = time.perf_counter()
        self.edit()
        wait_until(lambda: self.output.stat().st_ino != old, f"a new {self.output}")
        return time.perf_counter() - start


@dataclass
class Workbench:
    build: Path
    scratch: Path

    @property
    def pasqal(self) -> Path:
        return self.build / "bin/pasqal"

    def tool(self, name: str) -> Path:
        return self.build / "tests/bin" / name

    def folder(self, name: str) -> Path:
        (self.scratch / name).mkdir()
        return self.scratch / name

    def program(self, functions: int, *flags: str) -> str:
        return run(self.tool("benchmark_program"), str(functions), *flags).stdout

    def source(self, folder: str, functions: int) -> Source:
        return Source(self.folder(folder) / "bench.p", self.program(functions))


class Daemon:
    """A watching daemon, for the length of a `with` block. It has answered once on entry."""

    def __init__(self, bench: Workbench, folder: Path) -> None:
        self.pasqal, self.folder = bench.pasqal, folder
        self.process = subprocess.Popen([bench.build / "bin/pasqald", "watch", folder],
                                        stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)

    def __enter__(self) -> "Daemon":
        try:
            wait_until(self.answers, "the daemon", pause=0.01)
        except BaseException:
            self.__exit__()
            raise
        return self

    def __exit__(self, *_: object) -> None:
        self.process.terminate()
        self.process.wait()

    def answers(self) -> bool:
        if self.process.poll() is not None:
            raise RuntimeError(f"the daemon ended with {self.process.returncode}")
        status = subprocess.run([self.pasqal, "status", self.folder], capture_output=True)
        return status.returncode == 0

    def last_rebuild(self, source: Source) -> float:
        """The seconds that the daemon says it spent on the last change of the file."""
        status = json.loads(run(self.pasqal, "status", "--format", "json", self.folder).stdout)
        micros = {Path(file["path"]): file["micros"] for file in status["files"]}
        return float(micros[source.path]) / 1e6

    def megabytes(self, field: str = "VmRSS") -> float:
        status = Path(f"/proc/{self.process.pid}/status").read_text()
        return int(status.partition(field + ":")[2].split()[0]) / 1024

    def cpu_seconds(self) -> float:
        fields = Path(f"/proc/{self.process.pid}/stat").read_text().rpartition(")")[2].split()
        return (int(fields[11]) + int(fields[12])) / os.sysconf("SC_CLK_TCK")
