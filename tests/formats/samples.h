#pragma once

#include <QByteArray>
#include <QtEndian>

/// Long texts for tests. They stand here because moc cannot read past their comments and quotes.
namespace mortise::test {

inline const QByteArray sampleFgd = R"(// A game
@mapsize(-4096, 4096)
@BaseClass size(-16 -16 -24, 16 16 32) color(255 0 0) = Body
[
    spawnflags(Flags) = [ 1 : "Ambush" : 1  256 : "Not on easy" : 0 ]
    health(integer) : "Health" : 100
]
@PointClass base(body) model({{ spawnflags & 1 -> { "path": "a)b.mdl" } }}) = monster_dog : "A dog, " +
    "that bites"
[
    spawnflags(flags) = [ 4 : "Asleep" : 1 ]
    health(integer) readonly : "Bites" : -25 : "Less is \"more\""
    coat(choices) : "Coat" : : "Help" =
    [
        0 : "Brown" // usual
        "spotted" : "Spotted"
    ]
    input Bark(void) : "Makes it bark"
    target(target_destination)
    report(string) :
    tint(color255) : "Tint" : "255 255 255 200"
]
@SolidClass = func_gate []
)";

inline QByteArray littleEndianWords(std::initializer_list<qsizetype> values) {
    QByteArray bytes;
    for (const qsizetype value : values) {
        const auto word = qToLittleEndian(static_cast<quint32>(value));
        bytes.append(reinterpret_cast<const char*>(&word), sizeof word);
    }
    return bytes;
}

/// With one texture of 16 by 8. Its first texel has the last colour, and the rest have colour 1, which is red.
inline QByteArray sampleWad(char version, const QByteArray& name) {
    QByteArray texture =
        name.leftJustified(16, 0) + littleEndianWords({16, 8, 40, 168, 200, 208}) + '\xff' + QByteArray(169, 1);
    if (version == '3')
        texture += QByteArray("\0\1\0\0\0\xff", 6) + QByteArray(764, 0);
    return QByteArray("WAD") + version + littleEndianWords({1, 12 + texture.size()}) + texture +
           littleEndianWords({12, texture.size(), texture.size()}) + littleEndianWords({version == '3' ? 'C' : 'D'}) +
           name.leftJustified(16, 0);
}

/// A cube of 2 m with the material `NAME`, as a map has it.
inline const QByteArray sampleMapBrush = R"({
( 0 0 0 ) ( 0 1 0 ) ( 0 0 1 ) NAME 0 0 0 0.5 1
( 0 0 0 ) ( 0 0 1 ) ( 1 0 0 ) NAME 0 0 0 1 1
( 0 0 0 ) ( 1 0 0 ) ( 0 1 0 ) NAME 0 0 0 1 1
( 64 64 64 ) ( 64 65 64 ) ( 65 64 64 ) NAME 0 0 0 1 1
( 64 64 64 ) ( 65 64 64 ) ( 64 64 65 ) NAME 0 0 0 1 1
( 64 64 64 ) ( 64 64 65 ) ( 64 65 64 ) NAME 0 0 0 1 1
}
)";

/// A wall of 12 m³ with a doorway of 1 m³, a leaf of 0.2 m³ in that, and a floor that the wall is sunk into.
inline const QByteArray sampleHouse = R"({"mortise": 1,
        "materials": {"Brick_Col": {"texture": "builtin:brick", "normalMap": "builtin:brick-normal", "roughness": 0.5, "opacity": 0.5}},
        "prefabs": {"door": {"passThrough": true, "children": [{"type": "box", "op": "subtract", "size": [1, 2, 1], "position": [0, 1, 0]},
            {"type": "box", "size": [1, 2, 0.1], "position": [0, 1, 0]}]}},
        "nodes": [
            {"type": "group", "layer": true, "passThrough": true, "name": "Walls", "children": [
                {"id": "wall", "type": "box", "size": [8, 3, 0.5], "position": [0, 1.5, 0], "material": "Brick_Col"}]},
            {"id": "door", "type": "instance", "prefab": "door", "position": [2, 0, 0]},
            {"id": "floor", "type": "box", "size": [10, 1, 10], "position": [0, -0.25, 0], "faceStyles": [{"drawn": false}, {"collides": false}]},
            {"type": "model", "name": "water_wheel", "class": "func_door", "children": [{"type": "box", "size": [1, 1, 1], "position": [0, 5, 0]}]},
            {"type": "model", "name": "water_wheel", "class": "trigger_once", "children": [{"type": "box", "size": [1, 1, 1], "position": [3, 5, 0]}]},
            {"type": "entity", "name": "UCX_lamp.1", "class": "light_spot", "position": [1, 2, 3], "rotation": [0, 30, -45], "scale": [2, 1, -3]}]})";

} // namespace mortise::test
