"""Inputs that grow with a count, which is given with each. They have the form of those in refusals.py."""

import json
import struct

from texts import BOX, CORNER_AS_OBJ, box_at, each, glb, map_brush, ply_header, scene


def named(count: int, value: object) -> dict:
    return {f"name{n}": value for n in range(count)}


def script(count: int, command: dict) -> str:
    return each(count, lambda n: json.dumps(command).replace("#", str(n)) + "\n")


def prefabs_in_use(count: int) -> str:
    nodes = [{"type": "instance", "prefab": f"name{n}"} for n in range(count)]
    return scene(*nodes, prefabs=named(count, {"children": [{"type": "entity"}]}))


def strip(count: int) -> list[tuple[int, int, int]]:
    """The corners of triangles that share none."""
    return [(n % 999 * 2 + x, y, n // 999) for n in range(count) for x, y in [(0, 0), (1, 0), (0, 1)]]


def points(count: int, start: str = "") -> str:
    return "".join(f"{start}{x} {y} {z}\n" for x, y, z in strip(count))


def faces(count: int, start: str = "3", first: int = 0) -> str:
    return "".join(f"{start} {n} {n + 1} {n + 2}\n" for n in range(first, 3 * count, 3))


def binary_stl(count: int) -> bytes:
    corners = strip(count)
    records = (struct.pack("<12fH", 0, 0, 1, *sum(corners[3 * n : 3 * n + 3], ()), 0) for n in range(count))
    return b" " * 80 + struct.pack("<I", count) + b"".join(records)


def wad(count: int) -> bytes:
    texture = struct.pack("<16s6I", b"", 8, 8, 40, 0, 0, 0) + bytes(64)
    entries = (struct.pack("<3I4s16s", 12, len(texture), len(texture), b"D", b"t%d" % n) for n in range(count))
    return struct.pack("<4sII", b"WAD2", count, 12 + len(texture)) + texture + b"".join(entries)


def fgd_class(properties: str) -> str:
    return f"@PointClass = thing [{properties}]"


def flags(count: int) -> str:
    return "spawnflags(flags) = [" + each(count, lambda n: f'{n} : "a"\n') + "]"


def level(text: str, output: str = "mortise") -> dict:
    return {"in.mortise": text, f"out.{output}": ""}


def with_properties(count: int) -> str:
    return scene({"type": "entity", "properties": named(count, 1)})


def entities(count: int) -> str:
    return scene(*[{"id": f"e{n}", "type": "entity"} for n in range(count)])


def with_materials(count: int) -> str:
    return scene(*[box_at(n, material=f"name{n}") for n in range(count)], materials=named(count, {"texture": "no.png"}))


GROWTH = {
    "scene: boxes": (5000, lambda n: level(scene(*map(box_at, range(n))))),
    "scene: entities": (40_000, lambda n: level(entities(n))),
    **{
        f"scene: properties, to .{kind}": (50_000, lambda n, kind=kind: level(with_properties(n), kind))
        for kind in ["mortise", "map", "glb"]
    },
    **{
        f"scene: materials, to .{kind}": (2000, lambda n, kind=kind: level(with_materials(n), kind))
        for kind in ["mortise", "map", "obj", "glb"]
    },
    "scene: prefabs": (5000, lambda n: level(prefabs_in_use(n))),
    "scene: one long name": (3_000_000, lambda n: level(scene({**BOX, "name": "é" * n}))),
    "scene: unknown fields": (20_000, lambda n: level(scene({**BOX, **named(n, 1)}))),
    "scene: warnings": (10_000, lambda n: level(scene(*[{"type": f"thing{i}"} for i in range(n)]))),
    "map: brushes": (2000, lambda n: {"in.map": each(n, map_brush)}),
    "map: materials": (2000, lambda n: {"in.map": each(n, lambda i: map_brush(i, f"m{i}"))}),
    "map: entities": (40_000, lambda n: {"in.map": '{\n"classname" "light"\n"origin" "1 2 3"\n}\n' * n}),
    "map: keys on one line": (100_000, lambda n: {"in.map": "{" + each(n, lambda i: f' "k{i}" "v"') + "}"}),
    "map: quotes in a value": (500_000, lambda n: {"in.map": '{\n"k" "' + '\\" ' * n + 'x"\n}'}),
    "map: warnings": (10_000, lambda n: {"in.map": "{\n( 0 0 0 ) ( 0 1 0 ) ( 0 0 1 ) a 0 0 0 1 1\n}\n" * n}),
    "script: adding": (20_000, lambda n: {"in.jsonl": script(n, {"do": "add", "node": {"type": "entity"}})}),
    "script: moving": (
        5000,
        lambda n: {"in.jsonl": script(n, {"do": "move", "id": "e#", "by": [1, 0, 0]}), "in.mortise": entities(n)},
    ),
    "script: removing": (
        5000,
        lambda n: {"in.jsonl": script(n, {"do": "remove", "id": "e#"}), "in.mortise": entities(n)},
    ),
    "script: adding among prefabs": (
        500,
        lambda n: {"in.jsonl": script(n, {"do": "add", "node": {"type": "entity"}}), "in.mortise": prefabs_in_use(n)},
    ),
    "script: fields": (
        5000,
        lambda n: {"in.jsonl": json.dumps({"do": "set", "id": "e0", "fields": named(n, 1)}), "in.mortise": entities(1)},
    ),
    "OBJ: faces": (10_000, lambda n: {"in.obj": points(n, "v ") + faces(n, "f", first=1)}),
    "OBJ: warnings": (20_000, lambda n: {"in.obj": CORNER_AS_OBJ + "f 1 2\n" * n}),
    "OBJ: materials": (
        1000,
        lambda n: {
            "in.obj": CORNER_AS_OBJ + each(n, lambda i: f"mtllib a.mtl\nusemtl m{i}\n"),
            "a.mtl": each(n, lambda i: f"newmtl m{i}\nKd 1 0 0\nmap_Kd no{i}.png\n"),
        },
    ),
    "STL: faces": (10_000, lambda n: {"in.stl": binary_stl(n)}),
    "PLY: faces": (10_000, lambda n: {"in.ply": ply_header("ascii", 3 * n, n) + points(n) + faces(n)}),
    "OFF: faces": (10_000, lambda n: {"in.off": f"OFF\n{3 * n} {n} 0\n" + points(n) + faces(n)}),
    "GLB: nodes": (
        10_000,
        lambda n: {
            "in.glb": glb(
                [{"children": list(range(1, n + 1))}] + [{"mesh": 0, "translation": [0, 0, i / 10]} for i in range(n)],
                bufferView=0,
            )
        },
    ),
    "WAD: textures": (10_000, lambda n: {"in.wad": wad(n)}),
    "FGD: classes": (10_000, lambda n: {"in.fgd": each(n, lambda i: f"@PointClass base(C{i}) = c{n - i} []\n")}),
    "FGD: properties": (30_000, lambda n: {"in.fgd": fgd_class(each(n, lambda i: f"k{i}(string)\n"))}),
    "FGD: flags": (30_000, lambda n: {"in.fgd": fgd_class(flags(n) + flags(n))}),
}
