#include "core/build/part_shading.h"
#include "core/document/texture_projection.h"
#include "core/editing/surface_commands.h"
#include "core/editing/surfaces/alignment.h"
#include "tests/editing/desk.h"
#include "tests/support/suite.h"

#include <QTest>

namespace mortise::test {

class SurfacesTest : public QObject {
    Q_OBJECT

    static constexpr auto block = R"({"id": "block", "type": "box", "size": [4, 2, 2], "position": [0, 1, 0]})";
    static constexpr std::uint32_t right = 1;
    static constexpr std::uint32_t front = 5;

    struct Corner {
        Vec3 position;
        Vec3 normal;
        Vec2 uv;
    };

    /// Of all triangles of the result. Normals are smooth only on request.
    static std::vector<Corner> cornersOf(const Desk& desk, bool smooth = false) {
        const SmoothCorners smoothCorners(desk.builder.level());
        std::vector<Corner> corners;
        for (const PartId id : desk.builder.partsInOrder()) {
            const Part& part = desk.builder.level().part(id);
            PartShading shading(part, smoothCorners, id);
            for (const auto& patch : part.patches) {
                for (const Patch::Triangle& triangle : patch->triangles) {
                    const TriangleLook& look = shading.lookOf(*patch, triangle);
                    for (std::size_t i = 0; i < 3; ++i)
                        corners.push_back({patch->positions[triangle.corners[i]],
                                           smooth ? look.normals[i] : look.normal, look.uvs[i]});
                }
            }
        }
        return corners;
    }

    /// How many corners are not found where the motion takes them, with the UV that they had.
    static int slippedCorners(const std::vector<Corner>& before, const std::vector<Corner>& after,
                              const Transform& motion) {
        return static_cast<int>(std::ranges::count_if(before, [&](const Corner& old) {
            return std::ranges::none_of(after, [&](const Corner& now) {
                return glm::distance(now.position, motion.point(old.position)) < 1e-5 &&
                       glm::distance(now.normal, motion.direction(old.normal)) < 1e-5 &&
                       glm::distance(now.uv, old.uv) < 1e-5;
            });
        }));
    }

    static SurfaceFace faceOf(const Desk& desk, std::uint32_t face) {
        return surfaceFaceOf(desk.editor.workbench(), FaceKey{desk.document.find("block"), face}).value();
    }

    static bool near(const Vec2& a, const Vec2& b) { return glm::distance(a, b) < 1e-9; }

private Q_SLOTS:
    void underTextureLockEachCornerKeepsItsUv_data() {
        QTest::addColumn<QString>("node");
        QTest::newRow("box") << R"("type": "box", "size": [3, 1, 2])";
        QTest::newRow("hull") << R"("type": "hull", "points": [[0,0,0], [2,0,0], [0,2,0], [0,0,2], [2,0,2], [0,2,2]])";
        QTest::newRow("aligned")
            << R"("type": "box", "size": [3, 1, 2], "faceStyles": [{"u": [0, 0.3, 2], "v": [0, -1, 0]}])";
        QTest::newRow("generator") << R"("type": "cylinder")";
        QTest::newRow("instance") << R"("type": "instance", "prefab": "frame")";
    }

    void underTextureLockEachCornerKeepsItsUv() {
        QFETCH(QString, node);
        Desk desk(
            R"({"type": "group", "rotation": [0, 30, 0], "children": [{"id": "it", "position": [0.3, 0.7, 1.1], )" +
                node.toStdString() + "}]}",
            R"("prefabs": {"frame": {"children": [{"type": "box", "size": [2, 2, 1]}, {"type": "box", "op": "subtract", "size": [1, 1, 2]}]}})");
        desk.adjust([](EditSettings& settings) { settings.textureLock = true; });
        desk.select({"it"});
        const std::vector<Corner> before = cornersOf(desk);
        QCOMPARE_GE(before.size(), 24U);
        const auto slipped = [&] {
            return slippedCorners(before, cornersOf(desk), desk.editor.workbench().repetition.motion);
        };

        desk.editor.setTool(ToolKind::Rotate);
        desk.pull(desk.onGizmo({0.707, 0, 0.707}), desk.onGizmo({1, 0, 0.2}));
        desk.type("15\n");
        QVERIFY(desk.editor.workbench().repetition.motion.linear != glm::dmat3(1));
        QCOMPARE(slipped(), 0);
        desk.editor.run([](Workbench& bench) { commands::turn(bench, 1, 1); });
        QCOMPARE(slipped(), 0);
        desk.editor.run([](Workbench& bench) { commands::flip(bench, 0); });
        QCOMPARE(slipped(), 0);
        desk.editor.run([](Workbench& bench) { commands::reparent(bench, bench.selection.tops(), NodeKey::Root, 0); });
        QCOMPARE(slipped(), 0);
        QCOMPARE(desk.refusal, QString());

        desk.adjust([](EditSettings& settings) { settings.textureLock = false; });
        desk.editor.run([](Workbench& bench) { commands::nudge(bench, {1, 0, 0}); });
        QCOMPARE_GT(slipped(), 0);
    }

    void fourLockedQuarterTurnsGiveTheSameBytes() {
        Desk desk(block);
        const QString before = desk.saved();
        desk.adjust([](EditSettings& settings) { settings.textureLock = true; });
        desk.select({"block"});
        for (int turn = 0; turn < 4; ++turn) {
            QCOMPARE(desk.saved() == before, turn == 0);
            desk.editor.run([](Workbench& bench) { commands::turn(bench, 1, 1); });
        }
        QCOMPARE(desk.saved(), before);
    }

    void aDraggedTextureFollowsTheMouseAndRunsNoCsg() {
        Desk desk(block, R"("materials": {"": {"textureScale": 2}})");
        desk.editor.setTool(ToolKind::Uv);
        const Vec2 grabbed = project(faceOf(desk, front).projection, {-1.5, 0.5, 1});
        desk.lags = true;
        desk.drag({-1.5, 0.5, 1}, {-1, 0.75, 1});
        QCOMPARE(desk.builder.update().rebuilt, 0U);
        QVERIFY(near(project(faceOf(desk, front).projection, {-1, 0.75, 1}), grabbed));
        QCOMPARE(desk.undoSteps(), 1);
    }

    void theHandlesStretchAndTurnAboutTheMiddleOfTheFace() {
        Desk desk(block);
        desk.lookFrom({0, 1, 8}, {0, 1, 0});
        desk.editor.setTool(ToolKind::Uv);
        desk.click({1.5, 0.3, 1});
        const Vec3 middle{0, 1, 1};
        const Vec2 held = project(faceOf(desk, front).projection, middle);
        const double arm = 56 * desk.mouse.view.pixelSize(middle);
        desk.drag(middle + Vec3(arm, 0, 0), middle + Vec3(2 * arm, 0, 0));
        desk.drag(middle + Vec3(-1.45 * arm, 0, 0), middle + Vec3(0, -arm, 0));
        const SurfaceFace face = faceOf(desk, front);
        QVERIFY(near(alignmentOf(face.projection, face.plane).size, {2, 1}));
        QCOMPARE(alignmentOf(face.projection, face.plane).rotation, 90.0);
        QVERIFY(near(project(face.projection, middle), held));
    }

    void aDoubleClickFitsWhatIsLeftOfTheFace() {
        Desk desk(std::string(block) +
                  R"(, {"type": "box", "op": "subtract", "size": [2, 4, 4], "position": [-2, 1, 0]})");
        desk.editor.setTool(ToolKind::Uv);
        desk.doubleClick({1.8, 0.2, 1});
        QVERIFY(near(project(faceOf(desk, front).projection, {-1, 2, 1}), {0, 0}));
        QVERIFY(near(project(faceOf(desk, front).projection, {2, 0, 1}), {1, 1}));
    }

    void aWrappedTextureRunsOnRoundTheCorner() {
        Desk desk(
            R"({"id": "block", "type": "box", "size": [4, 2, 2], "position": [0, 1, 0], "faceStyles": [{}, {}, {}, {}, {},
            {"material": "brick", "u": [30, 10, 0], "v": [10, -30, 0], "offset": [5, 7], "texels": true}]})");
        desk.editor.setTool(ToolKind::Uv);
        desk.click({-1.5, 0.3, 1});
        desk.mouse.alt = true;
        desk.click({2, 0.5, 0});
        QCOMPARE(faceOf(desk, right).material, "brick");
        for (const double height : {0, 2})
            for (const double past : {0.0, 1.5})
                QVERIFY(near(project(faceOf(desk, right).projection, {2, height, 1 - past}),
                             project(faceOf(desk, front).projection, {2 + past, height, 1})));
    }

    void aStrokePaintsEachFaceThatItCrossesInOneStep() {
        Desk desk(block);
        desk.editor.setTool(ToolKind::Paint);
        desk.click({0, 1, 1});
        QVERIFY(desk.refusal.startsWith("Choose a material"));
        desk.adjust([](EditSettings& settings) { settings.material = "moss"; });
        desk.lags = true;
        desk.drag({0, 1, 1}, {2, 1, 0});
        QCOMPARE(desk.builder.update().rebuilt, 0U);
        QCOMPARE(std::ranges::count(desk.node("block").faces, "moss", &FaceStyle::material), 2);
        QCOMPARE(desk.undoSteps(), 1);
    }

    void smoothNormalsBlendAcrossBrushesAndThroughCuts() {
        Desk desk(
            R"({"type": "tube", "radius": 2}, {"type": "box", "op": "subtract", "size": [9, 0.3, 0.7], "position": [0, 0.1, 0.2]})");
        const std::vector<Corner> flat = cornersOf(desk);
        const std::vector<Corner> smooth = cornersOf(desk, true);
        int blended = 0;
        for (std::size_t i = 0; i < flat.size(); ++i) {
            if (glm::distance(flat[i].normal, smooth[i].normal) < 1e-6)
                continue;
            ++blended;
            QCOMPARE_GT(std::abs(glm::dot(smooth[i].normal, glm::normalize(smooth[i].position * Vec3(1, 0, 1)))),
                        1 - 1e-6);
        }
        QCOMPARE_GT(blended, 100);
    }

    void edgesSharperThanTheAngleStayHard() {
        for (const auto& [angle, lean] : {std::pair("89", 1.0), {"90", 1 / std::sqrt(3.0)}}) {
            const Desk desk(std::string(R"({"type": "box", "size": [1, 1, 1], "smoothAngle": )") + angle + "}");
            QCOMPARE(largestComponent(glm::abs(cornersOf(desk, true).at(0).normal)), lean);
        }
    }
};

MORTISE_SUITE(SurfacesTest);

} // namespace mortise::test

#include "surfaces_test.moc"
