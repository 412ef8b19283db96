#include "core/document/document.h"
#include "core/formats/files.h"
#include "tests/build/random_scene.h"
#include "tests/build/seeds.h"
#include "tests/build/solid_mesh.h"
#include "tests/support/suite.h"

#include <QDir>
#include <QTemporaryDir>
#include <QTest>

namespace mortise::test {
namespace {

Scene throughAMap(const Scene& scene, Warnings& warnings) {
    const QTemporaryDir folder;
    saveScene(scene, folder.filePath("level.mortise"), warnings);
    saveScene(readScene(folder.filePath("level.mortise"), {}, warnings), folder.filePath("level.map"), warnings);
    ReadOptions options;
    for (const std::string& source : scene.settings.textureSources)
        options.textureFolders << QString::fromStdString(source);
    return readScene(folder.filePath("level.map"), options, warnings);
}

void collect(const std::vector<NodeTree>& nodes, bool (*fits)(const Node&), std::vector<SharedNode>& found) {
    for (const NodeTree& tree : nodes) {
        if (fits(*tree.node))
            found.push_back(tree.node);
        collect(tree.children, fits, found);
    }
}

std::vector<SharedNode> nodesOf(const Scene& scene, bool (*fits)(const Node&)) {
    std::vector<SharedNode> found;
    collect(scene.nodes, fits, found);
    return found;
}

bool isPointEntity(const Node& node) {
    return std::holds_alternative<Entity>(node.content);
}

/// The reader makes the models of class `map_volume` itself, from the world's brushes.
bool isBrushEntity(const Node& node) {
    const auto* model = std::get_if<Model>(&node.content);
    return model && model->className != "map_volume";
}

/// By material: the area of all that is drawn, and the integrals of u and v over it. They do not depend on how faces
/// are cut into triangles.
std::map<std::string, Vec3> uvIntegralsOf(const Scene& scene) {
    const Document document(scene);
    Builder builder(document);
    builder.update();
    const ExportLevel level = exportLevelOf(document, builder, ExportScope::Everything);
    std::map<std::string, Vec3> sums;
    for (const ExportSolid& solid : level.solids) {
        const auto& [positions, vertices] = std::tie(solid.mesh.positions, solid.mesh.vertices);
        for (const ExportMesh::Section& section : solid.mesh.sections) {
            Vec3& sum = sums.try_emplace(level.materials[section.material].name, 0).first->second;
            for (const auto& [at, vertex, part] : section.triangles) {
                const double area =
                    glm::length(glm::cross(positions[at[1]] - positions[at[0]], positions[at[2]] - positions[at[0]])) /
                    2;
                sum += area * Vec3(1, (vertices[vertex[0]].uv + vertices[vertex[1]].uv + vertices[vertex[2]].uv) / 3.0);
            }
        }
    }
    return sums;
}

} // namespace

class MapWritingTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void anyTreeComesBackAsTheSameSolid() {
        for (int seed = 0; seed < seeds(40); ++seed) {
            const Scene scene = RandomScenes(seed, seed % 2 == 1).scene(10);
            Warnings warnings;
            const SolidMesh before = SolidMesh::of(scene);
            const SolidMesh after = SolidMesh::of(throughAMap(scene, warnings));
            QCOMPARE(warnings, Warnings());
            QVERIFY2(std::abs(after.volume() - before.volume()) <= before.area() * 1e-5, seedName(seed));
            QVERIFY2(std::abs(after.area() - before.area()) < 0.01, seedName(seed));
        }
    }

    void aWallWithADoorwayIsThreeBrushesAndOverlappingBrushesStayWhole() {
        Warnings warnings;
        const Scene scene{.nodes = {boxAt({0, 1.5, 0}, {4, 3, 0.5}), boxAt({0, 1, 0}, {1, 2, 1}, Operation::Subtract),
                                    boxAt({9, 0, 0}, Vec3(2)), boxAt({10, 1, 1}, Vec3(2))}};
        QCOMPARE(nodesOf(throughAMap(scene, warnings), isBrush).size(), 5U);
    }

    void namesStayTextAndNeverChangeWhatIsSolid() {
        const std::string name = "a \"b\"\n}\n{";
        Scene scene{
            .nodes = {
                treeOf({.name = name, .content = Group{}}, {treeOf({.content = Box{}, .material = "paperclip"})}),
                treeOf({.content = Box{}, .placement = {{2, 0, 0}}, .material = "two \"words\""}),
                treeOf({.content = Entity{"light", {{"message", name}}}, .placement = {{1, 2, 3}, {0, -90, 0}}})}};
        Warnings warnings;
        const Scene back = throughAMap(scene, warnings);
        QCOMPARE(SolidMesh::of(back).volume(), 2.0);
        QVERIFY(back.materials.contains("two \"words\""));
        const SharedNode light = nodesOf(back, isPointEntity).at(0);
        QCOMPARE(std::get<Entity>(light->content).properties, Properties({{"message", "a \"b\"\\n}\\n{"}}));
        QCOMPARE(light->placement, (Placement{{1, 2, 3}, {0, 270, 0}}));
    }

    void realLevelsKeepTheirVolumeEntitiesAndProjections() {
        const QString folder = referencePath("data/maps");
        if (folder.isEmpty())
            QSKIP("There is no folder of reference data beside this checkout.");
        for (const QFileInfo& file : QDir(folder).entryInfoList(QDir::Files)) {
            Warnings warnings;
            const Scene scene = readScene(file.filePath(), {}, warnings);
            const Scene back = throughAMap(scene, warnings);
            const SolidMesh before = SolidMesh::of(scene);
            QVERIFY2(std::abs(SolidMesh::of(back).volume() - before.volume()) < before.area() * 1e-6,
                     qPrintable(file.fileName()));
            const auto sameEntity = [](const SharedNode& a, const SharedNode& b) {
                return a->content == b->content && glm::distance(a->placement.position, b->placement.position) < 1e-9 &&
                       glm::distance(a->placement.transform().linear[0], b->placement.transform().linear[0]) < 1e-9;
            };
            QVERIFY2(
                std::ranges::is_permutation(nodesOf(scene, isPointEntity), nodesOf(back, isPointEntity), sameEntity),
                qPrintable(file.fileName()));
            QVERIFY2(
                std::ranges::is_permutation(nodesOf(scene, isBrushEntity), nodesOf(back, isBrushEntity), sameEntity),
                qPrintable(file.fileName()));

            const std::map<std::string, Vec3> after = uvIntegralsOf(back);
            for (const auto& [material, sum] : uvIntegralsOf(scene)) {
                const Vec3 found = after.contains(material) ? after.at(material) : Vec3(0);
                QVERIFY2(glm::distance(found, sum) < 1e-3 + 1e-5 * glm::length(sum),
                         qPrintable(file.fileName() + ' ' + material.c_str() + ' ' +
                                    QString::number(glm::distance(found, sum) / glm::length(sum))));
            }
        }
    }
};

MORTISE_SUITE(MapWritingTest);

} // namespace mortise::test

#include "map_writing_test.moc"
