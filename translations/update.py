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
HEADER = '<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n'
LUPDATE = shutil.which("lupdate", path="/usr/lib/qt6/bin") or "lupdate"


def shape_texts() -> str:
    """The generators know no Qt, so their texts are handed to lupdate in a form that it reads."""
    code = "".join(path.read_text() for path in sorted((ROOT / "core").rglob("*.cpp")))
    texts = re.findall(r'shapeText\(\s*("(?:[^"\\]|\\.)*")\)', code)
    return "".join(f'QT_TRANSLATE_NOOP("Shapes", {text});\n' for text in texts)


def source_texts() -> dict[str, bool]:
    """Each text, and whether it has plural forms."""
    with tempfile.TemporaryDirectory() as scratch:
        shapes, found = Path(scratch, "shapes.cpp"), Path(scratch, "found.ts")
        shapes.write_text(shape_texts())
        folders = [ROOT / folder for folder in FOLDERS]
        subprocess.run([LUPDATE, *folders, shapes, "-ts", found], check=True, capture_output=True)
        messages = ElementTree.parse(found).iter("message")
        return {message.findtext("source", ""): "numerus" in message.attrib for message in messages}


def updated(file: Path, texts: dict[str, bool]) -> ElementTree.Element:
    """All texts share one context: lupdate guesses the class of many wrongly, and each is translated only once."""
    old = ElementTree.parse(file).getroot()
    known = {message.findtext("source"): message for message in old.iter("message")}
    root = ElementTree.Element("TS", old.attrib)
    context = ElementTree.SubElement(root, "context")
    ElementTree.SubElement(context, "name").text = "Mortise"
    for text, plural in sorted(texts.items()):
        if text in known:
            context.append(known[text])
        elif plural or old.get("language") != "en":
            message = ElementTree.SubElement(context, "message", {"numerus": "yes"} if plural else {})
            ElementTree.SubElement(message, "source").text = text
            ElementTree.SubElement(message, "translation", type="unfinished")
    ElementTree.indent(root)
    return root


def placeholders(text: str) -> set[str]:
    return set(re.findall(r"%L?[n\d]", text))


def faults_of(root: ElementTree.Element) -> Iterator[str]:
    for message in root.iter("message"):
        source = message.findtext("source", "")
        for translation in message.iter("translation"):
            forms = [form.text or "" for form in list(translation) or [translation]]
            if translation.get("type") or not all(forms):
                yield f"not translated: {source}"
            elif any(placeholders(form) != placeholders(source) for form in forms):
                yield f"other placeholders: {source}"


def main(check: bool) -> int:
    texts = source_texts()
    faults: list[str] = []
    for file in sorted(HERE.glob("*.ts")):
        root = updated(file, texts)
        faults += [f"{file.name}: {fault}" for fault in faults_of(root)]
        if not check:
            file.write_text(HEADER + ElementTree.tostring(root, encoding="unicode") + "\n", encoding="utf-8")
    print("\n".join(faults) or f"All {len(texts)} texts are translated.")
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main("--check" in sys.argv))
