#include "core/document/mesh_check.h"

#include "core/document/node_check.h"
#include "core/geometry/limits.h"
#include "core/shapes/mesh_source.h"

namespace mortise {
namespace {

/// A node may scale a mesh down, so this only keeps areas and volumes finite.
constexpr double largestMeshCoordinate = 1e60;

Error tooManyTriangles() {
    return Error(Error::tr("it passes the limit of %1 triangles a mesh").arg(limits::trianglesPerMesh));
}

QString reasonFor(MeshFlaw flaw) {
    switch (flaw) {
    case MeshFlaw::NoFaces: return Error::tr("it has no faces");
    case MeshFlaw::OpenSheet: return Error::tr("it is an open sheet, with no inside");
    case MeshFlaw::NoVolume: return Error::tr("it encloses no volume");
    case MeshFlaw::UnfitCage:
        return Error::tr("its cage has no proper face, or over 65,535 edges at a face or a vertex");
    }
    return {};
}

} // namespace

void checkTriangleCount(std::size_t triangles) {
    if (triangles > limits::trianglesPerMesh)
        throw tooManyTriangles();
}

void checkClaim(std::uint64_t claimedBytes, std::size_t fileBytes) {
    if (claimedBytes > fileBytes)
        throw Error(
            Error::tr("its header claims more than the file holds: it ends too soon, after %1 bytes").arg(fileBytes));
}

void checkPolygons(const PolygonMesh& mesh) {
    checkTriangleCount(mesh.triangleCount());
    for (std::size_t vertex = 0; vertex < mesh.vertices.size(); ++vertex)
        for (int axis = 0; axis < 3; ++axis)
            if (const double value = mesh.vertices[vertex][axis]; !(std::abs(value) <= largestMeshCoordinate))
                throw Error(Error::tr("vertex %1, counted from 0, is out of range: %2").arg(vertex).arg(value));
    for (std::size_t face = 0; face < mesh.faces.size(); ++face)
        for (const PolygonMesh::Index vertex : mesh.cornersOf(mesh.faces[face]))
            if (vertex >= mesh.vertices.size())
                throw Error(Error::tr("face %1 names vertex %2, both counted from 0, but there are %3 vertices")
                                .arg(face)
                                .arg(vertex)
                                .arg(mesh.vertices.size()));
}

void checkMesh(const MeshContent& mesh) {
    if (mesh.file.empty() && !mesh.source)
        throw Error(Error::tr("it needs \"file\", or \"vertices\" and \"faces\""));
    if (!mesh.subdivision)
        return;
    const auto& [level, creases] = *mesh.subdivision;
    if (level < 0 || level > Subdivision::highestLevel)
        throw Error(Error::tr("\"level\" must be from 0 to the limit of %1").arg(Subdivision::highestLevel));
    if (mesh.source && triangleCountAt(mesh.source->polygons(), level) > limits::trianglesPerMesh)
        throw tooManyTriangles().at(Error::tr("level %1").arg(level));
    for (const Subdivision::Crease& crease : creases)
        if (!std::isfinite(crease.sharpness) || crease.sharpness < 0)
            throw Error(Error::tr("a sharpness in \"creases\" must be 0 or more"));
}

QString meshFaultWarning(const Node& node, ShapeFault fault) {
    const auto& mesh = std::get<MeshContent>(node.content);
    const std::shared_ptr<const MeshShape> shape = meshShapeOf(node);
    if (!shape && mesh.source)
        throw Error(QString::fromStdString(mesh.source->failure())).at(describe(node));
    const QString name = describeWithFile(node);
    if (!shape)
        throw Error(Error::tr("the file has not been read")).at(name);
    if (fault == ShapeFault::OutOfRange)
        throw Error(Error::tr("%1 is out of range: it passes the limit on coordinates, which is %2 m from the origin")
                        .arg(name, QString::number(limits::coordinate)));
    if (fault == ShapeFault::TooManyPlanes)
        throw tooManyTriangles().at(name);
    return Error::tr("%1 cannot be a solid, and is no part of one: %2")
        .arg(name, reasonFor(shape->flaw.value_or(MeshFlaw::NoVolume)));
}

QString describeRepairs(const MeshShape& shape) {
    QStringList done;
    const auto mention = [&](std::size_t count, const QString& text) {
        if (count > 0)
            done << text.arg(count);
    };
    mention(shape.repairs.weldedVertices, Error::tr("near vertices welded: %1"));
    mention(shape.repairs.turnedFaces, Error::tr("faces turned: %1"));
    mention(shape.repairs.filledHoles, Error::tr("holes filled: %1"));
    mention(shape.repairs.strayCreases, Error::tr("creases left out, as they are no edges of the cage: %1"));
    return done.join(u"; ");
}

} // namespace mortise
