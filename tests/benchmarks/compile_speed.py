"""How long a build takes, and how that grows with the program."""
import json
from functools import partial

from report import Report
from workbench import Daemon, Source, Workbench, medians, run, timed

FUNCTIONS = 250
ROUNDS = 21


def edit_then(source: Source, bench: Workbench, command: str) -> float:
    source.edit()
    return timed(bench.pasqal, command, source.path)


def speed(bench: Workbench, report: Report) -> None:
    """250 functions (5,000 lines) beside Free Pascal"""
    twin = bench.folder("fpc") / "bench.pas"
    twin.write_text(bench.program(FUNCTIONS, "--pascal"))
    alone = bench.source("alone", FUNCTIONS)
    watched = bench.source("watched", FUNCTIONS)

    def cold() -> float:
        alone.output.unlink(missing_ok=True)
        return timed(bench.pasqal, "build", "--no-daemon", alone.path)

    def cold_inside() -> float:
        alone.output.unlink(missing_ok=True)
        with Daemon(bench, alone.path.parent) as fresh:
            run(bench.pasqal, "build", alone.path)
            return fresh.last_rebuild(alone)

    with Daemon(bench, watched.path.parent) as daemon:

        def rebuild_inside() -> float:
            watched.save_to_output()
            return daemon.last_rebuild(watched)

        run(bench.pasqal, "build", watched.path)
        fpc, whole, asked, saved, first, again = medians(
            ROUNDS, partial(timed, "fpc", "-s", twin), cold,
            partial(edit_then, watched, bench, "build"), watched.save_to_output,
            cold_inside, rebuild_inside)

    report.time("fpc -s", fpc)
    for label, seconds, target in (("cold build, whole process", whole, 4),
                                   ("edit, then build with the daemon up", asked, 25),
                                   ("save to output replaced", saved, 25)):
        report.time(label, seconds)
        report.at_least("  faster than fpc -s", fpc / seconds, target)
    report.time("cold compile inside the daemon", first)
    report.time("rebuild inside the daemon", again)
    report.at_least("  faster than the cold compile", first / again, 25)


def scaling(bench: Workbench, report: Report) -> None:
    """`check` on 2,500 functions against 250"""
    sources = [bench.source(str(size), size) for size in (FUNCTIONS, 10 * FUNCTIONS)]
    small, large = sources

    def growth(label: str, figures: list[float], unit: str, scale: float = 1) -> None:
        report.figure(label, f"{figures[0] * scale:.1f}, {figures[1] * scale:.1f} {unit}")
        report.at_most("  grows", figures[1] / figures[0], 12)

    def peak_megabytes(source: Source) -> float:
        done = run("/usr/bin/time", "-f", "%M", bench.pasqal, "check", "--no-daemon", source.path)
        return int(done.stderr.split()[-1]) / 1024

    colds = [partial(timed, bench.pasqal, "check", "--no-daemon", each.path) for each in sources]
    growth("cold, time", medians(ROUNDS, *colds), "ms", 1000)
    growth("cold, peak memory", [peak_megabytes(each) for each in sources], "MB")
    with Daemon(bench, small.path.parent) as first, Daemon(bench, large.path.parent) as second:
        edits = [partial(edit_then, each, bench, "check") for each in sources]
        growth("after an edit, time", medians(ROUNDS, *edits), "ms", 1000)
        growth("after an edit, daemon's memory", [first.megabytes(), second.megabytes()], "MB")


def floor(bench: Workbench, report: Report) -> None:
    """The library alone, beside Tree-sitter's parse alone"""
    done = run(bench.tool("in_process_benchmarks"), "--benchmark_format=json",
               "--benchmark_repetitions=7", "--benchmark_min_time=0.1",
               "--benchmark_enable_random_interleaving=true")
    seconds = {entry["run_name"]: entry["real_time"] / 1e9
               for entry in json.loads(done.stdout)["benchmarks"]
               if entry.get("aggregate_name") == "median"}
    for size in (FUNCTIONS, 10 * FUNCTIONS):
        for when in ("cold", "edit"):
            parse = seconds[f"parse/{when}/{size}"]
            report.time(f"{size} functions, {when}: Tree-sitter", parse)
            for work in ("check", "build") if size == FUNCTIONS else ("check",):
                ours = seconds[f"{when}/{work}/{size}"]
                report.time(f"  {work}, {ours / parse:.1f} times the floor", ours)
