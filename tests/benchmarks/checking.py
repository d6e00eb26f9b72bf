"""How the time to check a file grows with its size in each language, and with its errors."""
import json
import re
import subprocess
from functools import partial
from pathlib import Path

from report import Report
from workbench import Workbench, medians, timed

TEMPLATES = Path(__file__).resolve().parent / "growth"
REPEATS = 500
ROUNDS = 7
ERRORS = 10_000

# Each spoils the statement `s := s + {0};`.
MISTAKES = {
    "undeclared names": "t{0} := s + 1;",
    "missing semicolons": "s := s + {0}",
    "missing operands": "s := s + ;",
    "stray characters": "s := s + {0} ?;",
}


def expand(template: str, repeats: int) -> str:
    """Repeats the lines between `%repeat` and `%end`, with `%N` counting from 1."""
    def copies(block: "re.Match[str]") -> str:
        return "".join(block[1].replace("%N", str(n)) for n in range(1, repeats + 1))

    return re.sub(r"^%repeat\n(.*?)^%end\n", copies, template, flags=re.M | re.S)


def growth(bench: Workbench, report: Report) -> None:
    """A cold `check` in each language, at one size and at ten times that"""
    for template in sorted(TEMPLATES.iterdir()):
        trials = []
        for repeats in (REPEATS, 10 * REPEATS):
            path = bench.scratch / f"{repeats}{template.suffix}"
            path.write_text(expand(template.read_text(), repeats))
            trials.append(partial(timed, bench.pasqal, "check", "--no-daemon", path))
        small, large = medians(ROUNDS, *trials)
        report.figure(template.stem, f"{small * 1000:.1f}, {large * 1000:.1f} ms")
        report.at_most("  grows", large / small, 12)


def program_of(statement: str, procedures: int) -> str:
    lines = ["program errors;", "var s: integer;"]
    for procedure in range(procedures):
        lines += [f"procedure p{procedure}();", "begin"]
        lines += [statement.format(n) for n in range(ERRORS // procedures)]
        lines += ["end;"]
    lines += ["begin", *(f"p{procedure}();" for procedure in range(procedures)), "end.", ""]
    return "\n".join(lines)


def errors(bench: Workbench, report: Report) -> None:
    """A cold `check` of 10,000 errors, against the same file without them"""
    clean, broken = bench.scratch / "clean.p", bench.scratch / "broken.p"
    check = (bench.pasqal, "check", "--no-daemon")
    for procedures in (1, 500):
        clean.write_text(program_of("s := s + {0};", procedures))
        for name, statement in MISTAKES.items():
            broken.write_text(program_of(statement, procedures))
            good, bad = medians(ROUNDS, partial(timed, *check, clean),
                                partial(timed, *check, broken, exit_code=1))
            answer = subprocess.run([*check, "--format", "json", broken], capture_output=True)
            listed = len(json.loads(answer.stdout)["diagnostics"])
            report.at_most(f"{name}, {procedures} scopes ({listed} listed)", bad / good, 5)
