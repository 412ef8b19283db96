#include "core/document/generator_fields.h"
#include "tests/build/exact_oracle.h"
#include "tests/build/random_scene.h"
#include "tests/build/seeds.h"
#include "tests/build/solid_mesh.h"
#include "tests/support/suite.h"

#include <QTest>
#include <QUndoStack>

#undef emit
#include <tbb/global_control.h>
#include <tbb/task_arena.h>

#include <thread>

namespace mortise::test {
namespace {

/// Whether two levels hold the same parts, in the same order, down to the last byte of every patch.
bool sameLevel(const Builder& first, const Builder& second) {
    const auto samePart = [&](PartId one, PartId other) {
        const Part& a = first.level().part(one);
        const Part& b = second.level().part(other);
        const auto samePatch = [](const auto& p, const auto& q) { return *p == *q; };
        return a.node == b.node && a.key == b.key && a.owner == b.owner && a.toWorld == b.toWorld &&
               a.material == b.material && a.carves == b.carves && a.bounds == b.bounds && a.fault == b.fault &&
               std::ranges::equal(a.patches, b.patches, samePatch) &&
               first.level().partsOf(a.key).size() == second.level().partsOf(b.key).size();
    };
    return first.level().brushCount() == second.level().brushCount() &&
           first.level().triangleCount() == second.level().triangleCount() &&
           std::ranges::equal(first.partsInOrder(), second.partsInOrder(), samePart);
}

bool equalsAFreshEvaluation(const Builder& builder, const Document& document) {
    Builder fresh(document);
    fresh.update();
    return sameLevel(builder, fresh);
}

void editAtRandom(Document& document, RandomScenes& random, Dice& dice) {
    for (int count = dice.pick({1, 1, 1, 2, 5}); count > 0; --count) {
        try {
            switch (dice.between(0, 5)) {
            case 0: document.undoStack().undo(); break;
            case 1: document.undoStack().redo(); break;
            default: document.apply("edit", {random.editTo(document)}); break;
            }
        } catch (const Error&) {
            ++count;
        }
    }
}

/// Makes a generator of any node but a prefab, or changes the one that it is.
void generateAtRandom(Document& document, Dice& dice) {
    const auto key = static_cast<NodeKey>(dice.below(document.keyLimit()));
    if (!document.contains(key) || document.parent(key) == NodeKey::None)
        return;
    Node node = document.node(key);
    const GeneratorKind& kind = *findGeneratorKind(holdsChildren(node) ? dice.pick({"array", "radialArray", "mirror"})
                                                                       : dice.pick({"stairs", "wedge", "tube"}));
    Parameters parameters(kind.parameters);
    for (const auto& [name, value] : {std::pair{"count", dice.between(1, 3)},
                                      {"steps", dice.between(1, 4)},
                                      {"sides", 4},
                                      {"passThrough", dice.between(0, 1)}})
        if (parameters.find(name))
            parameters.set(name, static_cast<double>(value));
    node.content = generated(kind, std::move(parameters));
    document.apply("generate", {SetNode{key, node}});
}

} // namespace

class PropertyTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void randomTreesAgreeWithExactArithmetic() {
        int solids = 0;
        for (int seed = 0; seed < seeds(16); ++seed) {
            const bool turned = seed % 4 == 3;
            const Scene scene = RandomScenes(seed, turned).scene(turned ? 4 : 6);
            const TrueMeasures truth = measureExactly(scene);
            const SolidMesh mesh = SolidMesh::of(scene);
            QVERIFY2(std::abs(mesh.volume() - truth.volume) <= truth.area * 1e-6, seedName(seed));
            // In turned scenes, the noise of doubles leaves the oracle with sheets between flush faces.
            QVERIFY2(mesh.area() <= truth.area + 1e-4 && (turned || mesh.area() >= truth.area - 1e-4), seedName(seed));
            solids += truth.volume > 0 ? 1 : 0;
        }
        QVERIFY(solids > seeds(16) / 2);
    }

    void randomTreesAreClosedInDoublesAndInFloats() {
        for (int seed = 0; seed < seeds(100); ++seed) {
            RandomScenes random(seed, seed % 2 == 1);
            const SolidMesh mesh = SolidMesh::of(seed % 10 < 8 ? random.scene(25) : random.crowdedScene(120));
            QVERIFY2(mesh.openEdges() == 0, seedName(seed));
            QVERIFY2(mesh.inFloats().openEdges() == 0, seedName(seed));
        }
    }

    void aTurnedGroupFarAwayKeepsItsVolumeAndArea() {
        for (int seed = 0; seed < seeds(60); ++seed) {
            Dice dice(seed);
            Scene scene = RandomScenes(seed, false).scene(12);
            const SolidMesh near = SolidMesh::of(scene);
            const Placement away{dice.vector(-2000, 2000), dice.vector(0, 360), {dice.pick({1, -1}), 1, 1}};
            scene.nodes = {treeOf({.content = Group{}, .placement = away}, scene.nodes)};
            const SolidMesh far = SolidMesh::of(scene);
            QVERIFY2(far.openEdges() == 0, seedName(seed));
            QVERIFY2(std::abs(far.volume() - near.volume()) <= near.area() * 1e-5 + 1e-9, seedName(seed));
            QVERIFY2(std::abs(far.area() - near.area()) < 0.01, seedName(seed));
        }
    }

    void anyRunOfEditsGivesTheMeshOfAFreshEvaluation() {
        for (int seed = 0; seed < seeds(30); ++seed) {
            RandomScenes random(seed, seed % 2 == 1);
            Dice dice(seed);
            Document document(seed % 3 == 0 ? random.crowdedScene(dice.between(45, 130)) : random.scene(14));
            Builder builder(document);
            for (int step = 0; step < 40; ++step) {
                builder.update();
                QVERIFY2(equalsAFreshEvaluation(builder, document),
                         seedName(seed) + " step " + QByteArray::number(step));
                editAtRandom(document, random, dice);
            }
        }
    }

    void editsToGeneratorsAndWithinArraysGiveAFreshEvaluationToo() {
        for (int seed = 0; seed < seeds(20); ++seed) {
            RandomScenes random(seed, false);
            Dice dice(seed);
            Document document(random.scene(10));
            Builder builder(document);
            for (int step = 0; step < 30; ++step) {
                generateAtRandom(document, dice);
                if (dice.chance(0.6))
                    editAtRandom(document, random, dice);
                builder.update();
                QVERIFY2(equalsAFreshEvaluation(builder, document),
                         seedName(seed) + " step " + QByteArray::number(step));
            }
        }
    }

    void aBuilderThatKeptOnlyItsLevelCatchesUpAgain() {
        for (int seed = 0; seed < seeds(10); ++seed) {
            RandomScenes random(seed, true);
            Dice dice(seed);
            Document document(seed % 2 == 0 ? random.crowdedScene(70) : random.scene(14));
            generateAtRandom(document, dice);
            Builder builder(document);
            builder.update();
            builder.keepOnlyLevel();
            QVERIFY2(builder.stale() && equalsAFreshEvaluation(builder, document), seedName(seed));
            editAtRandom(document, random, dice);
            builder.update();
            QVERIFY2(equalsAFreshEvaluation(builder, document), seedName(seed));
        }
    }

    void aCancelledEvaluationIsFinishedByTheNext() {
        for (int seed = 0; seed < seeds(20); ++seed) {
            RandomScenes random(seed, true);
            Dice dice(seed);
            Document document(random.crowdedScene(100));
            Builder builder(document);
            for (int step = 0; step < 4; ++step) {
                Progress progress;
                std::jthread canceller([&, after = dice.real(-0.2, 0.9)](const std::stop_token& stop) {
                    while (progress.done < after && !stop.stop_requested())
                        std::this_thread::yield();
                    progress.cancelled = true;
                });
                builder.collect();
                if (builder.evaluate(&progress))
                    builder.publish();
                else
                    QVERIFY(builder.stale());
                editAtRandom(document, random, dice);
            }
            builder.update();
            QVERIFY2(equalsAFreshEvaluation(builder, document), seedName(seed));
        }
    }

    void theThreadCountChangesNoByte() {
        const tbb::global_control allow(tbb::global_control::max_allowed_parallelism, 8);
        for (int seed = 0; seed < seeds(4); ++seed) {
            const Document document(RandomScenes(seed, true).crowdedScene(200));
            Builder alone(document);
            tbb::task_arena(1).execute([&] { alone.update(); });
            for (const int threads : {2, 8}) {
                Builder together(document);
                tbb::task_arena(threads).execute([&] { together.update(); });
                QVERIFY2(sameLevel(alone, together), seedName(seed));
            }
        }
    }
};

MORTISE_SUITE(PropertyTest);

} // namespace mortise::test

#include "property_test.moc"
