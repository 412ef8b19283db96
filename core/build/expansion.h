#pragma once

#include "core/build/level.h"
#include "core/csg/evaluator.h"

#include <deque>

namespace mortise {

class Document;
struct Change;

/// A part and its node in the evaluator's tree have the same number.
[[nodiscard]] constexpr csg::NodeId nodeOf(PartId id) {
    return static_cast<csg::NodeId>(id);
}

[[nodiscard]] constexpr PartId partOf(csg::NodeId id) {
    return static_cast<PartId>(id);
}

/// Keeps the evaluator's tree equal to a document with its instances expanded and its disabled nodes left out.
/// It leaves the level alone, and writes a draft of each part that has to change.
class Expansion {
public:
    struct Draft {
        PartId id = PartId::None;
        /// Without patches. Empty if the part is gone.
        std::unique_ptr<Part> part;
        bool needsShape = false;
    };

    Expansion(const Document& document, const Level& level, csg::Evaluator& evaluator);

    void note(const Change& change);
    /// The next `catchUp` has all volumes shaped again.
    void noteViewer() { toReshape_ = std::max(toReshape_, Reshape::Volumes); }
    /// And all else that has a shape.
    void noteShapesLost() { toReshape_ = Reshape::Everything; }
    [[nodiscard]] bool behind() const;
    /// Acts on all that was noted.
    void catchUp();

    [[nodiscard]] std::deque<Draft>& drafts() { return drafts_; }
    [[nodiscard]] bool hasDraft(PartId id) const { return draftOf_[static_cast<std::size_t>(id)] != noDraft; }
    /// Once the level has taken them.
    void clearDrafts();

private:
    static constexpr std::uint32_t noDraft = ~std::uint32_t{0};

    enum class Reshape : std::uint8_t { Nothing, Volumes, Everything };

    void placeEverywhere(NodeKey key);
    void place(NodeKey key, PartId parent, csg::NodeId before);
    void placeChildren(PartId id);
    void placeGenerated(PartId id, std::uint32_t ordinal);
    void refresh(PartId id);
    void refreshChildren(PartId id);
    void remove(PartId id);
    void reshape(Reshape which);

    [[nodiscard]] Part derive(NodeKey key, const Part& parent, PartId parentId) const;
    [[nodiscard]] std::vector<PartId> hostsOf(NodeKey list) const;
    [[nodiscard]] csg::Role roleOf(const Node& node) const;
    [[nodiscard]] PartId childFor(PartId parent, NodeKey key) const;
    [[nodiscard]] const Part& current(PartId id) const;
    /// A draft that is replaced goes on needing a shape if it did.
    void draft(PartId id, Part&& part, bool needsShape);

    const Document& document_;
    const Level& level_;
    csg::Evaluator& evaluator_;

    bool started_ = false;
    Reshape toReshape_ = Reshape::Nothing;
    std::vector<NodeKey> removed_;
    std::vector<NodeKey> added_;
    std::vector<NodeKey> altered_;

    PartIndex partsByKey_;
    /// Parts that show a list which is not their own: instances by the key of the prefab, and copies by the array's.
    PartIndex showing_;
    std::unordered_map<PartId, NodeKey> listShownBy_;
    std::deque<Draft> drafts_;
    std::vector<std::uint32_t> draftOf_;
};

} // namespace mortise
