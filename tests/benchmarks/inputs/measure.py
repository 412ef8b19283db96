"""measure.py BIN [WORD]...: prints two Markdown tables. With words, only the rows whose names hold one of them."""

import resource
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

from growth import GROWTH
from refusals import REFUSALS
from texts import scene

MEMORY_CAP = 2 << 30
PATIENCE_SECONDS = 6
REFUSAL_SECONDS = 2


@dataclass
class Outcome:
    seconds: float
    # Other work on the machine disturbs this less.
    processor_seconds: float
    status: int | None
    last_words: str


def write(path: Path, content: str | bytes | tuple[bytes, int]) -> None:
    start, size = content if isinstance(content, tuple) else (content, None)
    with path.open("wb") as file:
        file.write(start.encode() if isinstance(start, str) else start)
        file.truncate(size)


def command_for(programs: Path, names: list[str]) -> list[str | Path]:
    cli, first = programs / "mortise-cli", names[0]
    output = next((name for name in names if name.startswith("out.")), "out.mortise")
    return {
        ".fgd": [programs / "benchmark_fgd", first],
        ".jsonl": [cli, "edit", "in.mortise", first],
        ".wad": [cli, "export", "in.mortise", output, "--textures", first],
    }.get(Path(first).suffix, [cli, "export", first, output])


def cap_memory() -> None:
    resource.setrlimit(resource.RLIMIT_AS, (MEMORY_CAP, MEMORY_CAP))


def processor_seconds_so_far() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def run_once(command: list[str | Path], folder: str) -> Outcome:
    start, processor_start = time.perf_counter(), processor_seconds_so_far()
    try:
        done = subprocess.run(
            command, cwd=folder, capture_output=True, timeout=PATIENCE_SECONDS, preexec_fn=cap_memory, check=False
        )
    except subprocess.TimeoutExpired:
        return Outcome(PATIENCE_SECONDS, PATIENCE_SECONDS, None, "")
    times = time.perf_counter() - start, processor_seconds_so_far() - processor_start
    lines = done.stderr.decode(errors="replace").splitlines() or [""]
    return Outcome(*times, done.returncode, lines[-1].removeprefix("error: "))


def run(programs: Path, files: dict) -> Outcome:
    """The best of three runs, unless the first takes long."""
    with tempfile.TemporaryDirectory() as folder:
        for name, content in {"in.mortise": scene(), **files}.items():
            write(Path(folder, name), content)
        command = command_for(programs, list(files))
        outcomes = [run_once(command, folder)]
        if outcomes[0].seconds < 1:
            outcomes += [run_once(command, folder), run_once(command, folder)]
        return min(outcomes, key=lambda outcome: outcome.processor_seconds)


def main(programs: Path, words: list[str]) -> int:
    def chosen(table: dict) -> dict:
        return {name: row for name, row in table.items() if not words or any(word in name for word in words)}

    failures = []
    print("| Input | Seconds | Status | Message |\n|---|---|---|---|")
    for name, files in chosen(REFUSALS).items():
        outcome = run(programs, files())
        print(f"| {name} | {outcome.seconds:.2f} | {outcome.status} | {outcome.last_words} |", flush=True)
        if outcome.status != 1 or outcome.seconds > REFUSAL_SECONDS:
            failures.append(name)

    print("\n| Input | Count | Processor ms | For ten times as much | Ratio |\n|---|---|---|---|---|")
    for name, (count, files) in chosen(GROWTH).items():
        empty, small, large = (run(programs, files(size)) for size in (1, count, 10 * count))
        small_ms, large_ms = (
            max(1000 * (each.processor_seconds - empty.processor_seconds), 1) for each in (small, large)
        )
        print(f"| {name} | {count} | {small_ms:.0f} | {large_ms:.0f} | {large_ms / small_ms:.1f} |", flush=True)
        if large.status != 0:
            failures.append(f"{name} ({large.last_words})")

    print("\nFailed: " + "; ".join(failures) if failures else "\nEach input was refused in time, or read.")
    return 1 if failures else 0


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1]).resolve(), sys.argv[2:]))
