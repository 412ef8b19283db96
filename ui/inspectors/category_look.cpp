#include "ui/inspectors/category_look.h"

#include "ui/render/colours.h"

#include <QCoreApplication>

namespace mortise::ui {
namespace {

// A kept piece is aligned with the result's surface, and a flipped one is reversed.
constexpr QColor alignedColour{0x6c, 0xd4, 0x7e};
constexpr QColor reversedColour{0x5a, 0xb4, 0xff};

} // namespace

// The sign is what lies behind the piece and in front of it: solid or empty.
CategoryLook lookOf(csg::Category category) {
    switch (category) {
    case csg::Category::Aligned: return {QCoreApplication::translate("Category", "Aligned"), "●○", alignedColour};
    case csg::Category::ReverseAligned:
        return {QCoreApplication::translate("Category", "Reversed"), "○●", reversedColour};
    case csg::Category::Inside: return {QCoreApplication::translate("Category", "Inside"), "●●", {0xe8, 0x8a, 0xd8}};
    case csg::Category::Outside: break;
    }
    return {QCoreApplication::translate("Category", "Outside"), "○○", {0xa4, 0xab, 0xb8}};
}

CategoryLook lookOf(csg::Row fate) {
    if (fate == csg::Row::Kept)
        return {QCoreApplication::translate("Category", "Keep"), {}, alignedColour};
    if (fate == csg::Row::Flipped)
        return {QCoreApplication::translate("Category", "Flip"), {}, reversedColour};
    return {QCoreApplication::translate("Category", "Remove"), {}, colours::problem};
}

RowOrder::RowOrder(std::span<const csg::RoutingTable::Entry> table) {
    for (auto row = static_cast<std::size_t>(csg::Row::Flipped) + 1; row < table.size(); ++row)
        rows_.push_back(static_cast<csg::Row>(row));
    std::ranges::stable_sort(rows_, {}, [&](csg::Row row) { return table[static_cast<std::size_t>(row)].stage; });
}

CategoryLook RowOrder::look(csg::Row row) const {
    if (row <= csg::Row::Flipped)
        return lookOf(row);
    const auto number = std::ranges::find(rows_, row) - rows_.begin() + 1;
    return {QCoreApplication::translate("Category", "Row %1").arg(number), {}, colours::text};
}

} // namespace mortise::ui
