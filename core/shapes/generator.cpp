#include "core/shapes/generator.h"

#include <algorithm>
#include <cmath>

// One line for each file in generators/, in the order of the editor's menus.
// clang-format off
#define MORTISE_GENERATORS(each) \
    each(wedge) \
    each(cylinder) \
    each(tube) \
    each(cone) \
    each(sphere) \
    each(capsule) \
    each(torus) \
    each(arch) \
    each(stairs) \
    each(spiralStairs) \
    each(extrusion) \
    each(revolution) \
    each(sweep) \
    each(linearArray) \
    each(radialArray) \
    each(mirror)
// clang-format on

namespace mortise {
namespace generators {
#define MORTISE_DECLARE(name) GeneratorKind name();
MORTISE_GENERATORS(MORTISE_DECLARE)
} // namespace generators

namespace {

/// A deque, since generators point at their kinds.
std::deque<GeneratorKind>& knownKinds() {
#define MORTISE_DESCRIBE(name) generators::name(),
    static std::deque<GeneratorKind> kinds{MORTISE_GENERATORS(MORTISE_DESCRIBE)};
    return kinds;
}

} // namespace

const std::deque<GeneratorKind>& generatorKinds() {
    return knownKinds();
}

const GeneratorKind* findGeneratorKind(std::string_view name) {
    const auto found = std::ranges::find(knownKinds(), name, &GeneratorKind::name);
    return found == knownKinds().end() ? nullptr : &*found;
}

bool addGeneratorKind(GeneratorKind kind) {
    if (findGeneratorKind(kind.name))
        return false;
    knownKinds().push_back(std::move(kind));
    return true;
}

Generator::Generator(const GeneratorKind& kind, Parameters parameters)
    : kind_(&kind), parameters_(std::move(parameters)) {
    parameters_.check();
    if (repeats())
        copies_ = kind.copies(parameters_);
    else
        pieces_ = kind.pieces(parameters_);
    // A plugin's kind may make anything.
    const auto isSound = [](const Plane& p) {
        return p.normal != Vec3(0) && std::isfinite(glm::dot(p.normal, p.normal) + p.offset);
    };
    for (const Piece& piece : pieces_)
        if (!std::ranges::all_of(piece.faces, isSound, &Piece::Face::plane))
            throw SenselessParameter(kind.name, shapeText("made a face with no plane"));
    for (const Transform& copy : copies_)
        if (!isSound(copy.inverse().plane({Vec3(1), 1})))
            throw SenselessParameter(kind.name, shapeText("made a copy with no size"));
}

bool Generator::passesThrough() const {
    return repeats() && parameters_.find("passThrough") && parameters_.flag("passThrough");
}

} // namespace mortise
