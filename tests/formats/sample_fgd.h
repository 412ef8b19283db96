#pragma once

#include <QByteArray>

namespace mortise::test {

/// It has a file of its own because moc cannot read past its comments and quotes.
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

} // namespace mortise::test
