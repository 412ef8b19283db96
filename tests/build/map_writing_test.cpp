#include "core/document/texture_projection.h"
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
    saveScene(scene, folder.filePath("level.map"), warnings);
    return readScene(folder.filePath("level.map"), {}, warnings);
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
                return a->content == b->content && glm::distance(a->placement.position, b->placement.position) < 1e-9;
            };
            QVERIFY2(
                std::ranges::is_permutation(nodesOf(scene, isPointEntity), nodesOf(back, isPointEntity), sameEntity),
                qPrintable(file.fileName()));

            const SharedNode first = nodesOf(scene, isBrush).at(0);
            const auto uvOf = [](const Node& node) {
                const TextureProjection projection = transformed(*node.faces[0].projection, node.placement.transform());
                return project(projection, {1, 2, 3}) / (projection.inTexels ? assumedTextureSize : 1);
            };
            QVERIFY2(glm::distance(uvOf(*first), uvOf(*nodesOf(back, isBrush).at(0))) < 1e-9,
                     qPrintable(file.fileName()));
        }
    }
};

MORTISE_SUITE(MapWritingTest);

} // namespace mortise::test

#include "map_writing_test.moc"
