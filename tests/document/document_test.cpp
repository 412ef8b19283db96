#include "core/document/document.h"
#include "core/document/edit_script.h"
#include "core/document/scene_file.h"
#include "core/geometry/limits.h"
#include "tests/support/refusal.h"
#include "tests/support/suite.h"

#include <QUndoStack>

#include <random>

namespace mortise::test {

class DocumentTest : public QObject {
    Q_OBJECT

    static NodeTree box(const std::string& id = {}) { return treeOf({.id = id}); }
    static NodeTree instance(const std::string& prefab) { return treeOf({.content = Instance{prefab}}); }
    static NodeTree group(const std::string& id, std::vector<NodeTree> children) {
        return treeOf({.id = id, .content = Group{}}, std::move(children));
    }

    static SetNode movedTo(const Document& document, const std::string& id, double x) {
        SetNode edit{document.find(id), document.node(document.find(id))};
        edit.node.placement.position.x = x;
        return edit;
    }

    /// Prefabs that each place the one before some number of times.
    static Scene chain(std::size_t length, std::size_t copies) {
        Scene scene{.prefabs = {{"0", group({}, {box()})}}};
        for (std::size_t i = 1; i < length; ++i)
            scene.prefabs[std::to_string(i)] = group({}, std::vector(copies, instance(std::to_string(i - 1))));
        scene.nodes = {instance(std::to_string(length - 1))};
        return scene;
    }

    static Warnings runScript(Document& document, std::string_view text) {
        Warnings warnings;
        for (EditScript script(text); !script.atEnd();)
            script.runNext(document, warnings);
        return warnings;
    }

private Q_SLOTS:
    void keysOutliveUndoAndRedo() {
        Document document;
        const NodeKey key = document.apply({}, {AddNode{.tree = group("g", {box("a")})}}).at(0);
        const NodeKey inner = document.find("a");
        document.undoStack().undo();
        QVERIFY(!document.contains(inner));
        QCOMPARE(document.find("a"), NodeKey::None);
        document.undoStack().redo();
        QCOMPARE(document.find("a"), inner);
        QCOMPARE(document.parent(inner), key);
    }

    void aBadEditTakesBackThoseBeforeIt() {
        Document document({.nodes = {box("a"), group("g", {group("h", {})})}});
        const std::string before = sceneText(document.scene());
        const std::vector<Edit> edits{movedTo(document, "a", 1), ReparentNode{document.find("g"), document.find("h")}};
        MORTISE_CONTAINS(refusalOf([&] { document.apply({}, edits); }), "inside itself");
        QCOMPARE(sceneText(document.scene()), before);
        QCOMPARE(document.undoStack().count(), 0);
    }

    void aTransactionIsOneStepOrNone() {
        Document document({.nodes = {box("a")}});
        const auto drag = [&](std::initializer_list<double> stops) {
            document.begin("Drag");
            for (const double x : stops)
                document.apply({}, {movedTo(document, "a", x)});
            document.commit();
        };
        drag({1, 2, 0});
        QCOMPARE(document.undoStack().count(), 0);
        drag({1, 2, 3});
        QCOMPARE(document.undoStack().count(), 1);
        document.undoStack().undo();
        QCOMPARE(document.node(document.find("a")).placement.position.x, 0.0);
        document.undoStack().redo();
        QCOMPARE(document.node(document.find("a")).placement.position.x, 3.0);
    }

    void copiesGetIdsThatDoNotGrow() {
        Document document({.nodes = {box("wall")}});
        document.apply({}, {AddNode{.tree = box("wall")}, AddNode{.tree = box("wall-1")}});
        QCOMPARE(document.node(document.child(NodeKey::Root, 2)).id, "wall-2");
    }

    void aPrefabCannotComeToContainItself() {
        Document document(chain(3, 1));
        const AddNode loop{document.prefab("0"), 0, instance("2")};
        MORTISE_CONTAINS(refusalOf([&] { document.apply({}, {loop}); }), R"("0" > "2" > "1" > "0")");
        MORTISE_CONTAINS(refusalOf([&] { document.apply({}, {RemoveNode{document.prefab("1")}}); }), "in use");
    }

    void limitsCountThroughInstances() {
        QCOMPARE(refusalOf([] { Document{chain(21, 2)}; }), QString());
        MORTISE_CONTAINS(refusalOf([] { Document{chain(200, 2)}; }), "more brushes than the limit");
        QCOMPARE(refusalOf([] { Document{chain(limits::nesting, 1)}; }), QString());
        MORTISE_CONTAINS(refusalOf([] { Document{chain(limits::nesting + 1, 1)}; }), "nesting");

        Document document(chain(21, 2));
        MORTISE_CONTAINS(refusalOf([&] { document.apply({}, {AddNode{.tree = instance("20")}}); }), "more brushes");
    }

    void aListAgreesWithAPlainVectorThroughRandomEdits() {
        std::mt19937 random(7);
        Document document;
        std::vector<NodeKey> expected;
        for (int step = 0; step < 2000; ++step) {
            const std::size_t from = random() % (expected.size() + 1);
            const std::size_t to = random() % std::max<std::size_t>(expected.size(), 1);
            if (from == expected.size() || random() % 2 == 0) {
                expected.insert(expected.begin() + from,
                                document.apply({}, {AddNode{NodeKey::Root, from, box()}}).at(0));
                continue;
            }
            const NodeKey key = expected[from];
            expected.erase(expected.begin() + from);
            expected.insert(expected.begin() + to, key);
            document.apply({}, {ReparentNode{key, NodeKey::Root, to}, RemoveNode{expected[0]}});
            expected.erase(expected.begin());
        }
        QVERIFY(std::ranges::equal(document.children(NodeKey::Root), expected));
        for (std::size_t i = 0; i < expected.size(); ++i)
            QCOMPARE(document.indexInParent(expected[i]), i);
        document.undoStack().setIndex(0);
        QCOMPARE(document.childCount(NodeKey::Root), 0U);
    }

    void aScriptRunsEachCommandAsOneStep() {
        Document document({.nodes = {box("wall"), group("house", {})}});
        const Warnings warnings = runScript(document, R"({"do": "move", "id": "wall", "by": [0.1, 0, 0]}
            {"do": "move", "id": "wall", "by": [0.2, 0, 0]}
            {"do": "move", "id": "wall", "by": [0, 0, 0]}
            {"do": "undo"}
            {"do": "set", "id": "wall", "fields": {"op": "subtract", "size": [2, 3, 4], "name": "W"}}
            {"do": "set", "id": "wall", "fields": {"name": null}}
            {"do": "add", "parent": "house", "node": {"type": "entity"}}
            {"do": "reparent", "id": "wall", "parent": "house", "index": 0}
            {"do": "remove", "id": "entity-1"}
            {"do": "undo"}
            {"do": "redo"})");
        QCOMPARE(warnings, {});
        MORTISE_CONTAINS(QString::fromStdString(sceneText(document.scene())), R"("children": [
      {"id": "wall", "type": "box", "op": "subtract", "size": [2, 3, 4], "position": [0.3, 0, 0]}
    ]})");
    }

    void limitsFollowEditsOfAPrefabThatIsInUse() {
        Document document;
        runScript(document, R"({"do": "add", "node": {"type": "entity"}})");
        document.apply({}, {AddPrefab{"world", treeOf({.content = Group{}})}});
        runScript(
            document,
            R"({"do": "add", "node": {"id": "row", "type": "array", "count": 200, "children": [{"type": "instance", "prefab": "world"}]}})");
        Warnings warnings;
        const Scene planet = parseScene(R"({"mortise": 1, "nodes": [{"type": "planet", "radius": 9}]})", warnings);
        document.apply({}, {AddNode{document.prefab("world"), {}, planet.nodes[0]}});

        const std::string more = R"({"do": "set", "id": "row", "fields": {"count": 257}})";
        MORTISE_CONTAINS(refusalOf([&] { runScript(document, more); }), "more planets than the limit");
        runScript(document, R"({"do": "set", "id": "row", "fields": {"count": 256}})");
        MORTISE_CONTAINS(refusalOf([&] {
                             runScript(document, R"({"do": "add", "node": {"type": "instance", "prefab": "world"}})");
                         }),
                         "more planets than the limit");
        runScript(document, R"({"do": "remove", "id": "planet-1"})");
        QCOMPARE(refusalOf([&] { runScript(document, more); }), QString());
    }

    void aScriptsFaultsNameTheirLine() {
        Document document({.nodes = {box("wall")}});
        const auto refusal = [&](const std::string& line) {
            return refusalOf([&] { runScript(document, "\n\n" + line); });
        };
        QCOMPARE(refusal(R"({"do": "remove", "id": "wal"})"), R"(line 3: no node has the id "wal")");
        MORTISE_CONTAINS(refusal(R"({"do": "fly"})"), R"(line 3: "do" is "fly")");
        MORTISE_CONTAINS(refusal(R"({"do": "move", "id": "wall", "By": [1, 0, 0]})"), R"(did you mean "by")");
        MORTISE_CONTAINS(refusal(R"({"do": "reparent", "id": "wall", "index": 1})"), "line 3: the index 1 is past");
        MORTISE_CONTAINS(refusal(R"({"do": "add", "node": {"id": "wall", "type": "group"}})"), "is taken");
        MORTISE_CONTAINS(refusal(R"({"do": "add", "parent": "wall", "node": {"type": "group"}})"), "hold children");
        MORTISE_CONTAINS(refusal(R"({"do": "set", "id": "wall", "fields": {"size": [0, 1, 1]}})"), "line 3: box");
        QCOMPARE(document.undoStack().count(), 0);
    }
};

MORTISE_SUITE(DocumentTest);

} // namespace mortise::test

#include "document_test.moc"
