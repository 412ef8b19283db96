#include "ui/panels/outliner_rows.h"

#include "core/document/document.h"
#include "ui/panels/node_labels.h"

#include <algorithm>

namespace mortise::ui {

const std::vector<OutlinerRows::Row>& OutlinerRows::rows() const {
    if (std::exchange(stale_, false)) {
        rows_.clear();
        if (filtered())
            listMatches(NodeKey::Root, 0);
        else
            listChildren(NodeKey::Root, 0);
    }
    return rows_;
}

int OutlinerRows::rowOf(NodeKey key) const {
    const auto found = std::ranges::find(rows(), key, &Row::key);
    return found == rows_.end() ? -1 : static_cast<int>(found - rows_.begin());
}

void OutlinerRows::setFilter(const QString& text) {
    filter_ = text.trimmed();
    invalidate();
}

std::span<const NodeKey> OutlinerRows::childrenOf(NodeKey key) const {
    const auto* instance = std::get_if<Instance>(&document_->node(key).content);
    return document_->children(instance ? document_->prefab(instance->prefab) : key);
}

void OutlinerRows::setOpen(NodeKey key, bool open) {
    if (open ? open_.insert(key).second : open_.erase(key) > 0)
        invalidate();
}

void OutlinerRows::openAbove(NodeKey key) {
    for (NodeKey above = document_->parent(key); above != NodeKey::None; above = document_->parent(above))
        setOpen(above, true);
}

void OutlinerRows::listChildren(NodeKey parent, int depth) const {
    for (const NodeKey key : childrenOf(parent)) {
        rows_.push_back({key, depth});
        if (open_.contains(key))
            listChildren(key, depth + 1);
    }
}

void OutlinerRows::listMatches(NodeKey parent, int depth) const {
    for (const NodeKey key : document_->children(parent)) {
        rows_.push_back({key, depth});
        listMatches(key, depth + 1);
        if (rows_.back().key == key && !matches(document_->node(key)))
            rows_.pop_back();
    }
}

bool OutlinerRows::matches(const Node& node) const {
    const auto holds = [&](const QString& text) { return text.contains(filter_, Qt::CaseInsensitive); };
    return holds(displayName(node)) || holds(QString::fromStdString(node.id)) ||
           holds(QString::fromStdString(node.material)) || holds(typeLabel(node));
}

} // namespace mortise::ui
