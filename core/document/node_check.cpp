#include "core/document/node_check.h"

#include "core/document/curved_surface.h"
#include "core/document/input_limits.h"
#include "core/document/mesh_check.h"
#include "core/document/volume_description.h"
#include "core/geometry/limits.h"

#include <algorithm>
#include <cmath>

namespace mortise {
namespace {

bool isFinite(const Vec3& v) {
    return std::isfinite(v.x) && std::isfinite(v.y) && std::isfinite(v.z);
}

void checkFinite(const Vec3& v, const char* field) {
    if (!isFinite(v))
        throw Error(Error::tr("%1 holds a number that is not finite").arg(inQuotes(field)));
}

void checkContent(const Content& content) {
    if (const auto* box = std::get_if<Box>(&content)) {
        checkFinite(box->size, "size");
        if (largestComponent(-box->size) >= 0)
            throw Error(Error::tr("\"size\" must be above 0 on every axis"));
    } else if (const auto* brush = std::get_if<Brush>(&content)) {
        for (const Plane& plane : brush->planes) {
            checkFinite(plane.normal, "planes");
            checkFinite(Vec3(plane.offset), "planes");
            if (plane.normal == Vec3(0))
                throw Error(Error::tr("\"planes\" holds a normal of no length"));
        }
    } else if (const auto* hull = std::get_if<Hull>(&content)) {
        if (hull->points.size() > limits::pointsPerHull)
            throw Error(Error::tr("it passes the limit of %1 points a hull").arg(limits::pointsPerHull));
        for (const Vec3& point : hull->points)
            checkFinite(point, "points");
    } else if (const auto* mesh = std::get_if<MeshContent>(&content)) {
        checkMesh(*mesh);
    } else if (const auto* curved = std::get_if<CurvedSurface>(&content)) {
        checkCurvedSurface(*curved);
    }
}

void checkValues(const Node& node) {
    checkFinite(node.placement.position, "position");
    checkFinite(node.placement.rotation, "rotation");
    checkFinite(node.placement.scale, "scale");
    if (largestComponent(-glm::abs(node.placement.scale)) == 0)
        throw Error(Error::tr("\"scale\" must not be 0 on any axis"));
    checkContent(node.content);
    if (const double angle = node.smoothAngle.value_or(0); std::isnan(angle) || angle < 0 || angle > 180)
        throw Error(Error::tr("\"smoothAngle\" must be from 0 to 180"));
    if (node.textureMotion && !isFinite(node.textureMotion->inverse().point(Vec3(1))))
        throw Error(Error::tr("\"textureMotion\" must not flatten space"));
    for (const FaceStyle& face : node.faces) {
        if (!face.projection)
            continue;
        checkFinite(face.projection->u, "u");
        checkFinite(face.projection->v, "v");
        checkFinite(Vec3(face.projection->offset, 0), "offset");
    }
}

} // namespace

QString describeAs(std::string_view type, const Node& node) {
    QString text = std::holds_alternative<UnknownType>(node.content) ? Error::tr("node")
                                                                     : QString::fromStdString(std::string(type));
    if (!node.name.empty() || !node.id.empty())
        text += u' ' + inQuotes(node.name.empty() ? node.id : node.name);
    return node.name.empty() || node.id.empty() ? text : Error::tr("%1 (id %2)").arg(text, inQuotes(node.id));
}

QString describe(const Node& node) {
    return describeAs(typeName(node), node);
}

QString describeWithFile(const Node& node) {
    const auto* mesh = std::get_if<MeshContent>(&node.content);
    if (!mesh || mesh->file.empty())
        return describe(node);
    return QStringLiteral("%1 (%2)").arg(describe(node), onOneLine(QString::fromStdString(mesh->file)));
}

void checkNode(const Node& node) {
    try {
        checkValues(node);
    } catch (const Error& error) {
        throw error.at(describe(node));
    }
}

void checkMaterials(const Materials& materials) {
    for (const auto& [name, material] : materials) {
        if (material.color && !isFinite(*material.color))
            throw Error(Error::tr("material %1: \"color\" holds a number that is not finite").arg(inQuotes(name)));
        if (!std::isfinite(material.textureScale) || material.textureScale < 1e-6)
            throw Error(Error::tr("material %1: \"textureScale\" must be above 0").arg(inQuotes(name)));
        for (const auto& [field, share] : materialShares)
            if (const double value = material.*share; std::isnan(value) || value < 0 || value > 1)
                throw Error(Error::tr("material %1: %2 must be from 0 to 1").arg(inQuotes(name), inQuotes(field)));
    }
}

QString faultWarning(const Node& brush, ShapeFault fault) {
    if (std::holds_alternative<MeshContent>(brush.content))
        return meshFaultWarning(brush, fault);
    const QString name = describe(brush);
    if (const VolumeDescription* volume = volumeOf(brush); volume && !volume->failure().empty())
        throw Error(QString::fromStdString(volume->failure())).at(name);
    if (fault == ShapeFault::OutOfRange)
        throw Error(Error::tr("%1 passes the limit on coordinates, which is %2 m from the origin")
                        .arg(name, QString::number(limits::coordinate)));
    if (fault == ShapeFault::TooManyPlanes)
        throw Error(
            Error::tr("%1 passes the limit of %2 planes a brush").arg(name, QString::number(limits::planesPerBrush)));
    return fault == ShapeFault::Empty ? Error::tr("%1 is empty, and is left out").arg(name)
                                      : Error::tr("%1 is unbounded, and is left out").arg(name);
}

Error nestingError() {
    return Error(Error::tr("the nesting is deeper than the limit of %1").arg(limits::nesting));
}

} // namespace mortise
