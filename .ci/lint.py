#!/usr/bin/env python3
"""lint.py BUILD [TARGET]...: runs clang-tidy over a finished build, on each target as one file.

Nearly all of clang-tidy's time goes on Qt's and CGAL's headers, so it reads them once a target, not once a file.
"""

import json
import os
import re
import shlex
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent


@dataclass
class Target:
    name: str
    flags: list[str]
    sources: list[Path] = field(default_factory=list)


def flags_for_clang(command: str) -> list[str]:
    """Keeps what decides how the code parses, and drops GCC's precompiled headers."""
    words = shlex.split(command)
    # CGAL 5.5 has templates that Clang rejects even unused. Templates that are used are still checked.
    flags = ["-fdelayed-template-parsing"]
    for before, word in zip(words, words[1:]):
        if word.startswith(("-D", "-I", "-isystem", "-std=", "-fPIC")) or before == "-isystem":
            flags.append(word)
    return flags


def sources_in(compiled: Path, build: Path) -> list[Path]:
    """Our own files in what the compiler was given, which may be a batch that includes several."""
    sources = [compiled]
    if compiled.parent.name == "Unity":
        sources = [Path(name) for name in re.findall(r'#include "(.*)"', compiled.read_text())]
    return [source for source in sources if not source.is_relative_to(build)]


def targets_of(build: Path) -> list[Target]:
    targets: dict[str, Target] = {}
    for entry in json.loads((build / "compile_commands.json").read_text()):
        sources = sources_in(Path(entry["file"]), build)
        owner = re.search(r"-o \S*CMakeFiles/([^/]+)\.dir/", entry["command"])
        if owner and sources:
            target = targets.setdefault(owner[1], Target(owner[1], flags_for_clang(entry["command"])))
            target.sources.extend(sources)
    return sorted(targets.values(), key=lambda target: -len(target.sources))


def passes(target: Target, build: Path) -> bool:
    unity = build / "lint" / f"{target.name}.cpp"
    unity.parent.mkdir(exist_ok=True)
    unity.write_text("".join(f'#include "{source}"\n' for source in target.sources))
    command = ["clang-tidy-19", "--quiet", f"--config-file={ROOT / '.clang-tidy'}", str(unity), "--", *target.flags]
    result = subprocess.run(command, capture_output=True, text=True, check=False, cwd=build)
    clean = result.returncode == 0
    print(f"clang-tidy {target.name}: {'clean' if clean else result.stdout + result.stderr}", flush=True)
    return clean


def main(build: Path, wanted: list[str]) -> int:
    targets = [target for target in targets_of(build) if not wanted or target.name in wanted]
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        results = list(pool.map(lambda target: passes(target, build), targets))
    return 0 if results and all(results) else 1


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1]).resolve(), sys.argv[2:]))
