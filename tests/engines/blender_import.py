"""Run inside Blender: imports each GLB after `--`, and compares it with the OBJ and the figures beside it."""

import json
import sys
from dataclasses import dataclass
from pathlib import Path

import bpy
import numpy

# Blender 3.4's importer uses an alias that NumPy 1.24 removed, and Debian 12 ships the two together.
if "bool" not in vars(numpy):
    numpy.bool = bool

Point = tuple[float, float, float]


@dataclass
class Summary:
    triangles: int
    points: list[Point]
    materials: set[str]
    textured: set[str]

    def bounds(self) -> list[float]:
        return [pick(point[axis] for point in self.points) for pick in (min, max) for axis in range(3)]


def obj_word(name: str) -> str:
    return "".join("_" if letter <= " " or letter in "#\\" else letter for letter in name)


def read_obj(path: Path) -> Summary:
    # Rounding to float32 may drop a needle, so the count is the one that was measured on the GLB.
    summary = Summary(json.loads(path.with_suffix(".json").read_text())["triangles"], [], set(), set())
    for words in map(str.split, path.read_text().splitlines()):
        if words[0] == "v":
            summary.points.append((float(words[1]), float(words[2]), float(words[3])))
    library = path.with_suffix(".mtl")
    for entry in library.read_text().split("newmtl ")[1:] if library.exists() else ["default"]:
        summary.materials.add(entry.split()[0])
        if "\nmap_Kd " in entry:
            summary.textured.add(entry.split()[0])
    return summary


def has_colour_image(material: bpy.types.Material) -> bool:
    nodes = material.node_tree.nodes
    return any(node.type == "TEX_IMAGE" and node.label == "BASE COLOR" and node.image.size[0] > 0 for node in nodes)


def import_glb(path: Path) -> Summary:
    bpy.ops.wm.read_factory_settings(use_empty=True)
    bpy.ops.import_scene.gltf(filepath=str(path))
    summary = Summary(0, [], set(), set())
    for item in bpy.data.objects:
        if item.type != "MESH":
            continue
        if "collider" not in item:
            summary.triangles += sum(len(face.vertices) - 2 for face in item.data.polygons)
        for vertex in item.data.vertices:
            x, y, z = item.matrix_world @ vertex.co
            summary.points.append((x, z, -y))
    for material in bpy.data.materials:
        summary.materials.add(obj_word(material.name))
        if has_colour_image(material):
            summary.textured.add(obj_word(material.name))
    return summary


def agrees(path: Path) -> bool:
    written, imported = read_obj(path.with_suffix(".obj")), import_glb(path)
    gap = max(abs(a - b) for a, b in zip(written.bounds(), imported.bounds()))
    same = (
        written.triangles == imported.triangles
        and gap <= 1e-6 * max(map(abs, written.bounds()))
        and (written.materials, written.textured) == (imported.materials, imported.textured)
    )
    print(
        f"blender: {path.name}: {'same' if same else 'DIFFERENT'}: {imported.triangles} of {written.triangles} triangles, "
        f"{len(imported.materials)} of {len(written.materials)} materials, {len(imported.textured)} of "
        f"{len(written.textured)} textured, {len(bpy.data.lights)} lights, bounds within {gap:.1e}",
        file=sys.stderr,
    )
    return same


if not all([agrees(Path(name)) for name in sys.argv[sys.argv.index("--") + 1 :]]):
    sys.exit(1)
