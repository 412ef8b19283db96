#include "core/build/builder.h"
#include "core/document/document.h"
#include "core/document/texture_projection.h"
#include "core/formats/files.h"
#include "tests/formats/scratch_folder.h"
#include "tests/support/refusal.h"
#include "tests/support/suite.h"

#include <QImage>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QtEndian>

namespace mortise::test {

class ExportTest : public QObject {
    Q_OBJECT

    static ExportLevel levelOf(const ScratchFolder& folder, ExportScope scope = ExportScope::Everything) {
        QImage image(32, 16, QImage::Format_RGB32);
        image.fill(Qt::red);
        image.save(folder.path("brick.png"));
        const QString path =
            folder.write("in.mortise", "{\"mortise\": 1,\n"
                                       "            \"materials\": {\"red brick\\nv 9 9 9\": {\"texture\": "
                                       "\"brick.png\"}, \"grey\": {\"color\": [0.5, 0.5, 0.5]}},\n"
                                       "            \"nodes\": [\n"
                                       "              {\"type\": \"box\", \"size\": [2, 2, 2], \"position\": [10, 0, "
                                       "0], \"material\": \"grey\", \"faceStyles\": [\n"
                                       "                {\"material\": \"red brick\\nv 9 9 9\", \"u\": [0, 0, 32], "
                                       "\"v\": [0, -32, 0], \"texels\": true}, {\"drawn\": false}]},\n"
                                       "              {\"type\": \"model\", \"name\": \"<b>\\\"Door\\\"\", \"class\": "
                                       "\"door\", \"children\": [{\"type\": \"box\", \"size\": [1, 1, 1]}]},\n"
                                       "              {\"type\": \"entity\", \"class\": \"light\", \"position\": [1, "
                                       "2, 3], \"properties\": {\"power\": 300, \"tint\": \"warm\"}}]}");
        Warnings warnings;
        const auto document = readDocument(path, {}, warnings);
        Builder builder(*document);
        builder.update();
        return exportLevelOf(*document, builder, scope);
    }

    static QByteArray written(const ScratchFolder& folder, const QString& name) {
        Warnings warnings;
        exportMeshes(levelOf(folder), folder.path(name), warnings);
        return folder.read(name);
    }

    static ExportMesh tetrahedron() {
        return {{{0, 0, 0}, {1, 0, 0}, {0, 1, 0}, {0, 0, 1}},
                {{}},
                {{0, {{{0, 2, 1}}, {{0, 1, 3}}, {{0, 3, 2}}, {{1, 2, 3}}}}}};
    }

private Q_SLOTS:
    void measuringFindsHolesAndTurnedTriangles() {
        ExportMesh mesh = tetrahedron();
        QCOMPARE(measure(mesh).openEdges, 0U);
        QCOMPARE(measure(mesh).volume, 1.0 / 6);
        QCOMPARE(measure(mesh).area, 1.5 + std::sqrt(3.0) / 2);
        mesh.sections[0].triangles[3].corners = {1, 3, 2};
        QCOMPARE(measure(mesh).openEdges, 6U);
        mesh.sections[0].triangles.pop_back();
        QCOMPARE(measure(mesh).openEdges, 3U);
    }

    void roundingDropsOnlyTrianglesThatLoseACorner() {
        // One face is split at a point that float32 cannot tell from its corner.
        ExportMesh mesh = tetrahedron();
        mesh.positions.emplace_back(1 - 1e-12, 1e-50, 1e-50);
        mesh.sections[0].triangles.back().corners = {4, 2, 3};
        mesh.sections[0].triangles.insert(mesh.sections[0].triangles.end(), {{{1, 2, 4}}, {{3, 1, 4}}});
        QCOMPARE(measure(mesh).openEdges, 0U);
        roundToSinglePrecision(mesh);
        QCOMPARE(measure(mesh).openEdges, 0U);
        QCOMPARE(measure(mesh).triangles, 4U);
    }

    void roundingDropsNeedlesThatCancelButNotASheetWithTwoSides() {
        ExportMesh mesh = tetrahedron();
        mesh.positions.insert(mesh.positions.end(), {{2, 0, 0}, {0, 2, 0}});
        mesh.sections.push_back({1, {{{0, 1, 4}}, {{4, 1, 0}}, {{0, 4, 5}}, {{5, 4, 0}}}});
        roundToSinglePrecision(mesh);
        QCOMPARE(measure(mesh).openEdges, 0U);
        QCOMPARE(measure(mesh).triangles, 6U);
    }

    void theWorldSolidHasEveryFaceAndNoModel() {
        const ScratchFolder folder;
        const ExportLevel solid = levelOf(folder, ExportScope::WorldSolid);
        QCOMPARE(solid.solids.size() + solid.entities.size(), 1U);
        QCOMPARE(measure(solid.solids[0].mesh).volume, 8.0);
        QCOMPARE(measure(levelOf(folder).solids.at(0).mesh).triangles, 10U);
    }

    void texelsAreDividedByTheSizeOfTheImage() {
        const ExportLevel level = levelOf(ScratchFolder());
        const ExportMesh& mesh = level.solids.at(0).mesh;
        const auto left = std::ranges::find_if(mesh.vertices, [&](const ExportMesh::Vertex& vertex) {
            const Vec3& position = mesh.positions[vertex.position];
            return vertex.normal == glm::vec3(-1, 0, 0) && position.y == 1 && position.z == 1;
        });
        QVERIFY(left != mesh.vertices.end());
        QVERIFY(left->uv == Vec2(1, -2));
    }

    void objNamesCannotBreakOutOfTheirLine() {
        const ScratchFolder folder;
        const QByteArray text = written(folder, "my level.OBJ");
        QCOMPARE(text.count("\nv "), 16);
        QCOMPARE(text.count("\nf "), 22);
        MORTISE_CONTAINS(text, "mtllib my_level.mtl\n");
        MORTISE_CONTAINS(text, "\nvt 1 3\n");
        MORTISE_CONTAINS(folder.read("my_level.mtl"), "newmtl red_brick_v_9_9_9\nKd 1 1 1\nmap_Kd brick.png\n");
    }

    void stlHasOneRecordATriangle() {
        const QByteArray bytes = written(ScratchFolder(), "out.stl");
        QCOMPARE(qFromLittleEndian<quint32>(bytes.constData() + 80), 22U);
        QCOMPARE(bytes.size(), 84 + 22 * 50);
    }

    void gltfHasModelsEntitiesAndImages() {
        const ScratchFolder folder;
        const QByteArray glb = written(folder, "out.glb");
        const QJsonDocument json =
            QJsonDocument::fromJson(glb.mid(20, qFromLittleEndian<quint32>(glb.constData() + 12)));
        QCOMPARE(json["nodes"][1]["name"].toString(), "<b>\"Door\"");
        QCOMPARE(json["nodes"][2]["translation"].toArray(), (QJsonArray{1, 2, 3}));
        QCOMPARE(json["nodes"][2]["extras"]["properties"].toObject(), (QJsonObject{{"power", 300}, {"tint", "warm"}}));
        QCOMPARE(json["meshes"][0]["primitives"].toArray().size(), 2);
        QVERIFY(glb.contains(folder.read("brick.png")));
        QCOMPARE(QJsonDocument::fromJson(written(folder, "out.gltf"))["nodes"], json["nodes"]);
    }
};

MORTISE_SUITE(ExportTest);

} // namespace mortise::test

#include "export_test.moc"
