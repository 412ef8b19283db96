"""Pieces of the files that the benchmark writes."""

import json
import struct
from collections.abc import Callable

BOX = {"type": "box", "size": [1, 1, 1]}
BOX_AS_MAP = """{
( 0 0 0 ) ( 0 1 0 ) ( 0 0 1 ) NAME 0 0 0 1 1
( 0 0 0 ) ( 0 0 1 ) ( 1 0 0 ) NAME 0 0 0 1 1
( 0 0 Z0 ) ( 1 0 Z0 ) ( 0 1 Z0 ) NAME 0 0 0 1 1
( 8 8 Z1 ) ( 8 9 Z1 ) ( 9 8 Z1 ) NAME 0 0 0 1 1
( 8 8 8 ) ( 9 8 8 ) ( 8 8 9 ) NAME 0 0 0 1 1
( 8 8 8 ) ( 8 8 9 ) ( 8 9 8 ) NAME 0 0 0 1 1
}
"""
CAGE = {
    "vertices": [[0, 0, 0], [1, 0, 0], [0, 1, 0], [0, 0, 1]],
    "faces": [[0, 2, 1], [0, 1, 3], [0, 3, 2], [1, 2, 3]],
}
CORNER_AS_OBJ = "v 0 0 0\nv 1 0 0\nv 0 1 0\nv 0 0 1\nf 1 3 2\nf 1 2 4\nf 1 4 3\nf 2 3 4\n"


def each(count: int, text: Callable[[int], str]) -> str:
    return "".join(map(text, range(count)))


def scene(*nodes: dict, **fields: object) -> str:
    return json.dumps({"mortise": 1, **fields, "nodes": nodes})


def box_at(index: int, **fields: object) -> dict:
    return {**BOX, "position": [index % 300 * 2, 0, index // 300 * 2], **fields}


def map_brush(index: int, material: str = "stone") -> str:
    return BOX_AS_MAP.replace("Z0", str(16 * index)).replace("Z1", str(16 * index + 8)).replace("NAME", material)


def ply_header(form: str, vertices: int, faces: int) -> str:
    return (
        f"ply\nformat {form} 1.0\nelement vertex {vertices}\nproperty float x\nproperty float y\nproperty float z\n"
        f"element face {faces}\nproperty list uchar int vertex_indices\nend_header\n"
    )


def glb(nodes: list[dict], vertices: int = 3, **accessor: object) -> bytes:
    """One triangle, however many vertices its accessor claims."""
    model = {
        "asset": {"version": "2.0"},
        "scenes": [{"nodes": [0]}],
        "nodes": nodes,
        "meshes": [{"primitives": [{"attributes": {"POSITION": 0}}]}],
        "accessors": [{"componentType": 5126, "count": vertices, "type": "VEC3", **accessor}],
        "bufferViews": [{"buffer": 0, "byteLength": 36}],
        "buffers": [{"byteLength": 36}],
    }
    text = json.dumps(model).encode()
    text += b" " * (-len(text) % 4)
    chunks = struct.pack("<I4s", len(text), b"JSON") + text
    chunks += struct.pack("<I4s9f", 36, b"BIN\0", 0, 0, 0, 1, 0, 0, 0, 1, 0)
    return struct.pack("<4sII", b"glTF", 2, 12 + len(chunks)) + chunks
