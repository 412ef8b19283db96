#include "core/shapes/subdivision.h"

#include "core/shapes/edge_table.h"
#include "core/shapes/mesh_shape.h"
#include "core/shapes/vector_index.h"

#include <opensubdiv/far/error.h>
#include <opensubdiv/far/primvarRefiner.h>
#include <opensubdiv/far/topologyDescriptor.h>

#include <algorithm>
#include <memory>
#include <utility>

namespace mortise {
namespace {

namespace Far = OpenSubdiv::Far;
namespace Sdc = OpenSubdiv::Sdc;

/// A position or a UV, with the methods that OpenSubdiv calls.
struct Blend {
    Vec3 value{0};

    void Clear() { value = Vec3(0); }
    void AddWithWeight(const Blend& other, double weight) { value += other.value * weight; }
};

/// A cage in the arrays that OpenSubdiv reads.
struct CageArrays {
    std::vector<int> sizes;
    std::vector<int> corners;
    /// The number that each face has in the cage.
    std::vector<std::uint32_t> faces;
    std::vector<int> creaseEnds;
    std::vector<float> sharpnesses;
    /// Empty unless every corner has a UV.
    std::vector<int> uvIndices;
    std::vector<Blend> uvs;
};

CageArrays arraysOf(const PolygonMesh& cage) {
    const bool mapped =
        cage.styles.size() == cage.corners.size() && std::ranges::all_of(cage.styles, &CornerStyle::hasUv);
    CageArrays arrays;
    VectorIndex uvs;
    for (std::uint32_t number = 0; number < cage.faces.size(); ++number) {
        const std::span<const PolygonMesh::Index> ring = cage.cornersOf(cage.faces[number]);
        std::vector<std::size_t> kept;
        for (std::size_t i = 0; i < ring.size(); ++i)
            if (ring[i] != ring[(i + 1) % ring.size()])
                kept.push_back(i);
        if (kept.size() < 3)
            continue;
        arrays.sizes.push_back(static_cast<int>(kept.size()));
        arrays.faces.push_back(number);
        for (const std::size_t i : kept) {
            arrays.corners.push_back(static_cast<int>(ring[i]));
            if (mapped)
                arrays.uvIndices.push_back(
                    static_cast<int>(uvs.indexOf({cage.styles[cage.faces[number].firstCorner + i].uv, ring[i]})));
        }
    }
    for (const Vec3& uv : std::move(uvs).takeValues())
        arrays.uvs.push_back({uv});
    return arrays;
}

std::unique_ptr<Far::TopologyRefiner> refinerFor(const CageArrays& arrays, std::size_t vertexCount) {
    // Left alone, it prints on standard output.
    [[maybe_unused]] static const bool silenced = [] {
        Far::SetErrorCallback([](Far::ErrorType, const char*) {});
        Far::SetWarningCallback([](const char*) {});
        return true;
    }();
    Far::TopologyDescriptor::FVarChannel channel;
    channel.numValues = static_cast<int>(arrays.uvs.size());
    channel.valueIndices = arrays.uvIndices.data();

    Far::TopologyDescriptor topology;
    topology.numVertices = static_cast<int>(vertexCount);
    topology.numFaces = static_cast<int>(arrays.sizes.size());
    topology.numVertsPerFace = arrays.sizes.data();
    topology.vertIndicesPerFace = arrays.corners.data();
    topology.numCreases = static_cast<int>(arrays.sharpnesses.size());
    topology.creaseVertexIndexPairs = arrays.creaseEnds.data();
    topology.creaseWeights = arrays.sharpnesses.data();
    topology.numFVarChannels = arrays.uvs.empty() ? 0 : 1;
    topology.fvarChannels = &channel;

    Sdc::Options rules;
    rules.SetVtxBoundaryInterpolation(Sdc::Options::VTX_BOUNDARY_EDGE_AND_CORNER);
    rules.SetFVarLinearInterpolation(Sdc::Options::FVAR_LINEAR_BOUNDARIES);
    using Factory = Far::TopologyRefinerFactory<Far::TopologyDescriptor>;
    return std::unique_ptr<Far::TopologyRefiner>(Factory::Create(topology, {Sdc::SCHEME_CATMARK, rules}));
}

/// Leaves in `arrays.faces` the face of the cage that each new one comes from.
PolygonMesh refine(Far::TopologyRefiner& refiner, int steps, const PolygonMesh& cage, CageArrays& arrays) {
    Far::TopologyRefiner::UniformOptions options(steps);
    options.fullTopologyInLastLevel = !arrays.uvs.empty();
    refiner.RefineUniform(options);

    const Far::PrimvarRefinerReal<double> blender(refiner);
    std::vector<Blend> points(cage.vertices.size());
    std::ranges::transform(cage.vertices, points.begin(), [](const Vec3& vertex) { return Blend{vertex}; });
    for (int step = 1; step <= steps; ++step) {
        const Far::TopologyLevel& level = refiner.GetLevel(step);
        const auto coarsePoints = std::exchange(points, std::vector<Blend>(level.GetNumVertices()));
        blender.Interpolate(step, coarsePoints, points);
        const auto coarseFaces = std::exchange(arrays.faces, std::vector<std::uint32_t>(level.GetNumFaces()));
        blender.InterpolateFaceUniform(step, coarseFaces, arrays.faces);
        if (arrays.uvs.empty())
            continue;
        const auto coarseUvs = std::exchange(arrays.uvs, std::vector<Blend>(level.GetNumFVarValues()));
        blender.InterpolateFaceVarying(step, coarseUvs, arrays.uvs);
    }

    PolygonMesh fine{.materials = cage.materials};
    for (const Blend& point : points)
        fine.vertices.push_back(point.value);
    const Far::TopologyLevel& last = refiner.GetLevel(steps);
    for (int face = 0; face < last.GetNumFaces(); ++face) {
        const Far::ConstIndexArray ring = last.GetFaceVertices(face);
        for (int i = 0; i < ring.size(); ++i) {
            CornerStyle style;
            if (!arrays.uvs.empty())
                style.uv = Vec2(arrays.uvs[last.GetFaceFVarValues(face)[i]].value);
            fine.addCorner(ring[i], style);
        }
        fine.endFace(cage.faces[arrays.faces[face]].material);
    }
    return fine;
}

} // namespace

std::size_t triangleCountAt(const PolygonMesh& cage, int level) {
    return level == 0 ? cage.triangleCount() : cage.corners.size() << (2 * level - 1);
}

MeshShape subdivided(PolygonMesh cage, const Subdivision& subdivision, MeshUse use) {
    if (subdivision.level == 0 || cage.faces.empty())
        return shapeOf(std::move(cage), use);
    MeshRepairs repairs;
    const std::vector<PolygonMesh::Index> standsFor = weld(cage, repairs);
    alignFaces(cage, repairs);

    CageArrays arrays = arraysOf(cage);
    const EdgeTable edges(cage);
    for (const auto& [from, to, sharpness] : subdivision.creases) {
        if (std::max(from, to) >= standsFor.size() || !edges.hasEdge(standsFor[from], standsFor[to])) {
            ++repairs.strayCreases;
            continue;
        }
        arrays.creaseEnds.push_back(static_cast<int>(standsFor[from]));
        arrays.creaseEnds.push_back(static_cast<int>(standsFor[to]));
        arrays.sharpnesses.push_back(std::min(static_cast<float>(sharpness), Sdc::Crease::SHARPNESS_INFINITE));
    }
    const auto refiner = arrays.sizes.empty() ? nullptr : refinerFor(arrays, cage.vertices.size());
    if (!refiner)
        return {.flaw = MeshFlaw::UnfitCage};

    MeshShape shape = shapeOf(refine(*refiner, subdivision.level, cage, arrays), use);
    const auto cageFaces = static_cast<std::uint32_t>(cage.faces.size());
    for (MeshShape::Style& style : shape.styles)
        style.face = style.face < arrays.faces.size() ? arrays.faces[style.face] : cageFaces;
    repairs.filledHoles = shape.repairs.filledHoles;
    if (shape.repairs.turnedFaces > 0)
        repairs.turnedFaces = cageFaces - repairs.turnedFaces;
    shape.repairs = repairs;
    return shape;
}

} // namespace mortise
