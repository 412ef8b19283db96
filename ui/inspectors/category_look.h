#pragma once

#include "core/csg/routing_table.h"

#include <QColor>
#include <QString>

namespace mortise::ui {

/// A category or a fate has one name, one sign and one colour wherever it is shown.
struct CategoryLook {
    QString name;
    QString sign;
    QColor colour;
};

[[nodiscard]] CategoryLook lookOf(csg::Category category);
[[nodiscard]] CategoryLook lookOf(csg::Row fate);

/// The rows of a table that are no fates, numbered in the order in which a piece meets them.
class RowOrder {
public:
    explicit RowOrder(std::span<const csg::RoutingTable::Entry> table);

    [[nodiscard]] const std::vector<csg::Row>& rows() const { return rows_; }
    /// Of a fate too.
    [[nodiscard]] CategoryLook look(csg::Row row) const;

private:
    std::vector<csg::Row> rows_;
};

} // namespace mortise::ui
