#!/usr/bin/env python3
"""update.py [--check]: brings the .ts files up to date with the source, and lists what is not translated.

With --check it changes nothing, and fails if a text is missing, unfinished, or has other placeholders than its source.
"""

import re
import shutil
import subprocess
import sys
import tempfile
import xml.etree.ElementTree as ElementTree
from collections.abc import Iterator
from pathlib import Path

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent
FOLDERS = ["app", "core", "plugins", "ui"]
LUPDATE = shutil.which("lupdate", path="/usr/lib/qt6/bin") or "lupdate"


def shape_texts() -> str:
    """The generators know no Qt, so their texts are handed to lupdate in a form that it reads."""
    code = "".join(path.read_text() for path in sorted((ROOT / "core").rglob("*.cpp")))
    texts = re.findall(r'shapeText\(\s*("(?:[^"\\]|\\.)*")\)', code)
    return "".join(f'QT_TRANSLATE_NOOP("Shapes", {text});\n' for text in texts)


def update(files: list[Path], scratch: Path) -> None:
    shapes = scratch / "shapes.cpp"
    shapes.write_text(shape_texts())
    command = [LUPDATE, "-silent", "-no-obsolete", "-locations", "none", "-I", str(ROOT)]
    command += [*(str(ROOT / folder) for folder in FOLDERS), str(shapes)]
    # English needs only its plurals.
    english = [str(file) for file in files if file.stem.endswith("_en")]
    others = [str(file) for file in files if str(file) not in english]
    subprocess.run([*command, "-pluralonly", "-ts", *english], check=True)
    subprocess.run([*command, "-ts", *others], check=True)


def placeholders(text: str) -> set[str]:
    return set(re.findall(r"%L?[n\d]", text))


def faults_of(file: Path) -> Iterator[str]:
    for message in ElementTree.parse(file).iter("message"):
        source = message.findtext("source", "")
        for translation in message.iter("translation"):
            forms = [form.text or "" for form in list(translation) or [translation]]
            if translation.get("type") or not all(forms):
                yield f"{file.name}: not translated: {source}"
            elif any(placeholders(form) != placeholders(source) for form in forms):
                yield f"{file.name}: other placeholders: {source}"


def main(check: bool) -> int:
    with tempfile.TemporaryDirectory() as scratch:
        files = sorted(HERE.glob("*.ts"))
        if check:
            files = [Path(shutil.copy(file, scratch)) for file in files]
        update(files, Path(scratch))
        faults = [fault for file in files for fault in faults_of(file)]
    print("\n".join(faults) or "Every text is translated.")
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main("--check" in sys.argv))
