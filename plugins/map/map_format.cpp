#include "core/document/json_text.h"
#include "core/document/node_check.h"
#include "core/document/spelling.h"
#include "core/document/text_decoding.h"
#include "core/formats/format.h"
#include "core/formats/output_files.h"
#include "core/geometry/convex_shape.h"
#include "core/shapes/healing.h"
#include "plugins/map/map_entities.h"
#include "plugins/map/map_face.h"
#include "plugins/map/map_scanner.h"
#include "plugins/map/map_writer.h"

#include <tbb/parallel_for_each.h>

#include <algorithm>
#include <unordered_map>

namespace mortise {
namespace {

/// Turns brushes into nodes as the parser finds them.
class MapReader : public MapListener {
public:
    MapReader(const ReadOptions& options, Warnings& warnings) : options_(options), warnings_(warnings) {}

    void brush(const std::vector<MapFace>& faces, std::size_t line) override {
        MapBrush brush{.node = {.id = "brush-" + std::to_string(brushCount_++), .content = Brush{}}, .line = line};
        std::vector<Plane>& planes = std::get<Brush>(brush.node.content).planes;
        planes.reserve(faces.size());
        brush.node.faces.reserve(faces.size());
        for (const MapFace& face : faces) {
            const MapMaterialKind kind = kindOf(face.material);
            if (kind == MapMaterialKind::Volume && brush.volumeMaterial.empty())
                brush.volumeMaterial = face.material;
            const std::optional<Plane> plane = mapPlaneOf(face);
            if (!plane)
                continue;
            planes.push_back({fromMapAxes(plane->normal), plane->offset / options_.mapScale});
            brush.node.faces.push_back(styleFor(face, plane->normal, kind));
            brush.relative = std::holds_alternative<Plane>(face.geometry);
        }
        brushes_.push_back(std::move(brush));
    }

    void patch(CurvedSurface surface, const std::string& material, std::size_t line) override {
        for (Vec3& point : surface.points)
            point = fromMapAxes(point) / options_.mapScale;
        MapBrush patch{.node = {.id = "patch-" + std::to_string(patchCount_++),
                                .content = std::move(surface),
                                .material = material},
                       .line = line};
        try {
            checkNode(patch.node);
        } catch (const Error& error) {
            warnings_ << Error(Error::tr("a patch is left out: %1").arg(error.message())).at(mapLine(line)).message();
            return;
        }
        if (const MapMaterialKind kind = kindOf(material); kind == MapMaterialKind::Volume)
            patch.volumeMaterial = material;
        else if (kind == MapMaterialKind::Undrawn)
            patch.node.faces = {{.drawn = false}};
        brushes_.push_back(std::move(patch));
    }

    void entity(Properties keys, std::size_t line) override {
        entities_.push_back({std::move(keys), std::exchange(brushes_, {}), line});
    }

    [[nodiscard]] Scene takeScene() && {
        dropBrokenBrushes();
        heal();
        Scene scene = sceneOfMapEntities(std::move(entities_), options_.mapScale, warnings_);
        for (const auto& [name, kind] : kinds_)
            if (!name.empty())
                scene.materials[name] = {};
        return scene;
    }

private:
    MapMaterialKind kindOf(const std::string& material) {
        const auto [place, isNew] = kinds_.try_emplace(material);
        if (isNew)
            place->second = mapMaterialKind(material);
        return place->second;
    }

    [[nodiscard]] FaceStyle styleFor(const MapFace& face, const Vec3& normal, MapMaterialKind kind) const {
        FaceStyle style{face.material, mapProjectionOf(face, normal, options_.mapScale),
                        kind != MapMaterialKind::Undrawn};
        if (std::ranges::any_of(face.flags, [](double flag) { return flag != 0; }))
            style.unknown.emplace_back("mapFlags", jsonList(face.flags, jsonNumber));
        return style;
    }

    /// Finding out whether planes bound a solid is most of the work of reading, so all cores share it.
    void dropBrokenBrushes() {
        std::vector<MapBrush*> all;
        for (MapEntity& entity : entities_)
            for (MapBrush& brush : entity.brushes)
                if (isBrush(brush.node))
                    all.push_back(&brush);
        for (const MapBrush* brush : all)
            atLineOf(*brush, [&] { checkNode(brush->node); });
        tbb::parallel_for_each(all, [](MapBrush* brush) {
            const std::vector<Plane>& planes = std::get<Brush>(brush->node.content).planes;
            brush->shape = convexShapeOf(planes);
            brush->fault = brush->shape ? std::nullopt : faultOf(planes);
        });
        for (const MapBrush* brush : all)
            if (brush->fault)
                atLineOf(*brush, [&] {
                    warnings_ << Error(faultWarning(brush->node, *brush->fault)).at(mapLine(brush->line)).message();
                });
        for (MapEntity& entity : entities_)
            std::erase_if(entity.brushes, [](const MapBrush& brush) { return brush.fault.has_value(); });
    }

    /// Brushes that are placed by their entity's origin are in a space of their own, and are healed among themselves.
    void heal() {
        std::size_t moved = 0;
        std::vector<HealingBrush> world;
        for (MapEntity& entity : entities_) {
            const bool placed =
                std::ranges::any_of(entity.keys, [](const auto& key) { return lowerCase(key.first) == "origin"; });
            std::vector<HealingBrush> own;
            for (MapBrush& brush : entity.brushes)
                if (brush.shape)
                    (placed && brush.relative ? own : world)
                        .push_back({&std::get<Brush>(brush.node.content).planes, &*brush.shape});
            moved += healGaps(own);
        }
        moved += healGaps(world);
        if (moved > 0)
            warnings_ << Error::tr("faces moved by under 0.1 mm to close hairline gaps: %1").arg(moved);
    }

    template <typename Work>
    static void atLineOf(const MapBrush& brush, const Work& work) {
        try {
            work();
        } catch (const Error& error) {
            throw error.at(mapLine(brush.line));
        }
    }

    const ReadOptions& options_;
    Warnings& warnings_;
    std::vector<MapEntity> entities_;
    std::vector<MapBrush> brushes_;
    std::unordered_map<std::string, MapMaterialKind> kinds_;
    std::size_t brushCount_ = 0;
    std::size_t patchCount_ = 0;
};

} // namespace

class MapFormat : public QObject, public Format {
    Q_OBJECT
    Q_PLUGIN_METADATA(IID MORTISE_FORMAT_IID)
    Q_INTERFACES(mortise::Format)

public:
    [[nodiscard]] FormatInfo info() const override {
        return {.name = tr("Quake map"),
                .extensions = {"map"},
                .readsScenes = true,
                .writesScenes = true,
                .namesTextures = true};
    }

    [[nodiscard]] Scene readScene(std::string&& bytes, const ReadOptions& options, Warnings& warnings,
                                  Progress* progress) const override {
        MapReader reader(options, warnings);
        parseMap(decodeText(std::move(bytes)), reader, progress);
        return std::move(reader).takeScene();
    }

    void writeScene(const Scene& scene, const WriteOptions& options, OutputFiles& files,
                    Warnings& warnings) const override {
        files.write(mapText(scene, options.mapScale, warnings));
    }
};

} // namespace mortise

#include "map_format.moc"
