#pragma once

#include "tests/formats/samples.h"

#include <map>

/// A file for each reader of text, with letters outside ASCII. The solids have 8 m³, or 0.5 m³ if they are a corner.
namespace mortise::test {

inline const QByteArray cornerRows = "0 0 0\n1.5 0 0\n0 2 0\n0 0 1\n3 0 2 1\n3 0 1 3\n3 0 3 2\n3 1 2 3\n";
inline const QByteArray cornerPlyHeader =
    "ply\nformat ascii 1.0\ncomment Café’s\nelement vertex 4\nproperty float x\n"
    "property float y\nproperty float z\nelement face 4\nproperty list uchar int vertex_indices\nend_header\n";

inline QByteArray cornerAsStl() {
    QByteArray text = "solid vertex Café’s\n";
    for (const QByteArray face :
         {"0 0 0,0 2 0,1.5 0 0", "0 0 0,1.5 0 0,0 0 1", "0 0 0,0 0 1,0 2 0", "1.5 0 0,0 2 0,0 0 1"})
        text += "facet normal 0 0 0\nouter loop\nvertex " + QByteArray(face).replace(",", "\nvertex ") +
                "\nendloop\nendfacet\n";
    return text + "endsolid vertex\n";
}

/// By extension. No name holds a space, so that spaces can be swapped for tabs.
inline const std::map<QString, QByteArray> textSamples{
    {"mortise", R"(// Written by hand
{"mortise": 1, /* of two
lines */ "materials": {"Café’s": {"color": [1, 0.5, 0],},},
"nodes": [{"id": "wall", "type": "box", "size": [4, 4, 0.5], "material": "Café’s"}, // the only one
],}
)"},
    {"jsonl", R"({"do": "set", "id": "wall", "fields": {"name": "Café’s"}}

// A note
{"do": "move", "id": "wall", "by": [0.25, 0, 0],}
)"},
    {"map", "// Game: Quake\n{\n\"classname\" \"worldspawn\"\n\"message\" \"Café’s\"\n" +
                QByteArray(sampleMapBrush).replace("NAME", "Café’s") + "}\n"},
    {"obj",
     "# By hand\nmtllib in.mtl\nv 0 0 0\nv 1.5 0 0\nv 0 2 0 # note\nv 0 0 +1\nusemtl Café’s\nf 1 3 2\nf 1 2 \\\n4\n"
     "f -4 -1 -2\nf 2//1 3/1 4\n"},
    {"mtl", "# By hand\nnewmtl Café’s\nKd 1 0.5 0\n"},
    {"stl", cornerAsStl()},
    {"ply", cornerPlyHeader + cornerRows},
    {"off", "OFF\n# Café’s\n4 4 0\n" + cornerRows},
    {"fgd", "// A game\n@BaseClass = Lit [ light(integer) : \"Café’s\" : 300 ]\n@PointClass base(Lit) = lamp\n[\n"
            "wait(float) : \"Fade\" : \"0.5\"\n]\n"}};

} // namespace mortise::test
