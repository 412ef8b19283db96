"""Inputs that pass a limit. Each is its files by name, of which the first is opened. A pair is a start and a size."""

import math
import struct
import zlib

from texts import BOX, BOX_AS_MAP, CAGE, CORNER_AS_OBJ, each, glb, ply_header, scene

BILLION = 10**9
LEAVES = {
    "boxes": BOX,
    "empty groups": {"type": "group"},
    "entities": {"type": "entity"},
    "meshes": {"type": "subdivision", "level": 6, **CAGE},
    "spheres": {"type": "sphere", "sides": 256},
    "volumes": {"type": "volume", "size": [9, 9, 9], "operations": [{"type": "density", "expression": "y"}]},
    "planets": {"type": "planet", "radius": 100},
}


def level(*nodes: dict, **fields: object) -> dict:
    return {"in.mortise": scene(*nodes, **fields)}


def raw_level(nodes: str) -> dict:
    return {"in.mortise": '{"mortise": 1, "nodes": [' + nodes + "]}"}


def instances(leaf: dict, depth: int, each_places: int) -> dict:
    prefabs = {"0": {"children": [leaf]}}
    for n in range(depth):
        prefabs[str(n + 1)] = {"children": [{"type": "instance", "prefab": str(n)}] * each_places}
    return level({"type": "instance", "prefab": str(depth)}, prefabs=prefabs)


def wrapped(leaf: dict, depth: int, **wrapper: object) -> dict:
    for _ in range(depth):
        leaf = {**wrapper, "children": [leaf]}
    return leaf


def volume(*operations: dict, side: float = 8) -> dict:
    return level({"type": "volume", "size": [side] * 3, "voxel": 1, "operations": operations})


def density(expression: str, side: float = 8) -> dict:
    return volume({"type": "density", "expression": expression}, side=side)


def on_sphere(count: int) -> list[list[float]]:
    heights = [(2 * n + 1) / count - 1 for n in range(count)]
    rings = [math.sqrt(1 - y * y) for y in heights]
    return [[r * math.cos(2.4 * n), y, r * math.sin(2.4 * n)] for n, (y, r) in enumerate(zip(heights, rings))]


def png(side: int) -> bytes:
    def chunk(body: bytes) -> bytes:
        return struct.pack(">I", len(body) - 4) + body + struct.pack(">I", zlib.crc32(body))

    header = b"IHDR" + struct.pack(">IIBBBBB", side, side, 8, 0, 0, 0, 0)
    return b"\x89PNG\r\n\x1a\n" + chunk(header) + chunk(b"IDAT" + zlib.compress(b"\0" * 9)) + chunk(b"IEND")


def map_groups(count: int) -> str:
    return each(count, lambda n: f'{{\n"classname" "func_group"\n"_tb_id" "{n + 1}"\n"_tb_group" "{n}"\n}}\n')


def fgd_class(name: int, base: int, properties: int) -> str:
    return f"@BaseClass base(c{base}) = c{name} [" + each(properties, lambda n: f"k{name}_{n}(string)\n") + "]\n"


def stl(triangles: int) -> bytes:
    return b" " * 80 + struct.pack("<I", triangles)


HEIGHTMAP = volume({"type": "heightmap", "file": "a.png"})

REFUSALS = {
    **{
        f"file of 5 GB, .{kind}": lambda kind=kind: {f"in.{kind}": (b"", 5 * BILLION)}
        for kind in ["mortise", "map", "obj", "stl", "ply", "glb", "fgd"]
    },
    "file of 3 GB, too much for the memory": lambda: {"in.map": (b"", 3 * BILLION)},
    "nested JSON": lambda: raw_level('{"x": ' + "[" * 10**6),
    "nested groups": lambda: raw_level('{"type": "group", "children": [' * 10**5),
    "nested prefabs": lambda: instances(BOX, 50_000, 1),
    "nested map groups": lambda: {"in.map": map_groups(10**5)},
    "nested expression": lambda: density("(" * 10**6),
    "long expression": lambda: density(each(10**5, lambda n: f"x * {n} + ") + "1"),
    "nested operations": lambda: volume(wrapped({"type": "union"}, 260, type="union")),
    "nested FGD bases": lambda: {"in.fgd": each(10**5, lambda n: fgd_class(n + 1, n, 1))},
    "FGD bases that multiply": lambda: {
        "in.fgd": fgd_class(0, 0, 10**4) + each(10**5, lambda n: fgd_class(n + 1, 0, 0))
    },
    "nested glTF nodes": lambda: {"in.glb": glb([{"children": [n + 1]} for n in range(10**5)] + [{"mesh": 0}])},
    "glTF nodes that multiply": lambda: {
        "in.glb": glb([{"children": [n + 1, n + 1]} for n in range(40)] + [{"mesh": 0}], bufferView=0)
    },
    "nested FBX": lambda: {"in.fbx": "; FBX 7.4.0 project file\n" + "Objects: {\n" * 10**6},
    **{f"instances of {name}": lambda leaf=leaf: instances(leaf, 30, 10) for name, leaf in LEAVES.items()},
    **{
        f"arrays of {name}": lambda leaf=leaf: level(wrapped(leaf, 3, type="array", count=10_000))
        for name, leaf in LEAVES.items()
    },
    **{
        f"mirrors of {name}": lambda leaf=leaf: level(wrapped(leaf, 99, type="mirror"))
        for name, leaf in LEAVES.items()
    },
    **{
        f"only 100,000 {name}": lambda name=name: instances(LEAVES[name], 5, 10)
        for name in ["meshes", "spheres", "volumes", "planets"]
    },
    "a script that multiplies": lambda: {
        "in.jsonl": '{"do": "add", "node": ' + '{"type": "mirror", "children": [' * 99 + "]}" * 99 + "}"
    },
    "a billion sides": lambda: level({"type": "cylinder", "sides": BILLION}),
    "a billion copies": lambda: level({"type": "array", "count": BILLION}),
    "many large generators": lambda: level(*[{"type": "torus", "sides": 256, "segments": 256}] * 10_000),
    "subdivision level 30": lambda: level({"type": "subdivision", "level": 30, **CAGE}),
    "subdivided triangles": lambda: level({**CAGE, "type": "subdivision", "level": 10, "faces": CAGE["faces"] * 9}),
    "voxels a side": lambda: density("y", side=10**5),
    "chunks of a flat volume": lambda: density("y", side=60_000),
    "chunks of a noisy volume": lambda: density("noise(x / 9, y / 9, z / 9)", side=4000),
    "triangles of a volume": lambda: density("noise(x / 3, y / 3, z / 3)", side=500),
    "planes of a brush": lambda: level({"type": "brush", "planes": [[*p, 1] for p in on_sphere(10**5)]}),
    "planes of a map's brush": lambda: {"in.map": "{\n" + BOX_AS_MAP[2:-2].replace("Z", "") * 20_000 + "}"},
    "planes of a hull": lambda: level({"type": "hull", "points": on_sphere(65_000)}),
    "points of a hull": lambda: level({"type": "hull", "points": on_sphere(300_000)}),
    "coordinates": lambda: level({**BOX, "position": [1e30, 0, 0]}),
    "coordinates of a mesh": lambda: {"in.obj": CORNER_AS_OBJ.replace("v 1", "v 1e5")},
    "coordinates of a volume": lambda: level({**LEAVES["volumes"], "position": [1e6, 0, 0]}),
    "triangles of an STL": lambda: {"in.stl": (stl(21_000_000), 84 + 50 * 21_000_000)},
    "triangles of an OBJ": lambda: {"in.obj": CORNER_AS_OBJ + "f 1 2 3\n" * 21_000_000},
    "claim of an STL": lambda: {"in.stl": (stl(4 * BILLION), 10**7)},
    "claim of a binary PLY": lambda: {"in.ply": (ply_header("binary_little_endian", 4 * BILLION, 1).encode(), 10**7)},
    "claim of a text PLY": lambda: {"in.ply": ply_header("ascii", 4 * BILLION, 1) + "0 0 0\n"},
    "claim of an OFF": lambda: {"in.off": f"OFF\n{4 * BILLION} 1 0\n0 0 0\n"},
    "claim of a GLB's accessor": lambda: {"in.glb": glb([{"mesh": 0}], BILLION, bufferView=0)},
    "claim of a GLB's accessor with no data": lambda: {"in.glb": glb([{"mesh": 0}], 51_000_000)},
    "claim of a GLB's chunk": lambda: {"in.glb": struct.pack("<4sIII4s", b"glTF", 2, 99, 4 * BILLION, b"JSON") + b"{}"},
    "claim of a WAD": lambda: {"in.wad": struct.pack("<4sII", b"WAD2", 4 * BILLION, 12)},
    "claim of a heightmap": lambda: {**HEIGHTMAP, "a.png": png(8000)},
    "texels of a heightmap": lambda: {**HEIGHTMAP, "a.png": png(60_000)},
}
