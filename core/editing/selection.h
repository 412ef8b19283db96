#pragma once

#include "core/document/node.h"

#include <QObject>

#include <span>

namespace mortise {

class Document;

/// One face of a brush, by its index in `planesOf`.
struct FaceKey {
    NodeKey node = NodeKey::None;
    std::uint32_t face = 0;

    auto operator<=>(const FaceKey&) const = default;
};

/// Either nodes or faces. What leaves the document leaves the selection, once the document has settled.
class Selection : public QObject {
    Q_OBJECT

public:
    explicit Selection(const Document& document);

    [[nodiscard]] bool empty() const { return nodes_.empty() && faces_.empty(); }
    /// In the order in which they were selected.
    [[nodiscard]] const std::vector<NodeKey>& nodes() const { return nodes_; }
    /// Sorted.
    [[nodiscard]] const std::vector<FaceKey>& faces() const { return faces_; }
    [[nodiscard]] bool contains(NodeKey key) const;
    [[nodiscard]] bool contains(FaceKey face) const;
    /// The node, or the one above it, that is selected. None if there is none.
    [[nodiscard]] NodeKey covering(NodeKey key) const;
    /// The selected nodes that lie under no other selected node, in the order of the document.
    [[nodiscard]] std::vector<NodeKey> tops() const;

    void clear() { set({}); }
    void set(std::vector<NodeKey> keys);
    void add(std::span<const NodeKey> keys);
    void toggle(NodeKey key);
    void setFaces(std::vector<FaceKey> faces);
    void toggle(FaceKey face);

Q_SIGNALS:
    void changed();

private:
    void replace(std::vector<NodeKey> keys, std::vector<FaceKey> faces);

    const Document& document_;
    std::vector<NodeKey> nodes_;
    std::vector<FaceKey> faces_;
    std::vector<bool> selected_;
    bool outdated_ = false;
};

/// Sorts keys as the outliner shows them, and drops those that lie under another of them.
[[nodiscard]] std::vector<NodeKey> topsInOrder(const Document& document, std::span<const NodeKey> keys);

} // namespace mortise
