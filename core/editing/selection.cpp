#include "core/editing/selection.h"

#include "core/document/document.h"

#include <algorithm>

namespace mortise {

Selection::Selection(const Document& document) : document_(document) {
    connect(&document, &Document::changed, this, [this](const Change& change) {
        outdated_ = outdated_ || change.kind == Change::Kind::Removed || !faces_.empty();
    });
    connect(&document, &Document::settled, this, [this] {
        if (std::exchange(outdated_, false))
            replace(nodes_, faces_);
    });
}

bool Selection::contains(NodeKey key) const {
    return static_cast<std::size_t>(key) < selected_.size() && selected_[static_cast<std::size_t>(key)];
}

bool Selection::contains(FaceKey face) const {
    return std::ranges::binary_search(faces_, face);
}

NodeKey Selection::covering(NodeKey key) const {
    while (key != NodeKey::None && !contains(key))
        key = document_.parent(key);
    return key;
}

std::vector<NodeKey> Selection::tops() const {
    return topsInOrder(document_, nodes_);
}

void Selection::set(std::vector<NodeKey> keys) {
    replace(std::move(keys), {});
}

void Selection::add(std::span<const NodeKey> keys) {
    std::vector<NodeKey> all = nodes_;
    all.insert(all.end(), keys.begin(), keys.end());
    set(std::move(all));
}

void Selection::toggle(NodeKey key) {
    std::vector<NodeKey> keys = nodes_;
    if (std::erase(keys, key) == 0)
        keys.push_back(key);
    set(std::move(keys));
}

void Selection::setFaces(std::vector<FaceKey> faces) {
    replace({}, std::move(faces));
}

void Selection::toggle(FaceKey face) {
    std::vector<FaceKey> faces = faces_;
    if (std::erase(faces, face) == 0)
        faces.push_back(face);
    setFaces(std::move(faces));
}

void Selection::replace(std::vector<NodeKey> keys, std::vector<FaceKey> faces) {
    selected_.resize(document_.keyLimit());
    for (const NodeKey key : nodes_)
        selected_[static_cast<std::size_t>(key)] = false;
    std::erase_if(keys, [&](NodeKey key) {
        if (!document_.contains(key) || document_.parent(key) == NodeKey::None || contains(key))
            return true;
        selected_[static_cast<std::size_t>(key)] = true;
        return false;
    });

    std::erase_if(faces, [&](const FaceKey& face) {
        return !document_.contains(face.node) || face.face >= faceCountOf(document_.node(face.node));
    });
    std::ranges::sort(faces);
    faces.erase(std::unique(faces.begin(), faces.end()), faces.end());

    if (keys == nodes_ && faces == faces_)
        return;
    nodes_ = std::move(keys);
    faces_ = std::move(faces);
    Q_EMIT changed();
}

std::vector<NodeKey> topsInOrder(const Document& document, std::span<const NodeKey> keys) {
    using Path = std::vector<std::size_t>;
    std::vector<std::pair<Path, NodeKey>> placed;
    for (const NodeKey key : keys) {
        if (!document.contains(key) || document.parent(key) == NodeKey::None)
            continue;
        Path path;
        NodeKey above = key;
        for (; document.parent(above) != NodeKey::None; above = document.parent(above))
            path.push_back(document.indexInParent(above));
        path.push_back(static_cast<std::size_t>(above));
        std::ranges::reverse(path);
        placed.emplace_back(std::move(path), key);
    }
    std::ranges::sort(placed);

    std::vector<NodeKey> tops;
    const Path* last = nullptr;
    for (const auto& [path, key] : placed) {
        if (last && std::ranges::mismatch(*last, path).in1 == last->end())
            continue;
        tops.push_back(key);
        last = &path;
    }
    return tops;
}

} // namespace mortise
