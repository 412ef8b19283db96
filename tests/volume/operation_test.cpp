#include "core/volume/expression/parser.h"
#include "core/volume/operations/density.h"
#include "core/volume/operations/preparation.h"
#include "core/volume/operations/root_search.h"
#include "tests/support/suite.h"
#include "tests/volume/recipes.h"

#include <QTest>

namespace mortise::volume {
namespace {

using test::density;
using test::share;

bool sameData(const Block& a, const Block& b) {
    bool same = std::ranges::equal(a.matter(), b.matter());
    if (same)
        a.forEachEdge([&](const Edge& edge) { same = same && a.crossing(edge) == b.crossing(edge); });
    return same;
}

Block dataOf(const Recipe& recipe) {
    Terrain terrain;
    terrain.follow(recipe);
    return test::wholeOf(terrain);
}

/// The material of the triangle nearest to a point.
std::string materialNear(const MeshShape& shape, const Vec3& point) {
    const auto away = [&](std::size_t triangle) { return glm::distance(shape.cornersOf(triangle)[0], point); };
    std::size_t nearest = 0;
    for (std::size_t triangle = 0; triangle < shape.styles.size(); ++triangle)
        nearest = away(triangle) < away(nearest) ? triangle : nearest;
    return shape.materials[shape.styles[nearest].material].name;
}

double volumeAfter(Steps steps) {
    return test::volumeOf(test::meshOf({.size = Vec3(10), .steps = std::move(steps)}).surface);
}

} // namespace

class OperationTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void crossingsOnNearLinearFieldsAreWithinAThousandthOfAnEdge() {
        for (const char* text :
             {"y - 0.3 * x - 0.123", "length(x, y, z) - 5.1", "y - 2 * fbm(x / 9, y / 9, z / 9, 2)"}) {
            const Expression field = parseExpression(text);
            Block block({{Vec3(-6), 0.25}, Int3(0), Int3(49)});
            densitySource(field, 1)->fill(block);
            int missed = 0;
            block.forEachEdge([&](const Edge& edge) {
                const Vec3 point = block.lattice().grid.toSpace(block.placeOf(edge));
                const Vec3 out = edge.outward() * 0.25 * 0.001;
                missed += field.valueAt(point - out) < 0 && field.valueAt(point + out) >= 0 ? 0 : 1;
            });
            QVERIFY(!block.uniform());
            QCOMPARE(missed, 0);
        }
    }

    void theRootSearchStopsAfterFiveSteps() {
        Block block({.count = {2, 1, 1}});
        block.matter()[0] = 1;
        int steps = 0;
        findCrossings(block, [&](std::span<const Vec3> points, std::span<double> values, std::span<Vec3> gradients) {
            std::ranges::transform(points, values.begin(), [](const Vec3& point) { return point.x < 0.3 ? -1 : 1; });
            std::ranges::fill(gradients, Vec3(0));
            steps += gradients.empty() ? 0 : 1;
        });
        QCOMPARE(steps, 5);
        QVERIFY(std::abs(block.crossing(0, 0).at - 0.3) < 1.0 / 32);
    }

    void booleansHaveTheVolumesOfTheirSets() {
        using enum Step::Type;
        const auto with = [](Step::Type type) {
            return volumeAfter({density("x - 1.1"), share({.type = type, .children = {density("y - 2.2")}})});
        };
        QVERIFY(std::abs(with(Union) - (1000 - 3.9 * 2.8 * 10)) < 1e-3);
        QVERIFY(std::abs(with(Concat) - with(Union)) < 1e-9);
        QVERIFY(std::abs(with(Difference) - 6.1 * 2.8 * 10) < 1e-3);
        QVERIFY(std::abs(with(Intersection) - 6.1 * 7.2 * 10) < 1e-3);
    }

    void aUnionsChildBeginsWithNothingAndAConcatsDoesNot() {
        const auto dig = share({.type = Step::Type::Dig, .radius = 3});
        QCOMPARE(volumeAfter({density("-1"), share({.type = Step::Type::Union, .children = {dig}})}), 1000.0);
        QVERIFY(volumeAfter({density("-1"), share({.type = Step::Type::Concat, .children = {dig}})}) < 900);
    }

    void inAUnionTheRightSidesMaterialWins() {
        const MeshShape shape = test::meshOf({.size = Vec3(10), .steps = {density("y", "rock"), density("x", "sand")}});
        QCOMPARE(materialNear(shape, {-3, -5, 0}), "sand");
        QCOMPARE(materialNear(shape, {3, -5, 0}), "rock");
    }

    void aDifferenceNeverAddsSolidAndAUnionNeverTakesAny() {
        for (int seed = 0; seed < 16; ++seed) {
            test::Dice dice(seed);
            Recipe recipe = test::randomRecipe(dice);
            Block larger = dataOf(recipe);
            const bool grows = seed % 2 == 1;
            recipe.steps.push_back(share({.type = grows ? Step::Type::Union : Step::Type::Difference,
                                          .children = {density("noise(x / 2, y / 2, z / 2) + 0.1", "", seed)}}));
            Block smaller = dataOf(recipe);
            if (grows)
                std::swap(larger, smaller);
            int gains = 0;
            for (std::size_t i = 0; i < smaller.matter().size(); ++i)
                gains += smaller.matter()[i] != air && larger.matter()[i] == air ? 1 : 0;
            smaller.forEachEdge([&](const Edge& edge) {
                if (edge.onSurface() && larger.edge(edge.point, edge.axis).onSurface())
                    gains += edge.fuller(smaller.crossing(edge), larger.crossing(edge)) ? 1 : 0;
            });
            QCOMPARE(gains, 0);
        }
    }

    void aHeightmapIsTheDensityOfItsHeight() {
        const std::string height = "3 * fbm(x / 7, 0, z / 7, 3)";
        QVERIFY(sameData(dataOf({.steps = {test::heightmap(height)}}), dataOf({.steps = {density("y - " + height)}})));
    }

    void anImageSpansTheVolumeFromBlackToWhite() {
        const auto ramp = std::make_shared<const HeightImage>(2, 1, std::vector<std::uint16_t>{0, 65535});
        Step step{.type = Step::Type::Heightmap, .file = "ramp", .image = ramp};
        QVERIFY(std::abs(volumeAfter({share(step)}) - 500) < 3);
        step.heights = Vec2(-3, -1);
        QVERIFY(std::abs(volumeAfter({share(step)}) - 300) < 1e-3);
    }

    void aMeshKeepsItsVolumeOnAndOffTheGrid() {
        const auto cube =
            std::make_shared<const TriangleMesh>(test::meshOf({Vec3(4), 1, Mesher::Blocks, {density("-1")}}).surface);
        const std::vector<std::pair<Placement, double>> cases{{{}, 1e-6},
                                                              {{.position = {0.1, 0.2, 0.3}}, 1e-4},
                                                              {{.scale = {-1, 1, 1}}, 1e-6},
                                                              {{.rotation = {10, 20, 30}}, 0.2}};
        for (const auto& [placement, tolerance] : cases)
            QVERIFY(std::abs(volumeAfter({share({.type = Step::Type::Mesh, .mesh = cube, .placement = placement})}) -
                             64) < tolerance);
    }

    void grassGrowsOnEarthAsASmoothLayer() {
        const auto hills = test::heightmap("sin(x / 2) + 0.1", "earth");
        QVERIFY(std::abs(volumeAfter({hills, test::grassOnEarth()}) - volumeAfter({hills}) - 100 * 0.5) < 0.01);
        const MeshShape shape = test::meshOf({.size = Vec3(10), .steps = {hills, test::grassOnEarth()}});
        QCOMPARE(materialNear(shape, {0, 1, 0}), "grass");
        QCOMPARE(materialNear(shape, {5, -3, 0}), "earth");
    }

    void chunksAgreeWithOneLargeBlock() {
        for (int seed = 0; seed < 8; ++seed) {
            test::Dice dice(seed);
            Recipe recipe = test::randomRecipe(dice);
            const std::vector<Rule> rules{{"rock", "air", {"", "", "air"}}, {"air", "moss", {"", "", "", "earth"}}};
            recipe.steps.push_back(share({.type = Step::Type::Automaton, .rules = rules, .generations = 2}));
            recipe.steps.push_back(share({.type = Step::Type::Smooth, .radius = 6}));
            Terrain terrain;
            terrain.follow(recipe);
            const Block chunked = test::wholeOf(terrain);

            Palette palette;
            const SharedStage all = stageOf({.children = recipe.steps}, recipe, palette);
            Block large(chunked.lattice().grown(all->footprint().reach));
            all->apply(large);
            Block whole(chunked.lattice());
            whole.paste(large);
            clip(whole, terrain.store().box());
            QVERIFY(sameData(chunked, whole));
        }
    }

    void editsAppliedLateEqualEditsAppliedAtOnce() {
        for (int seed = 0; seed < 8; ++seed) {
            test::Dice dice(seed);
            Recipe recipe = test::randomRecipe(dice);
            recipe.mesher = test::allMeshers[seed % 4];
            Terrain atOnce(seed < 4 ? Terrain::defaultBudget : 30'000);
            for (int edit = 0; edit < 12; ++edit) {
                if (dice.chance(0.2) && recipe.steps.size() > 1)
                    recipe.steps.erase(recipe.steps.end() - dice.between(1, 2));
                else
                    recipe.steps.push_back(dice.chance(0.1) ? test::grassOnEarth() : test::randomEdit(dice, 7));
                atOnce.follow(recipe);
                QVERIFY(atOnce.mesh());
            }
            QVERIFY(atOnce.mesh()->surface == test::meshOf(recipe).surface);
        }
    }

    void aDigRunsOnlyOnTheChunksThatItTouchesHoweverManyCameBefore() {
        Recipe recipe{.size = Vec3(40), .steps = {density("y - 3 * fbm(x / 9, y / 9, z / 9, 3)")}};
        Terrain terrain;
        const auto workOfADig = [&] {
            const std::size_t before = terrain.store().counts().applied;
            recipe.steps.push_back(share({.type = Step::Type::Dig, .centre = {-0.5, 0, -0.5}, .radius = 2}));
            terrain.follow(recipe);
            std::ignore = terrain.store().read({terrain.store().grid(), Int3(32), Int3(17)});
            return terrain.store().counts().applied - before;
        };
        terrain.follow(recipe);
        QVERIFY(terrain.mesh());
        for (int dig = 0; dig < 100; ++dig)
            QCOMPARE(workOfADig(), 1);
    }

    void theStoreKeepsToItsBudgetAndKeepsNothingThatIsCheapToMake() {
        Terrain tight(50'000);
        tight.follow({.steps = {density("fbm(x / 9, y / 9, z / 9, 3)")}});
        QVERIFY(tight.mesh());
        QVERIFY(tight.store().counts().stored > 0 && tight.store().counts().bytes <= 50'000);

        Terrain plain;
        plain.follow({.steps = {density("-1")}});
        QVERIFY(plain.mesh());
        QCOMPARE(plain.store().counts().stored, 0);
        QCOMPARE(PackedBlock(Block({.count = Int3(17)}, 3)).bytes(), 0);
    }

    void flatteningLevelsAndSmoothingWearsDownOnlyWhatIsRough() {
        const auto roughness = [](const Steps& steps) {
            double most = 0;
            for (const Vec3& vertex : test::meshOf({.size = Vec3(12), .voxel = 0.25, .steps = steps}).surface.vertices)
                if (glm::length(vertex) < 2)
                    most = std::max(most, std::abs(vertex.y - 0.1));
            return most;
        };
        const auto bumps = test::heightmap("0.1 + 0.3 * sin(5 * x) * sin(5 * z)");
        const auto smooth = share({.type = Step::Type::Smooth, .radius = 4});
        QVERIFY(roughness({bumps}) > 0.25);
        QVERIFY(roughness({bumps, smooth, smooth, smooth}) < 0.12);
        QVERIFY(roughness({test::heightmap("0.1"), smooth, smooth}) < 1e-5);
        QVERIFY(roughness({bumps, share({.type = Step::Type::Flatten, .centre = {0, 0.1, 0}, .radius = 4})}) < 1e-5);
    }

    void aSmallThingInAVastVolumeIsMeshed() {
        // Its centre is a point of every level's grid.
        const MeshShape shape =
            test::meshOf({.size = Vec3(32766), .voxel = 1, .steps = {density("length(x, y, z) - 5")}});
        QVERIFY(std::abs(test::volumeOf(shape.surface) / 523.6 - 1) < 0.02);
    }

    void aVolumeTooLargeForMemoryIsRefusedBeforeAnyChunkIsMade() {
        Terrain terrain;
        terrain.follow({.size = Vec3(4000), .voxel = 0.1, .steps = {density("y")}});
        QVERIFY(!terrain.mesh());
        QCOMPARE(terrain.store().counts().generated, 0);
    }
};

MORTISE_SUITE(OperationTest);

} // namespace mortise::volume

#include "operation_test.moc"
