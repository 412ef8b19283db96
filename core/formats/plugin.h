#pragma once

#include "core/shapes/generator.h"
#include "core/shapes/polygon_mesh.h"

#include <QtPlugin>

namespace mortise {

/// A kind of mesh file. It needs one of the two functions. They may run on any thread, and throw a `std::exception`
/// with the place and the cause; Mortise adds the file's name, and writes files safely.
struct MeshFileFormat {
    /// For people, as in a file dialog.
    std::string name;
    /// Without the dot.
    std::vector<std::string> extensions;
    PolygonMesh (*read)(std::string_view bytes) = nullptr;
    /// Is given welded triangles with normals, UVs and materials, and returns the file's bytes.
    std::string (*write)(const PolygonMesh& mesh) = nullptr;
};

/// What a plugin implements. Each method is called once, at start-up.
class Plugin {
public:
    virtual ~Plugin() = default;

    [[nodiscard]] virtual std::vector<GeneratorKind> generators() const { return {}; }
    [[nodiscard]] virtual std::vector<MeshFileFormat> formats() const { return {}; }
};

} // namespace mortise

// The number rises if `Plugin`, or a type that it uses, ever has to change.
#define MORTISE_PLUGIN_IID "mortise.Plugin/1"
Q_DECLARE_INTERFACE(mortise::Plugin, MORTISE_PLUGIN_IID)
