#include "ui/panels/outliner_accessibility.h"

#include "ui/panels/node_labels.h"
#include "ui/panels/outliner_view.h"

#include <QAccessibleWidget>

#include <map>

namespace mortise::ui {
namespace {

/// Stands for a place in the list, whichever node is there now.
class AccessibleRow : public QAccessibleInterface {
public:
    AccessibleRow(OutlinerView& view, int row) : view_(view), row_(row) {}

    [[nodiscard]] bool isValid() const override { return row_ < view_.rowCount(); }
    [[nodiscard]] QObject* object() const override { return nullptr; }
    [[nodiscard]] QWindow* window() const override { return parent()->window(); }
    [[nodiscard]] QAccessibleInterface* parent() const override {
        return QAccessible::queryAccessibleInterface(&view_);
    }
    [[nodiscard]] QAccessibleInterface* child(int) const override { return nullptr; }
    [[nodiscard]] QAccessibleInterface* childAt(int, int) const override { return nullptr; }
    [[nodiscard]] int childCount() const override { return 0; }
    [[nodiscard]] int indexOfChild(const QAccessibleInterface*) const override { return -1; }
    [[nodiscard]] QAccessible::Role role() const override { return QAccessible::TreeItem; }
    void setText(QAccessible::Text, const QString&) override {}

    [[nodiscard]] QString text(QAccessible::Text kind) const override {
        if (!isValid() || (kind != QAccessible::Name && kind != QAccessible::Description))
            return {};
        const Node& node = view_.nodeAt(row_);
        if (kind == QAccessible::Name)
            return displayName(node);
        return isOperand(node) ? typeLabel(node) + ", " + operationLabel(node.operation) : typeLabel(node);
    }

    [[nodiscard]] QRect rect() const override {
        return isValid() ? view_.cellsAt(row_).row.translated(view_.viewport()->mapToGlobal(QPoint())) : QRect();
    }

    [[nodiscard]] QAccessible::State state() const override {
        QAccessible::State state;
        state.invalid = !isValid();
        if (state.invalid)
            return state;
        const OutlinerRowState shown = view_.stateAt(row_);
        state.focusable = true;
        state.focused = view_.hasFocus() && view_.currentRow() == row_;
        state.selectable = true;
        state.selected = shown.selected;
        state.expandable = shown.hasChildren;
        state.expanded = shown.hasChildren && shown.open;
        state.collapsed = shown.hasChildren && !shown.open;
        state.offscreen = !view_.cellsAt(row_).row.intersects(view_.viewport()->rect());
        return state;
    }

private:
    OutlinerView& view_;
    int row_;
};

class AccessibleOutliner : public QAccessibleWidget {
public:
    explicit AccessibleOutliner(OutlinerView& view) : QAccessibleWidget(&view, QAccessible::Tree), view_(view) {}
    ~AccessibleOutliner() override {
        for (const auto& [row, id] : rows_)
            QAccessible::deleteAccessibleInterface(id);
    }

    [[nodiscard]] int childCount() const override { return view_.rowCount(); }
    [[nodiscard]] QAccessibleInterface* focusChild() const override { return child(view_.currentRow()); }

    [[nodiscard]] QAccessibleInterface* childAt(int x, int y) const override {
        return rect().contains(x, y) ? child(view_.rowAt(view_.viewport()->mapFromGlobal(QPoint(x, y)))) : nullptr;
    }

    [[nodiscard]] QAccessibleInterface* child(int row) const override {
        if (row < 0 || row >= childCount())
            return nullptr;
        if (!rows_.contains(row))
            rows_[row] = QAccessible::registerAccessibleInterface(new AccessibleRow(view_, row));
        return QAccessible::accessibleInterface(rows_[row]);
    }

    [[nodiscard]] int indexOfChild(const QAccessibleInterface* child) const override {
        for (const auto& [row, id] : rows_)
            if (QAccessible::accessibleInterface(id) == child)
                return row;
        return -1;
    }

private:
    OutlinerView& view_;
    /// Only those that were asked for, since a level may have a hundred thousand.
    mutable std::map<int, QAccessible::Id> rows_;
};

} // namespace

void makeOutlinersAccessible() {
    QAccessible::installFactory([](const QString&, QObject* object) -> QAccessibleInterface* {
        auto* view = qobject_cast<OutlinerView*>(object);
        return view ? new AccessibleOutliner(*view) : nullptr;
    });
}

void announceCurrentRow(OutlinerView& view) {
    if (!QAccessible::isActive() || view.currentRow() < 0)
        return;
    QAccessibleEvent event(&view, QAccessible::Focus);
    event.setChild(view.currentRow());
    QAccessible::updateAccessibility(&event);
}

} // namespace mortise::ui
