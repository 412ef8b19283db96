#include "core/formats/format.h"

#include "core/shapes/polygon_mesh.h"

namespace mortise {

Scene Format::readScene(std::string&&, const ReadOptions&, Warnings&, Progress*) const {
    throw Error(Error::tr("%1 files cannot be read").arg(info().name));
}

PolygonMesh Format::readMesh(std::string&&, const QString&, Warnings&) const {
    throw Error(Error::tr("%1 files cannot be read as meshes").arg(info().name));
}

void Format::writeScene(const Scene&, const WriteOptions&, OutputFiles&, Warnings&) const {
    throw Error(Error::tr("%1 files cannot hold a scene").arg(info().name));
}

void Format::writeMeshes(const ExportLevel&, OutputFiles&, Warnings&) const {
    throw Error(Error::tr("%1 files cannot hold meshes").arg(info().name));
}

} // namespace mortise
