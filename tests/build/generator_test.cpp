#include "core/document/document.h"
#include "core/document/generator_fields.h"
#include "core/document/json_text.h"
#include "core/document/scene_file.h"
#include "tests/build/generator_samples.h"
#include "tests/build/seeds.h"
#include "tests/build/solid_mesh.h"
#include "tests/support/refusal.h"
#include "tests/support/suite.h"

#include <QJsonDocument>
#include <QUndoStack>

#include <numbers>

namespace mortise::test {
namespace {

Scene sceneWithNodes(const std::string& nodes, const std::string& fields = {}) {
    Warnings warnings;
    Scene scene = parseScene(R"({"mortise": 1, )" + fields + R"("nodes": [)" + nodes + "]}", warnings);
    if (!warnings.empty())
        throw Error(warnings.front());
    return scene;
}

std::string nodeOfType(const std::string& type, const std::string& fields = {}) {
    return "{\"type\": " + jsonText(type) + fields + '}';
}

/// By the solid angles of the triangles, after Van Oosterom and Strackee.
bool liesIn(const SolidMesh& mesh, const Vec3& point) {
    double angle = 0;
    for (const auto& [p, q, r] : mesh.triangles) {
        const Vec3 a = glm::normalize(p - point);
        const Vec3 b = glm::normalize(q - point);
        const Vec3 c = glm::normalize(r - point);
        angle += 2 * std::atan2(glm::dot(a, glm::cross(b, c)), 1 + glm::dot(a, b) + glm::dot(b, c) + glm::dot(c, a));
    }
    return angle > 2 * std::numbers::pi;
}

double areaOf(const std::array<Vec3, 3>& corners) {
    return glm::length(glm::cross(corners[1] - corners[0], corners[2] - corners[0])) / 2;
}

bool partsSolidFromAir(const SolidMesh& mesh, const std::array<Vec3, 3>& corners) {
    const Vec3 centre = (corners[0] + corners[1] + corners[2]) / 3.0;
    const Vec3 step = glm::normalize(glm::cross(corners[1] - corners[0], corners[2] - corners[0])) * 2e-5;
    return liesIn(mesh, centre - step) && !liesIn(mesh, centre + step);
}

double areaOfJoints(const Builder& builder) {
    double area = 0;
    for (const PartId id : builder.partsInOrder())
        for (const Part& part = builder.level().part(id); const auto& patch : part.patches)
            for (const auto& [corners, face, flipped, outline] : patch->triangles)
                if (static_cast<Surface>(nodeFaceOf(part, face)) == Surface::Joint)
                    area += areaOf(
                        {patch->positions[corners[0]], patch->positions[corners[1]], patch->positions[corners[2]]});
    return area;
}

} // namespace

class GeneratorTest : public QObject {
    Q_OBJECT

    static double volumeOf(const std::string& nodes) { return SolidMesh::of(sceneWithNodes(nodes)).volume(); }

    const std::string post_ = R"({"id": "post", "type": "box", "size": [1, 1, 1], "position": [3, 0, 0]})";

private Q_SLOTS:
    void everyShapeIsClosedAndHasItsFormulasVolume_data() {
        QTest::addColumn<QString>("type");
        for (const GeneratorKind& kind : generatorKinds())
            if (kind.pieces)
                QTest::newRow(kind.name.c_str()) << QString::fromStdString(kind.name);
    }

    void everyShapeIsClosedAndHasItsFormulasVolume() {
        QFETCH(const QString, type);
        for (int seed = 0; seed < seeds(12); ++seed) {
            Dice dice(seed);
            const GeneratorSample sample = generatorSamplers().at(type.toStdString())(dice);
            Scene scene = sceneWithNodes(nodeOfType(type.toStdString(), sample.fields));
            const Placement placement{dice.vector(-300, 300), dice.vector(0, 360), {dice.pick({1, -1}), 1, 1}};
            if (seed % 3 != 0)
                scene.nodes = {treeOf({.content = Group{}, .placement = placement}, scene.nodes)};
            const Document document(scene);
            Builder builder(document);
            builder.update();
            const SolidMesh mesh = SolidMesh::of(builder);
            const QByteArray name = seedName(seed) + sample.fields.c_str();
            QVERIFY2(builder.level().faulty().empty() && mesh.openEdges() == 0 && mesh.inFloats().openEdges() == 0,
                     name);
            QVERIFY2(std::abs(mesh.volume() - sample.volume) < mesh.area() * 2e-6, name);
            QVERIFY2(areaOfJoints(builder) < mesh.area() * 1e-5, name);
            for (int i = 0; i < 6; ++i) {
                const auto& triangle = mesh.triangles[dice.below(mesh.triangles.size())];
                QVERIFY2(areaOf(triangle) < 1e-3 || partsSolidFromAir(mesh, triangle), name);
            }
        }
    }

    void everyKindSavesAndLoadsItsParameters() {
        for (const auto& [type, sampler] : generatorSamplers()) {
            Dice dice(1);
            const Scene scene = sceneWithNodes(nodeOfType(type, sampler(dice).fields));
            Warnings warnings;
            QVERIFY2(*parseScene(sceneText(scene), warnings).nodes[0].node == *scene.nodes[0].node, type.c_str());
        }
    }

    /// Files leave presets out, so a change to one would change saved levels.
    void presetsKeepTheirVolumes() {
        QStringList volumes;
        for (const auto& [type, sampler] : generatorSamplers())
            volumes << type.c_str() + QString::asprintf(" %.4f", volumeOf(nodeOfType(type)));
        QCOMPARE(
            volumes.join(", "),
            "arch 0.8348, capsule 1.2562, cone 0.2551, cylinder 0.7654, extrusion 3.0000, revolution 3.3006, "
            "sphere 0.4908, spiralStairs 4.2155, stairs 3.3750, sweep 0.7654, torus 0.8118, tube 0.5740, wedge 0.5000");
    }

    void theSchemaHasEachParametersDefaultAndRange() {
        QFile file(MORTISE_SOURCE_DIR "/installer/mortise.schema.json");
        QVERIFY(file.open(QIODevice::ReadOnly));
        const QJsonValue types = QJsonDocument::fromJson(file.readAll())["$defs"];
        for (const GeneratorKind& kind : generatorKinds()) {
            for (const Parameter& parameter : kind.parameters) {
                const QJsonValue field = types[kind.name.c_str()]["properties"][parameter.name.c_str()];
                const QByteArray name = (kind.name + ' ' + parameter.name).c_str();
                QVERIFY2(field.isObject(), name);
                if (parameter.type == Parameter::Type::Outline || parameter.type == Parameter::Type::Path)
                    continue;
                const QByteArray preset = ('[' + jsonParameter(parameter, parameter.preset) + ']').c_str();
                QVERIFY2(field["default"] == QJsonDocument::fromJson(preset)[0], name);
                QVERIFY2(field["minimum"].toDouble(parameter.least) == parameter.least &&
                             field["maximum"].toDouble(parameter.most) == parameter.most,
                         name);
            }
        }
    }

    void senselessParametersAreRefusedByName_data() {
        QTest::addColumn<QString>("fields");
        QTest::addColumn<QString>("cause");
        const auto row = [](const char* fields, const char* cause) { QTest::newRow(fields) << fields << cause; };
        row(R"("cylinder", "sides": 2)", R"("sides" must be a whole number from 3 to 1024)");
        row(R"("cylinder", "sides": 1e9)", R"("sides" must be a whole number)");
        row(R"("cylinder", "sides": 4.5)", R"("sides" must be a whole number)");
        row(R"("wedge", "size": [1, 0, 1])", R"("size" must be from 0.001)");
        row(R"("tube", "thickness": 0.5)", R"("thickness" leaves no hole)");
        row(R"("tube", "size": [1, 4, 6], "sides": 7, "thickness": 0.38)", R"("sides" must be a multiple of 4)");
        row(R"("torus", "thickness": 1)", R"("thickness" leaves no hole)");
        row(R"("arch", "style": "gothic")", R"("style" is "gothic", but must be one of: frame, opening, wall)");
        row(R"("sphere", "sides": 1000, "rings": 200)", R"("rings" gives more faces than the limit)");
        row(R"("spiralStairs", "angle": 0)", R"("angle" must give each step)");
        row(R"("extrusion", "outline": [[0, 0], [1, 1], [1, 0], [0, 1]])", R"("outline" crosses or touches itself)");
        row(R"("extrusion", "outline": [[0, 0], [1, 1], [2, 2]])", R"("outline" needs three corners)");
        row(R"("extrusion", "outline": [])", R"("outline" needs three corners)");
        row(R"("revolution", "profile": [[-1, 0], [1, 0], [1, 1]])", R"("profile" crosses the axis)");
        row(R"("sweep", "path": [[0, 0, 0], [0, 0, 0]])", R"("path" needs two points)");
        row(R"("sweep", "path": [[0, 0, 0], [2, 0, 0], [1, 0, 0]])", R"("path" turns back on itself)");
        row(R"("sweep", "path": [[0, 0, 0], [0.1, 0, 0], [0.1, 0, 2]])", R"("path" bends too tightly)");
        row(R"("array", "count": 0)", R"("count" must be a whole number from 1)");
        row(R"("array", "step": [0, 0, 0])", R"("step" puts every copy in one place)");
        row(R"("cone", "sidse": 5)", R"(did you mean "sides"?)");
    }

    void senselessParametersAreRefusedByName() {
        QFETCH(const QString, fields);
        QFETCH(const QString, cause);
        const QString message = refusalOf([&] { volumeOf(R"({"id": "x", "type": )" + fields.toStdString() + '}'); });
        QVERIFY2(message.contains(cause) && message.contains("line 1"), qPrintable(message));
    }

    void arraysAndMirrorsRepeatTheirChildren() {
        QCOMPARE(volumeOf(R"({"type": "array", "count": 4, "step": [0.5, 0, 0], "children": [)" + post_ + "]}"), 2.5);
        QCOMPARE(volumeOf(R"({"type": "radialArray", "count": 4, "children": [)" + post_ + "]}"), 4.0);
        QCOMPARE(volumeOf(R"({"type": "mirror", "children": [{"type": "mirror", "axis": "y", "position": [0, 0, 0],
            "children": [{"type": "wedge", "position": [1, 1, 0]}]}]})"),
                 2.0);
    }

    void anArrayThatPassesThroughCutsWhatIsBeforeIt() {
        const std::string wall = R"({"type": "box", "size": [10, 2, 1]},)";
        const std::string holes = R"("children": [{"type": "box", "op": "subtract", "size": [0.5, 1, 1]}]})";
        QCOMPARE(volumeOf(wall + R"({"type": "array", "passThrough": true, )" + holes), 18.5);
        QCOMPARE(volumeOf(wall + R"({"type": "array", )" + holes), 20.0);
    }

    void oneMoreCopyCostsOneCopyAndAMaterialCostsNothing() {
        Document document(sceneWithNodes(R"({"id": "row", "type": "array", "count": 50, "step": [4, 0, 0],
            "children": [{"id": "pipe", "type": "tube"}]})"));
        Builder builder(document);
        builder.update();
        const NodeKey row = document.find("row");
        document.apply({}, {SetNode{row, withParameter(document.node(row), "count", 51.0)}});
        QCOMPARE(builder.update().rebuilt, 16U);
        Node pipe = document.node(document.find("pipe"));
        pipe.faces = {{.material = "rust"}};
        document.apply({}, {SetNode{document.find("pipe"), pipe}});
        QCOMPARE(builder.update().rebuilt, 0U);
    }

    void arraysThatMultiplyPastTheLimitAreRefused() {
        const std::string head = R"({"type": "array", "count": 10000, "children": [)";
        QVERIFY(
            refusalOf([&] { volumeOf(head + head + head + head + head + post_ + "]}]}]}]}]}"); }).contains("limit"));
        Document document(sceneWithNodes(R"({"id": "row", "type": "array", "children": [)" + head + post_ + "]}]}"));
        const NodeKey row = document.find("row");
        const SetNode longer{row, withParameter(document.node(row), "count", 300.0)};
        QVERIFY(refusalOf([&] { document.apply({}, {longer}); }).contains("limit"));
        QCOMPARE(document.undoStack().count(), 0);
    }
};

MORTISE_SUITE(GeneratorTest);

} // namespace mortise::test

#include "generator_test.moc"
