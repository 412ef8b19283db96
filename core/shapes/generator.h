#pragma once

#include "core/shapes/parameters.h"
#include "core/shapes/piece.h"

#include <deque>

namespace mortise {

/// A type of node that is made from parameters: a shape, or a way to repeat the nodes under it.
struct GeneratorKind {
    /// How it is turned to fill a box that someone draws.
    enum class Stance : std::uint8_t {
        /// Y runs the way that the box was pulled.
        Pulled,
        /// Y is up.
        Standing,
        /// Y is up, and Z runs the way of the stroke.
        Rising,
        /// Y is up, and Z runs through the wall, or else across the narrow side.
        Spanning
    };

    /// Its `type` in the scene file.
    std::string name;
    const char* label = "";
    std::vector<Parameter> parameters;
    /// A shape has this. It may throw `SenselessParameter`, as `copies` may.
    std::vector<Piece> (*pieces)(const Parameters&) = nullptr;
    /// An array has this instead: where its children stand. The first copy is the one that is edited.
    std::vector<Transform> (*copies)(const Parameters&) = nullptr;
    Stance stance = Stance::Pulled;
    /// Suits the other parameters to a drawn box around its Y axis. `size` is set already, if there is one.
    void (*fit)(Parameters&, const Vec3& size, bool carves) = nullptr;
};

/// Those built in, then those added.
[[nodiscard]] const std::deque<GeneratorKind>& generatorKinds();
/// Null if there is none.
[[nodiscard]] const GeneratorKind* findGeneratorKind(std::string_view name);
/// For plugins, before any scene is read. False if the name is taken.
bool addGeneratorKind(GeneratorKind kind);

/// A kind, its values, and what they make. It never changes.
class Generator {
public:
    /// The most faces of all its pieces together.
    static constexpr std::size_t mostFaces = 100'000;
    /// Round shapes look round unless their node says otherwise. It is just over the angle of an octagon.
    static constexpr double smoothAngle = 46;

    /// Throws `SenselessParameter`.
    Generator(const GeneratorKind& kind, Parameters parameters);

    [[nodiscard]] const GeneratorKind& kind() const { return *kind_; }
    [[nodiscard]] const Parameters& parameters() const { return parameters_; }
    [[nodiscard]] bool repeats() const { return kind_->copies != nullptr; }
    /// Whether the children of an array stand in the parent's list, as those of a group can.
    [[nodiscard]] bool passesThrough() const;
    [[nodiscard]] const std::vector<Piece>& pieces() const { return pieces_; }
    [[nodiscard]] const std::vector<Transform>& copies() const { return copies_; }

private:
    const GeneratorKind* kind_;
    Parameters parameters_;
    std::vector<Piece> pieces_;
    std::vector<Transform> copies_;
};

} // namespace mortise
