#include "core/formats/engine_export.h"
#include "tests/formats/built_file.h"
#include "tests/formats/samples.h"
#include "tests/support/refusal.h"
#include "tests/support/suite.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>
#include <QQuaternion>
#include <QRandomGenerator>
#include <QtEndian>

namespace mortise::test {

class EngineExportTest : public QObject {
    Q_OBJECT

    static ExportLevel exported(const BuiltFile& built, const ExportOptions& options) {
        Warnings warnings;
        return exportLevelOf(*built.document, built.builder, ExportScope::Everything, options, warnings);
    }

    ExportLevel house(const ExportOptions& options) const {
        const ScratchFolder folder;
        return exported(BuiltFile(folder.write("in.mortise", sampleHouse)), options);
    }

    template <typename Visit>
    static void forEachTriangle(const ExportMesh& mesh, const Visit& visit) {
        for (const ExportMesh::Section& section : mesh.sections)
            for (const ExportMesh::Triangle& triangle : section.triangles)
                visit(triangle);
    }

    static bool isConvexAndClosed(const ExportMesh& mesh) {
        bool convex = true;
        forEachTriangle(mesh, [&](const ExportMesh::Triangle& triangle) {
            const Vec3& a = mesh.positions[triangle.corners[0]];
            const Vec3 normal =
                glm::cross(mesh.positions[triangle.corners[1]] - a, mesh.positions[triangle.corners[2]] - a);
            for (const Vec3& point : mesh.positions)
                convex = convex && glm::dot(normal, point - a) <= 1e-6 * glm::length(normal) + 1e-9;
        });
        return convex && measure(mesh).openEdges == 0;
    }

    /// NaN unless all are convex.
    static double convexVolume(const ExportLevel& level) {
        double volume = 0;
        for (const ExportCollider& collider : level.colliders)
            volume +=
                collider.convex && isConvexAndClosed(collider.mesh) ? measure(collider.mesh).volume : std::nan("");
        return volume;
    }

    /// How many samples of a fine grid lie inside one lightmap triangle, and inside more than one.
    static std::pair<int, int> lightmapCover(const ExportMesh& mesh) {
        constexpr int side = 400;
        std::vector<int> hits(side * side);
        forEachTriangle(mesh, [&](const ExportMesh::Triangle& triangle) {
            const auto at = [&](std::size_t i) {
                return Vec2(mesh.vertices[triangle.vertices[i % 3]].lightmapUv) * double{side} - 0.437;
            };
            const glm::ivec2 low(glm::ceil(glm::min(at(0), glm::min(at(1), at(2)))));
            const glm::ivec2 high(glm::floor(glm::max(at(0), glm::max(at(1), at(2)))));
            for (int y = low.y; y <= high.y; ++y) {
                for (int x = low.x; x <= high.x; ++x) {
                    int sides = 0;
                    for (std::size_t i = 0; i < 3; ++i)
                        sides += static_cast<int>(
                            glm::sign(glm::cross(Vec3(at(i + 1) - at(i), 0), Vec3(Vec2(x, y) - at(i), 0)).z));
                    hits.at(y * side + x) += std::abs(sides) == 3 ? 1 : 0;
                }
            }
        });
        return {std::ranges::count(hits, 1), std::ranges::count_if(hits, [](int count) { return count > 1; })};
    }

    static QByteArray randomBoxes(QRandomGenerator& random, bool turned) {
        QByteArrayList nodes;
        for (int i = 0; i < 12; ++i) {
            const auto triple = [&](int least, int most) {
                QByteArrayList numbers;
                for (int axis = 0; axis < 3; ++axis)
                    numbers << QByteArray::number(random.bounded(least, most + 1));
                return '[' + numbers.join(',') + ']';
            };
            QByteArray node = R"({"type": "box", "size": )" + triple(1, 5);
            node += R"(, "position": )" + triple(-2, 2);
            node += R"(, "rotation": )" + triple(0, turned ? 90 : 0);
            node += i % 3 == 2 ? R"(, "op": "subtract"})" : "}";
            if (i % 4 == 3)
                node = R"({"type": "group", )" + QByteArray(i == 7 ? R"("op": "subtract", )" : "") +
                       R"("children": [)" + nodes.takeLast() + ',' + node + "]}";
            nodes << node;
        }
        return nodes.join(',');
    }

    static QJsonDocument jsonOfGlb(const QByteArray& glb) {
        return QJsonDocument::fromJson(glb.mid(20, qFromLittleEndian<quint32>(glb.constData() + 12)));
    }

    static QVector3D firstOf(const QByteArray& glb, const QJsonValue& accessor, float* fourth = nullptr) {
        const QJsonDocument json = jsonOfGlb(glb);
        const int offset =
            json["bufferViews"][json["accessors"][accessor.toInt()]["bufferView"].toInt()]["byteOffset"].toInt();
        const char* data = glb.constData() + 28 + qFromLittleEndian<quint32>(glb.constData() + 12) + offset;
        if (fourth)
            *fourth = qFromLittleEndian<float>(data + 12);
        return {qFromLittleEndian<float>(data), qFromLittleEndian<float>(data + 4), qFromLittleEndian<float>(data + 8)};
    }

private Q_SLOTS:
    void convexCollidersAddUpToAnySolid() {
        const ScratchFolder folder;
        for (quint32 seed = 0; seed < 24; ++seed) {
            QRandomGenerator random(seed);
            BuiltFile built(folder, randomBoxes(random, seed % 2 == 1));
            const double volume = convexVolume(exported(built, {.collision = Collision::Convex}));
            QVERIFY2(std::abs(volume - built.figures().volume) <= 1e-5 * built.figures().area,
                     QByteArray::number(seed));
        }
    }

    void modelsHaveTheirOwnCollidersAndTriggersNone() {
        const ExportLevel level = house({.collision = Collision::Convex});
        QCOMPARE_LT(std::abs(convexVolume(level) - (100 + 11 - 0.875 + 0.175 + 1)), 1e-9);
        QCOMPARE(std::ranges::count(level.colliders, 1U, &ExportCollider::solid), 1);
        QCOMPARE(std::ranges::count(level.colliders, 2U, &ExportCollider::solid), 0);
    }

    void aTriggerIsTransparentAndWhatSharesItsMaterialIsNot() {
        const ExportLevel level = house({});
        QCOMPARE(level.materials.at(level.solids.at(1).mesh.sections.at(0).material).opacity, 1.0);
        QCOMPARE(level.materials.at(level.solids.at(2).mesh.sections.at(0).material).opacity, 0.0);
    }

    void whatAMeshCutsFallsBackOnTriangles() {
        const ScratchFolder folder;
        BuiltFile built(
            folder, R"({"type": "box", "size": [3, 3, 1]}, {"type": "box", "size": [1, 1, 1], "position": [9, 0, 0]},
            {"type": "subdivision", "op": "subtract", "level": 3, )" +
                        cubeFields + '}');
        const ExportLevel level = exported(built, {.collision = Collision::Convex});
        QCOMPARE(level.colliders.size(), 2U);
        QCOMPARE(measure(level.colliders[0].mesh).volume, 1.0);
        QCOMPARE(measure(level.colliders[1].mesh).openEdges, 0U);
        QCOMPARE_LT(std::abs(measure(level.colliders[1].mesh).volume + 1 - built.volume()), 1e-6);
    }

    void aMeshColliderHasUndrawnFacesButNoneThatDoNotCollide() {
        const ExportLevel level = house({.collision = Collision::Mesh});
        std::map<double, int> sides;
        const ExportMesh& mesh = level.colliders.at(0).mesh;
        forEachTriangle(mesh, [&](const ExportMesh::Triangle& triangle) {
            ++sides[mesh.positions[triangle.corners[0]].x + mesh.positions[triangle.corners[1]].x +
                    mesh.positions[triangle.corners[2]].x];
        });
        QCOMPARE(sides[-15], 2);
        QCOMPARE(sides[15], 0);
    }

    void lightmapChartsNeverOverlap() {
        // A ramp that winds three times round would lie over itself.
        QByteArrayList points;
        QByteArrayList faces;
        for (int step = 0; step <= 60; ++step) {
            for (const double radius : {1, 2})
                points << QString("[%1, %2, %3]")
                              .arg(radius * std::cos(step / 3.0))
                              .arg(step / 30.0)
                              .arg(radius * std::sin(step / 3.0))
                              .toUtf8();
            if (step > 0)
                faces << QString("[%1, %2, %3, %4]")
                             .arg(2 * step - 2)
                             .arg(2 * step)
                             .arg(2 * step + 1)
                             .arg(2 * step - 1)
                             .toUtf8();
        }
        QRandomGenerator random(1);
        const ScratchFolder folder;
        const BuiltFile built(folder, randomBoxes(random, true) + R"(, {"type": "sphere", "position": [9, 0, 0]},
            {"type": "mesh", "prop": true, "vertices": [)" +
                                          points.join(',') + R"(], "faces": [)" + faces.join(',') + "]}");
        const ExportLevel level = exported(built, {.lightmapUvs = true, .lightmapSize = 256});
        QCOMPARE(level.solids.size(), 2U);
        for (const ExportSolid& solid : level.solids) {
            const auto [once, twice] = lightmapCover(solid.mesh);
            QCOMPARE(twice, 0);
            QCOMPARE_GT(once, 400 * 400 / 5);
        }
        QCOMPARE_GT(exported(built, {.lightmapUvs = true, .lightmapSize = 16}).solids[0].lightmapSize, 16);
    }

    void splittingLosesNoTriangle() {
        const MeshFigures whole = measure(house({}).solids[0].mesh);
        for (const Split split : {Split::Group, Split::Cell}) {
            const ExportLevel level = house({.split = split, .cellSize = 4});
            MeshFigures sum;
            QStringList names;
            for (const ExportSolid& solid : level.solids) {
                sum += solid.node ? MeshFigures{} : measure(solid.mesh);
                names << QString::fromStdString(solid.name);
            }
            QCOMPARE(sum.triangles, whole.triangles);
            QCOMPARE(sum.area, whole.area);
            QVERIFY2(names.contains(split == Split::Group ? "Walls" : "World_0_0_-1"), qPrintable(names.join(' ')));
        }
    }

    void aLayerAloneIsClosedAndKeepsTheHolesOfWhatIsLeftOut() {
        const ExportLevel level = house({.only = {"Walls"}});
        QCOMPARE(level.solids.size() + level.entities.size(), 1U);
        QCOMPARE(measure(level.solids[0].mesh).openEdges, 0U);
        QCOMPARE(measure(level.solids[0].mesh).volume, 11.0);
        MORTISE_CONTAINS(refusalOf([&] { house({.only = {"wall", "roof"}}); }), "\"roof\"");
    }

    void scaleAndUpAxisReachMeshesEntitiesAndLights() {
        const ExportLevel level = house({.collision = Collision::Convex, .scale = 100, .up = UpAxis::Z});
        QCOMPARE(measure(level.solids.at(1).mesh).volume, 1e6);
        QCOMPARE(level.solids[1].mesh.positions[0].z >= 450, true);
        QCOMPARE(level.entities.at(0).toWorld.translation, Vec3(100, -300, 200));
        QCOMPARE(level.entities[0].light->range, 937.5);
        QCOMPARE(level.entities[0].light->direction.z, -std::sqrt(0.375));
    }

    void namesMeanNothingToTheEngineButCollidersDo() {
        const ExportLevel godot = house({.preset = EnginePreset::Godot, .collision = Collision::Convex});
        QCOMPARE(godot.solids[1].name, "water wheel");
        QCOMPARE(godot.solids[2].name, "water wheel_2");
        QCOMPARE(godot.materials[0].name, "Brick Col");
        QCOMPARE(godot.colliders.back().name, "water wheel_00-convcolonly");
        const ExportLevel unreal = house({.preset = EnginePreset::Unreal, .collision = Collision::Convex});
        QCOMPARE(unreal.entities[0].name, "M_UCX_lamp_1");
        QCOMPARE(unreal.colliders[1].name, "UCX_World_01");
    }

    void gltfHasMaterialsTangentsAndLightsThatPointTheRightWay() {
        const ScratchFolder folder;
        Warnings warnings;
        const ExportLevel level = exportMeshes(house({.lightmapUvs = true}), folder.path("a.glb"), warnings);
        const QByteArray glb = folder.read("a.glb");
        const QJsonDocument json = jsonOfGlb(glb);
        QCOMPARE(json["materials"][0]["alphaMode"].toString(), "BLEND");
        QCOMPARE(json["materials"][0]["normalTexture"]["index"].toInt(), 1);
        QCOMPARE(json["extensions"]["KHR_lights_punctual"]["lights"][0]["type"].toString(), "spot");

        // On a wall with the default projection, the bitangent points up.
        const QJsonValue attributes = json["meshes"][0]["primitives"][0]["attributes"];
        QVERIFY(attributes["TEXCOORD_1"].isDouble());
        float sign = 0;
        const QVector3D tangent = firstOf(glb, attributes["TANGENT"], &sign);
        QCOMPARE(QVector3D::crossProduct(firstOf(glb, attributes["NORMAL"]), tangent) * sign, QVector3D(0, 1, 0));

        const QJsonValue turn = json["nodes"][json["nodes"][3]["children"][0].toInt()]["rotation"];
        const QVector3D beam =
            QQuaternion(turn[3].toDouble(), turn[0].toDouble(), turn[1].toDouble(), turn[2].toDouble()) *
            QVector3D(0, 0, -1);
        const Vec3 inWorld = glm::normalize(level.entities[0].toWorld.direction({beam.x(), beam.y(), beam.z()}));
        QCOMPARE_LT(glm::distance(inWorld, level.entities[0].light->direction), 1e-6);
    }

    void optionsAreSavedWithoutWhatThePresetImplies() {
        ExportOptions options{.scale = 2, .only = {"a"}, .unknown = {{"later", "[1]"}}};
        options.applyPreset(EnginePreset::Unity);
        options.lightmapUvs = false;
        QCOMPARE(fieldsOf(options).size(), 5U);
        QVERIFY(exportOptionsIn(fieldsOf(options)) == options);
        MORTISE_CONTAINS(refusalOf([] { return exportOptionsIn({{"split", "\"room\""}}); }),
                         R"("export": "split" is "room", but must be one of)");
    }

    void theCommandLineStartsFromTheSavedSettingsAndWatches() {
        const ScratchFolder folder;
        const auto level = [](const char* size) {
            return R"({"mortise": 1, "export": {"preset": "unreal", "scale": 10}, "nodes": [{"type": "box", "size": )" +
                   QByteArray(size) + "}]}";
        };
        QProcess process;
        process.start(MORTISE_CLI, {"export", folder.write("a.mortise", level("[2, 2, 2]")), folder.path("a.obj"),
                                    "--scale", "3", "--watch"});
        QTRY_VERIFY(folder.read("a.obj").contains("v 3 3 3\n"));
        QVERIFY(folder.read("a.obj").contains("o UCX_World_00\n"));
        folder.write("a.mortise", "{");
        QByteArray said;
        process.setReadChannel(QProcess::StandardError);
        while (!said.contains("error: ") && process.waitForReadyRead(10'000))
            said += process.readAllStandardError();
        MORTISE_CONTAINS(said, "error: ");
        folder.write("a.mortise", level("[20, 2, 2]"));
        QTRY_VERIFY(folder.read("a.obj").contains("v 30 3 3\n"));
        process.kill();
        process.waitForFinished();
        QCOMPARE(
            QProcess::execute(MORTISE_CLI, {"export", folder.path("a.mortise"), folder.path("b.glb"), "--scale", "0"}),
            2);
    }
};

MORTISE_SUITE(EngineExportTest);

} // namespace mortise::test

#include "engine_export_test.moc"
