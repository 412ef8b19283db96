"""Times each program on each scene in a process of its own, and prints a Markdown table."""

import argparse
import json
import math
import os
import statistics
import subprocess
from dataclasses import dataclass
from pathlib import Path

from chart import draw_chart

SCENES = [("keep", 4000), ("village", 7000), ("hall", 2500), ("quarry", 1000)] + [("ruins", 10**n) for n in range(2, 6)]
RUNS = 3
PEER_SECONDS = 25
PEER_BRUSHES = 20_000


@dataclass
class Figures:
    name: str
    brushes: int
    one_thread: float
    two_threads: float
    peak_bytes: int
    median_edit: float
    slow_edit: float
    manifold: float | None
    cgal: float | None


class Bench:
    def __init__(self, build: Path) -> None:
        self.cli = build / "bin" / "mortise-cli"
        self.tool = build / "bin" / "benchmark_csg"
        self.folder = build / "benchmarks"

    def made(self, name: str, *arguments: object) -> Path:
        """Saves what benchmark_csg prints."""
        with open(self.folder / name, "w") as file:
            subprocess.run([self.tool, *map(str, arguments)], stdout=file, check=True)
        return self.folder / name

    def mortise(self, scene: Path, script: Path, threads: int) -> dict:
        """The --stats of a run, with its peak memory."""
        command = [self.cli, "edit", scene, script, "--solid", "--stats", "--threads", str(threads)]
        with subprocess.Popen(command, stdout=subprocess.PIPE) as process:
            stats = json.load(process.stdout)
            stats["bytes"] = os.wait4(process.pid, 0)[2].ru_maxrss * 1024
        if stats["openEdges"] != 0:
            raise SystemExit(f"{scene}: the mesh is not closed")
        return stats

    def measure(self, scene: Path) -> Figures:
        no_edits = self.folder / "none.jsonl"
        no_edits.write_text("")
        one, two = zip(*([self.mortise(scene, no_edits, threads) for threads in (1, 2)] for _ in range(RUNS)))
        edits = [step["ms"] for step in self.mortise(scene, self.made("edits.jsonl", "edits", scene), 1)["steps"]]
        brushes, volume = one[0]["brushes"], one[0]["volume"]
        manifold = cgal = None
        if brushes <= PEER_BRUSHES:
            operands = self.made("operands.json", "operands", scene)
            manifold = peer_time(["node", self.folder / "manifold.mjs", operands], volume)
            cgal = peer_time([self.tool, "cgal", scene], volume)
        best = [min(stats["evaluateMs"] for stats in runs) for runs in (one, two)]
        percentiles = statistics.quantiles(edits, n=100)
        return Figures(scene.stem, brushes, *best, one[0]["bytes"], percentiles[49], percentiles[98], manifold, cgal)


def peer_time(command: list[object], volume: float) -> float | None:
    """The best of up to three runs. None if the peer fails, runs out of time or makes another solid."""
    times: list[float] = []
    while len(times) < 3 and sum(times) < 2000:
        try:
            result = json.loads(subprocess.run(command, capture_output=True, check=True, timeout=PEER_SECONDS).stdout)
        except (subprocess.CalledProcessError, subprocess.TimeoutExpired):
            return None
        if result is None or not math.isclose(result["volume"], volume, rel_tol=1e-4):
            return None
        times.append(result["ms"])
    return min(times)


def row_of(figures: Figures) -> str:
    def against(peer: float | None) -> str:
        return "–" if peer is None else f"{peer / figures.one_thread:.0f}×"

    cells = [
        figures.name,
        f"{figures.brushes:,}",
        f"{figures.one_thread:,.1f} ms",
        against(figures.manifold),
        against(figures.cgal),
        f"{figures.one_thread / figures.two_threads:.2f}×",
        f"{figures.median_edit:.2f} ms",
        f"{figures.slow_edit:.2f} ms",
        f"{figures.peak_bytes / 2**20:,.0f} MiB",
    ]
    return "| " + " | ".join(cells) + " |"


def main() -> None:
    parser = argparse.ArgumentParser(prog="tests/benchmarks/run")
    parser.add_argument("build", type=Path, help=argparse.SUPPRESS)
    parser.add_argument("files", type=Path, nargs="*", help="levels of brushes; without any, the project's own scenes")
    parser.add_argument("--chart", type=Path, help="draws the ruins' times against their size, as SVG")
    arguments = parser.parse_args()
    bench = Bench(arguments.build)
    scenes = arguments.files or [bench.made(f"{kind}-{size}.mortise", "scene", kind, size) for kind, size in SCENES]

    print("| Scene | Brushes | One thread | Faster than Manifold | Faster than CGAL | Two threads | Median edit | 99th percentile | Peak memory |")
    print("|---|--:|--:|--:|--:|--:|--:|--:|--:|")
    ruins: list[Figures] = []
    for scene in scenes:
        figures = bench.measure(scene)
        print(row_of(figures), flush=True)
        if figures.name.startswith("ruins"):
            ruins.append(figures)
    if arguments.chart:
        lines = {"CGAL": "cgal", "Manifold (WebAssembly)": "manifold", "Mortise": "one_thread", "Mortise, one edit": "median_edit"}
        series = {label: [(v.brushes, getattr(v, key)) for v in ruins if getattr(v, key)] for label, key in lines.items()}
        arguments.chart.write_text(draw_chart(series))


if __name__ == "__main__":
    main()
