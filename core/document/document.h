#pragma once

#include "core/document/edit.h"

#include <QObject>

#include <span>

class QUndoStack;

namespace mortise {

/// One step of a change to a document. Reparenting is `Removed` and then `Added`, with the same keys.
struct Change {
    /// `Materials` stands for the settings too: for all that is no node.
    enum class Kind : std::uint8_t { Values, Added, Removed, Materials };

    Kind kind = Kind::Values;
    /// For `Added` and `Removed`, the top of the subtree.
    NodeKey key = NodeKey::None;
    /// Where it is added or removed. No parent: it is a prefab.
    NodeKey parent = NodeKey::None;
    std::size_t index = 0;
};

/// An open scene with its undo history. It is always valid: ids are unique, numbers are finite, instances name
/// prefabs that exist and do not contain themselves, and the limits on nesting and brushes hold.
class Document : public QObject {
    Q_OBJECT

public:
    /// Throws `Error` if the scene is not valid.
    explicit Document(Scene scene = {});
    ~Document() override;

    [[nodiscard]] Scene scene() const;
    [[nodiscard]] NodeTree tree(NodeKey key) const;

    /// False once the node, or one above it, is removed.
    [[nodiscard]] bool contains(NodeKey key) const;
    /// The root and the prefabs are groups.
    [[nodiscard]] const Node& node(NodeKey key) const;
    [[nodiscard]] const SharedNode& sharedNode(NodeKey key) const;
    /// None for the root and for prefabs.
    [[nodiscard]] NodeKey parent(NodeKey key) const;
    /// While a change is being signalled, this costs what the list costs; the next three never do.
    [[nodiscard]] std::span<const NodeKey> children(NodeKey key) const;
    [[nodiscard]] std::size_t childCount(NodeKey key) const;
    [[nodiscard]] NodeKey child(NodeKey key, std::size_t index) const;
    [[nodiscard]] std::size_t indexInParent(NodeKey key) const;
    /// None if there is no such node or prefab.
    [[nodiscard]] NodeKey find(const std::string& id) const;
    [[nodiscard]] NodeKey prefab(const std::string& name) const;
    /// By name, which is also the name of each one's group.
    [[nodiscard]] const std::map<std::string, NodeKey>& prefabs() const;
    [[nodiscard]] const Materials& materials() const;
    [[nodiscard]] const SceneSettings& settings() const;
    /// Of the level as a whole.
    [[nodiscard]] const Properties& properties() const;
    /// What relative paths start from. It stays as it is when the scene is saved elsewhere.
    [[nodiscard]] const std::string& folder() const;
    /// All keys are below this.
    [[nodiscard]] std::size_t keyLimit() const;
    /// From the node's own space to that of the root. A prefab stands where its open instance does, or else at the
    /// origin.
    [[nodiscard]] Transform toWorld(NodeKey key) const;
    /// The root or the prefab that a node lies in.
    [[nodiscard]] NodeKey topOf(NodeKey key) const;

    /// The instances whose prefabs are being edited in place. The first lies under the root, and each other in the
    /// prefab of the one before. They are not saved, and opening one is no undo step.
    [[nodiscard]] const std::vector<NodeKey>& openInstances() const;
    /// Takes as many as form such a chain. Each that opens or closes is signalled as a change of its values.
    void setOpenInstances(std::vector<NodeKey> instances);

    /// Makes the edits, in order, as one undo step, and returns the key of each `AddNode`'s top.
    /// If one is not valid, throws `Error` and leaves the document as it was.
    std::vector<NodeKey> apply(const QString& label, std::vector<Edit> edits);

    /// Between `begin` and `commit`, all that is applied takes effect at once and becomes a single undo step.
    void begin(const QString& label);
    /// Takes back what was applied since `begin`, and goes on.
    void rewind();
    /// Leaves no undo step if nothing was applied.
    void commit();
    void cancel();
    /// Whether it is between `begin` and `commit`. An undo or a redo in that time cancels first.
    [[nodiscard]] bool inTransaction() const;

    [[nodiscard]] QUndoStack& undoStack();

Q_SIGNALS:
    void aboutToChange(const mortise::Change& change);
    void changed(const mortise::Change& change);
    /// After the last `changed` of an apply, rewind, cancel, undo or redo.
    void settled();

private:
    struct State;
    std::unique_ptr<State> state_;
};

} // namespace mortise
