#pragma once

#include "core/document/node.h"

#include <QString>

#include <span>
#include <unordered_set>

namespace mortise {
class Document;
}

namespace mortise::ui {

/// The tree of a document as the flat list that is shown. An instance opens to show its prefab.
class OutlinerRows {
public:
    struct Row {
        NodeKey key = NodeKey::None;
        int depth = 0;
    };

    explicit OutlinerRows(const Document& document) : document_(&document) {}

    /// The list is made again when it is next read, so any number of changes cost one pass over it.
    void invalidate() { stale_ = true; }
    [[nodiscard]] const std::vector<Row>& rows() const;
    [[nodiscard]] int count() const { return static_cast<int>(rows().size()); }
    /// Negative if the node is not shown.
    [[nodiscard]] int rowOf(NodeKey key) const;

    /// Shows only nodes whose name, type, id or material holds the text, and those above them.
    void setFilter(const QString& text);
    [[nodiscard]] bool filtered() const { return !filter_.isEmpty(); }

    [[nodiscard]] std::span<const NodeKey> childrenOf(NodeKey key) const;
    [[nodiscard]] bool isOpen(NodeKey key) const { return filtered() || open_.contains(key); }
    void setOpen(NodeKey key, bool open);
    void openAbove(NodeKey key);

private:
    void listChildren(NodeKey parent, int depth) const;
    void listMatches(NodeKey parent, int depth) const;
    [[nodiscard]] bool matches(const Node& node) const;

    const Document* document_;
    std::unordered_set<NodeKey> open_;
    QString filter_;
    mutable std::vector<Row> rows_;
    mutable bool stale_ = true;
};

} // namespace mortise::ui
