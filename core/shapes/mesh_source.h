#pragma once

#include "core/shapes/mesh_shape.h"
#include "core/shapes/subdivision.h"

#include <memory>
#include <mutex>

namespace mortise {

/// The faces of a file or of a node, which never change, with the shapes that were made of them. Nodes share it, so
/// a mesh is mended and subdivided once however often it is copied or moved. Any thread may use it.
class MeshSource {
public:
    explicit MeshSource(PolygonMesh polygons) : polygons_(std::move(polygons)) {}
    /// Stands for a file that could not be read.
    explicit MeshSource(std::string failure) : failure_(std::move(failure)) {}

    [[nodiscard]] const PolygonMesh& polygons() const { return polygons_; }
    /// A message for the user, or empty.
    [[nodiscard]] const std::string& failure() const { return failure_; }

    /// The same object for as long as anyone holds it, and until another is asked for.
    [[nodiscard]] std::shared_ptr<const MeshShape> shape(const std::optional<Subdivision>& subdivision,
                                                         MeshUse use) const;

private:
    struct Made {
        std::optional<Subdivision> subdivision;
        MeshUse use;
        std::weak_ptr<const MeshShape> shape;
    };

    PolygonMesh polygons_;
    std::string failure_;

    mutable std::mutex mutex_;
    mutable std::vector<Made> made_;
    mutable std::shared_ptr<const MeshShape> latest_;
};

} // namespace mortise
