#pragma once

#include "core/csg/category.h"
#include "core/csg/local_tree.h"

namespace mortise::csg {

/// What is known of a piece of face so far. The first three rows are its possible fates.
enum class Row : std::uint32_t { Removed, Kept, Flipped };

/// Decides what becomes of one brush's faces, given how each brush that touches it sees them.
///
/// The table is the least one: no two rows act alike, and a row skips every stage that cannot change its fate.
class RoutingTable {
public:
    /// A row: the stage that it asks, and by category the row that follows. The fates ask no stage.
    struct Entry {
        Stage stage = LocalTree::solid;
        std::array<Row, 4> next{};
        bool operator==(const Entry&) const = default;
    };

    explicit RoutingTable(const LocalTree& tree);

    /// Every row that a piece can reach, before those that act alike are merged. The fates are first, then the start.
    [[nodiscard]] static std::vector<Entry> unmerged(const LocalTree& tree);

    /// Most brushes have neighbours arranged like some other's, so each thread keeps the tables that it has built.
    /// The result is good until the thread's next call.
    [[nodiscard]] static const RoutingTable& cached(const LocalTree& tree);

    [[nodiscard]] Row start() const { return start_; }
    [[nodiscard]] std::span<const Entry> rows() const { return rows_; }

    /// Stages must come in order. Those left out count as `Outside`.
    [[nodiscard]] Row next(Stage stage, Row row, Category seen) const {
        if (yieldsTo(stage, seen))
            return Row::Removed;
        row = passUntil(stage, row);
        return at(row).stage == stage ? at(row).next[static_cast<std::size_t>(seen)] : row;
    }

    /// Where a piece ends if it is outside all the brushes still to come.
    [[nodiscard]] Row fate(Row row) const { return passUntil(LocalTree::air, row); }

    /// Whether a piece that the stage sees so is removed, whatever the other stages see.
    [[nodiscard]] bool dooms(Stage stage, Category seen) const {
        return (survivable_[stage] >> static_cast<unsigned>(seen) & 1U) == 0;
    }

private:
    [[nodiscard]] const Entry& at(Row row) const { return rows_[static_cast<std::size_t>(row)]; }

    /// Where faces coincide the later brush owns the area, whichever way it faces.
    [[nodiscard]] bool yieldsTo(Stage stage, Category seen) const { return stage > self_ && coincides(seen); }

    [[nodiscard]] Row passUntil(Stage stage, Row row) const {
        while (at(row).stage < stage)
            row = at(row).next[static_cast<std::size_t>(Category::Outside)];
        return row;
    }

    void findSurvivable(std::size_t stages);

    std::vector<Entry> rows_{3};
    /// By stage, a bit for each category with which a piece may yet be kept.
    std::vector<std::uint8_t> survivable_;
    Row start_ = Row::Removed;
    Stage self_ = 0;
};

} // namespace mortise::csg
