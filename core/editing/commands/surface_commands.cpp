#include "core/editing/surface_commands.h"

#include "core/editing/commands/command_steps.h"
#include "core/editing/surfaces/alignment.h"
#include "core/shapes/mesh_source.h"

namespace mortise::commands {
namespace {

void visitNodesUnder(const Document& document, NodeKey key, const std::function<void(NodeKey)>& visit) {
    visit(key);
    for (const NodeKey child : document.children(key))
        visitNodesUnder(document, child, visit);
}

std::vector<SurfaceFace> requireFaces(const Workbench& bench) {
    std::vector<SurfaceFace> faces = selectedSurfaceFaces(bench);
    if (faces.empty())
        throw Error(Error::tr("select a face or a brush that shows in the result"));
    return faces;
}

/// The selected faces, or else every face of the selected nodes and of those under them.
std::vector<FaceKey> selectedFaceKeys(const Workbench& bench) {
    std::vector<FaceKey> keys = bench.selection.faces();
    for (const NodeKey top : bench.selection.tops())
        visitNodesUnder(bench.document, top, [&](NodeKey key) {
            const std::size_t count = faceCountOf(bench.document.node(key));
            for (std::uint32_t face = 0; face < count; ++face)
                keys.push_back({key, face});
        });
    return keys;
}

} // namespace

void addMaterials(Workbench& bench, Materials materials) {
    Materials all = bench.document.materials();
    all.merge(materials);
    bench.document.apply(Error::tr("Add material"), {SetMaterials{std::move(all)}});
}

void changeMaterial(Workbench& bench, const std::string& name, const std::function<void(Material&)>& change) {
    Materials all = bench.document.materials();
    change(all[name]);
    bench.document.apply(Error::tr("Change material"), {SetMaterials{std::move(all)}});
}

std::set<std::string> materialsInUse(const Document& document) {
    std::set<std::string> names;
    const auto note = [&](NodeKey key) {
        const Node& node = document.node(key);
        names.insert(node.material);
        for (const FaceStyle& face : node.faces)
            names.insert(face.material);
        if (const auto* mesh = std::get_if<MeshContent>(&node.content); mesh && mesh->source)
            for (const MeshMaterial& material : mesh->source->polygons().materials)
                names.insert(material.name);
    };
    visitNodesUnder(document, NodeKey::Root, note);
    for (const auto& [name, prefab] : document.prefabs())
        visitNodesUnder(document, prefab, note);
    names.erase("");
    return names;
}

void paint(Workbench& bench, const Hit& hit, const std::string& material, bool wholeNode) {
    const NodeKey key = bench.picker.part(hit.part).key;
    if (wholeNode || !hit.face || bench.picker.part(hit.part).mesh) {
        SetNode edit{key, bench.document.node(key)};
        edit.node.material = material;
        for (FaceStyle& face : edit.node.faces)
            face.material.clear();
        bench.document.apply(Error::tr("Paint"), {std::move(edit)});
        return;
    }
    FaceEdits edits(bench.document);
    edits.style({key, *hit.face}).material = material;
    bench.document.apply(Error::tr("Paint"), std::move(edits).take());
}

void alignTextures(Workbench& bench, const QString& label,
                   const std::function<TextureProjection(const SurfaceFace&)>& align) {
    FaceEdits edits(bench.document);
    for (const SurfaceFace& face : requireFaces(bench))
        edits.project(face, align(face));
    bench.document.apply(label, std::move(edits).take());
}

void fitTextures(Workbench& bench, const Vec2& repeats) {
    struct Sheet {
        std::vector<Vec3> corners;
        std::vector<const SurfaceFace*> faces;
    };
    const std::vector<SurfaceFace> faces = requireFaces(bench);
    std::map<std::array<double, 4>, Sheet> sheets;
    for (const SurfaceFace& face : faces) {
        const glm::dvec4 plane = glm::round(glm::dvec4(face.plane.normal, face.plane.offset) * 1e4 + 0.1);
        Sheet& sheet = sheets[{plane.x, plane.y, plane.z, plane.w}];
        sheet.corners.insert(sheet.corners.end(), face.corners.begin(), face.corners.end());
        sheet.faces.push_back(&face);
    }
    FaceEdits edits(bench.document);
    for (const auto& [plane, sheet] : sheets) {
        const TextureProjection projection = fitted(sheet.faces.front()->projection, sheet.corners, repeats);
        for (const SurfaceFace* face : sheet.faces)
            edits.project(*face, projection);
    }
    bench.document.apply(Error::tr("Fit texture"), std::move(edits).take());
}

void turnTextures(Workbench& bench, double degrees) {
    alignTextures(bench, Error::tr("Turn texture"), [&](const SurfaceFace& face) {
        return turned(face.projection, face.centre(), face.plane.normal, degrees);
    });
}

void flipTextures(Workbench& bench, int axis) {
    alignTextures(bench, Error::tr("Flip texture"), [&](const SurfaceFace& face) {
        return stretched(face.projection, face.centre(), axis == 0 ? Vec2(-1, 1) : Vec2(1, -1));
    });
}

void resetTextures(Workbench& bench) {
    Document& document = bench.document;
    FaceEdits faces(document);
    for (const FaceKey& face : bench.selection.faces())
        faces.style(face).projection.reset();
    std::vector<Edit> edits = std::move(faces).take();
    for (const NodeKey top : bench.selection.tops())
        visitNodesUnder(document, top, [&](NodeKey key) {
            SetNode edit{key, document.node(key)};
            edit.node.textureMotion.reset();
            for (FaceStyle& face : edit.node.faces)
                face.projection.reset();
            edits.emplace_back(std::move(edit));
        });
    document.apply(Error::tr("Reset texture"), std::move(edits));
}

void setFaceFlag(Workbench& bench, const QString& label, bool FaceStyle::* flag, bool on) {
    FaceEdits edits(bench.document);
    for (const FaceKey& face : selectedFaceKeys(bench))
        edits.style(face).*flag = on;
    bench.document.apply(label, std::move(edits).take());
}

void wrapTexture(Workbench& bench, const SurfaceFace& from, const SurfaceFace& to) {
    SurfaceFace target = to;
    target.inTexels = from.inTexels;
    target.perRepeat = from.perRepeat;
    FaceEdits edits(bench.document);
    edits.project(target, wrapped(from.projection, from.plane, to.plane));
    if (to.material != from.material)
        edits.style(to.key).material = from.material;
    bench.document.apply(Error::tr("Wrap texture"), std::move(edits).take());
}

} // namespace mortise::commands
